import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { addressOf } from '../../database.js';

/** The program that shows an address in the user's browser. Any other system has xdg-open. */
const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openBrowser(url: string, { env, log }: Context): void {
  const [program = 'xdg-open', ...args] = env.BROWSER ? [env.BROWSER] : (OPENERS[process.platform] ?? []);
  const advise = (): void => log.warn('Cannot start a browser: open the address yourself');
  const child = spawn(program, [...args, url], { stdio: 'ignore', detached: true });
  child.on('error', advise);
  child.on('exit', (code) => code && advise());
  child.unref();
}

export const serve: Command = defineCommand({
  summary: 'Import, review and export in a browser',
  description: "It prints the page's address, which works only on this machine, and runs until Ctrl-C.",
  examples: ['zdir contacts serve', 'zdir contacts serve --port 8080 --no-open'],
  options: {
    port: { type: 'integer', min: 0, max: 65_535, value: 'N', description: 'Listen on this port, not on any free one' },
    'no-open': { type: 'boolean', description: 'Do not start a browser' },
  },
  async run(context) {
    const { options, signal, log } = context;
    if (context.dry) throw new UsageError('Cannot serve as a dry run: the page shows each file before it stores it');
    const { serveContacts } = await import('@zdir/web');
    const { url, close } = await serveContacts(addressOf(context), { port: options.port });
    context.defer(close);
    context.print(context.json ? JSON.stringify({ url }) : url);
    log.info('The page is at this address until you press Ctrl-C.');
    if (!options['no-open']) openBrowser(url, context);
    if (!signal.aborted) await once(signal, 'abort');
  },
});
