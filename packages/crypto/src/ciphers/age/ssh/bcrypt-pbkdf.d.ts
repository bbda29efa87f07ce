declare module 'bcrypt-pbkdf' {
  type Sized = [bytes: Uint8Array, length: number];
  /** Takes the password, the salt and the key to fill, each with its length, and then the rounds. Gives 0 on success. */
  const library: { pbkdf(...args: [...Sized, ...Sized, ...Sized, number]): number };
  export default library;
}
