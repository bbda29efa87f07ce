import { writeFile } from '@zdir/fs';
import { type Command, defineCommand } from '@zdir/testdriver';
import { checkOutput } from './check-output.js';
import { OUTPUT_OPTIONS } from './options.js';

export const keygen: Command = defineCommand({
  summary: 'Make a private key, and print its public key',
  description: 'With no -o, the private key goes to stdout and the public one to stderr.',
  examples: ['zipher keygen -o key.txt', 'zipher keygen --cipher rsa -o private.pem > public.pem'],
  options: {
    ...OUTPUT_OPTIONS,
    cipher: {
      type: 'string',
      aliases: ['c'],
      choices: ['age', 'rsa'],
      default: 'age',
      description: 'What the keys are for',
    },
    bits: { type: 'integer', value: 'N', description: 'The size of an RSA key (default: 3072)' },
  },
  async run({ options, print, log, json, dry }) {
    const { output = '-', force, cipher, bits } = options;
    await checkOutput(output, undefined, force);
    if (dry) return print(`Would write a new ${cipher} key to ${output === '-' ? 'stdout' : output}`);
    const { generateKeys } = await import('../ciphers/generate-keys.js');
    const { identity, recipient } = await generateKeys({ cipher, bits });
    if (output === '-') {
      log.info(`Public key: ${recipient.trim()}`);
      return print(json ? JSON.stringify({ identity, recipient }) : identity.trim());
    }
    await writeFile(output, identity, { overwrite: force, secret: true });
    print(json ? JSON.stringify({ recipient }) : recipient.trim());
  },
});
