import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { installProject, sh } from './project.js';

const BROWSER_SAFE = ['core', 'math', 'state', 'time', 'strings', 'geo', 'match', 'people', 'address'];

const PAGE = `
${BROWSER_SAFE.map((id) => `import * as ${id} from '@zdir/${id}';`).join('\n')}
globalThis.everything = [${BROWSER_SAFE}];
const twos = math.Matrix.of({ rows: 40, columns: 40, fill: 2 });
document.body.textContent = JSON.stringify([
  people.parseName('Dr. Anna van den Berg').last,
  people.parsePhone('1-800-FLOWERS').e164,
  people.parsePhone('020 7946 0958', { country: 'GB' }).e164,
  address.parseAddress('10 Maple Glen Ct 104 Marysville OH 43040').city,
  time.Time.parse('March 3rd 2020 2:05pm').inZone('Europe/Paris').toISO(),
  geo.lookupPostCode('73102').city,
  strings.decodeText(Uint8Array.of(0x80, 0x35)),
  twos.multiply(twos).get(0, 0),
]);`;

test('the browser-safe packages, bundled, work in Chromium', async () => {
  const project = join(inject('scratch'), 'browser');
  await installProject(project, Object.fromEntries(BROWSER_SAFE.map((id) => [`@zdir/${id}`, '*'])), inject('tarballs'));
  // For the browser, esbuild refuses any import from node:.
  await build({
    stdin: { contents: PAGE, resolveDir: project },
    bundle: true,
    platform: 'browser',
    outfile: join(project, 'page.js'),
  });
  writeFileSync(join(project, 'page.html'), '<meta charset="utf-8"><body><script src="page.js"></script>');
  const offline = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ];
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const dom = await sh(project, [
    process.env.CHROMIUM ?? 'chromium',
    ...['--headless', '--disable-gpu', `--user-data-dir=${join(project, 'profile')}`, ...offline, ...asRoot],
    ...['--dump-dom', pathToFileURL(join(project, 'page.html')).href],
  ]);
  expect(JSON.parse(/<body>(.*\])/.exec(dom)?.[1] ?? 'null')).toEqual([
    'van den Berg',
    '+18003569377',
    '+442079460958',
    'Marysville',
    '2020-03-03T14:05:00+01:00',
    'Oklahoma City',
    '€5',
    160,
  ]);
});
