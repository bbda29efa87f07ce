#!/usr/bin/env node
import { RunDriver } from '@zdir/testdriver';
import manifest from '../package.json' with { type: 'json' };
import { cryptCommand } from './command/crypt.js';
import { keygen } from './command/keygen.js';

void new RunDriver({
  name: 'zipher',
  version: manifest.version,
  summary: 'Encrypt and decrypt files, by default in the age format.',
  description:
    'A password is asked for at the keyboard, or comes from --password-file or ZIPHER_PASSWORD: never from an argument.',
  commands: { encrypt: cryptCommand('encrypt'), decrypt: cryptCommand('decrypt'), keygen },
  validate: async (options) => (await import('./validate.js')).validate(options),
}).run();
