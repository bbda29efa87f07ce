declare module '*.unl' {
  const text: string;
  export default text;
}
