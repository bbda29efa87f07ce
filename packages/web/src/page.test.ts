// The whole flow in Chromium. With SCREENSHOTS set to a folder, it saves a picture of each screen there.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { manyPeople, PEOPLE, startSite } from './testing/site.js';

const { CHROMIUM = 'chromium', PATH = '', SCREENSHOTS } = process.env;
const executablePath = [CHROMIUM, ...PATH.split(delimiter).map((folder) => join(folder, CHROMIUM))].find(existsSync);
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
const WIDE = { width: 1100, height: 640 };
const NARROW = { width: 380, height: 700 };
const EXAMPLE = new URL('../../../examples/contacts.csv', import.meta.url);

let browser: Browser;

/** The test fails if the page throws, breaks its security policy, or asks for anything that is not the server's. */
async function open(url, hash = '') {
  const page = await browser.newPage({ viewport: WIDE });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(20_000);
  await page.goto(url + hash);
  return page;
}

const see = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
const settled = (page) => page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
const press = (page, name) => page.getByRole('button', { name }).first().press('Enter');
const go = (page, name) => page.getByRole('navigation').getByRole('link', { name }).press('Enter');

async function key(page, name, outcome) {
  await settled(page);
  await page.keyboard.press(name);
  await see(page, outcome);
}

async function drop(page, name, text) {
  await see(page, 'Choose files');
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Checks a screen with axe-core, dark in a narrow window and light in a wide one. */
async function inspect(page, name) {
  await settled(page);
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [colorScheme, size] of Object.entries({ dark: NARROW, light: WIDE })) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${name}-${colorScheme}.png`), caret: 'initial' });
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ['violations'] }));
    expect
      .soft(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        name,
      )
      .toEqual([]);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(size.width);
  }
}

describe.skipIf(!executablePath)('the page in Chromium', { timeout: 180_000 }, () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  });
  afterAll(() => browser.close());

  test('a file goes from drop to download, by the keyboard', async () => {
    const { url, call } = await startSite();
    const page = await open(url);
    await see(page, 'up to 2 GB');
    await inspect(page, 'empty');
    await drop(page, 'fair.csv', PEOPLE);
    await see(page, '(202) 555-0143');
    await inspect(page, 'preview');
    expect((await call('overview')).contacts).toBe(0);
    await press(page, 'Import 1 file');
    await see(page, 'Imported fair.csv');
    await inspect(page, 'summary');

    await go(page, 'Problems');
    const phone = page.getByLabel('Phone of Bo Ek');
    await phone.fill('later');
    await phone.press('Enter');
    await see(page, 'Cannot read "later"');
    await inspect(page, 'problems');
    await phone.fill('202-555-0177');
    await phone.press('Enter');
    await see(page, 'Mended “Phone” of Bo Ek');

    await go(page, 'Duplicates');
    await press(page, 'Find duplicates');
    await see(page, '3 pairs left');
    expect(await page.locator('mark').count()).toBeGreaterThan(0);
    await inspect(page, 'duplicates');
    await key(page, 'm', '2 pairs left');
    await key(page, 'u', '3 pairs left');
    await key(page, 's', '2 pairs left, 1 skipped');
    await key(page, 'k', '1 pair left');
    await key(page, 'm', 'No pairs are waiting');
    expect(await call('overview')).toMatchObject({ contacts: 9, questions: 1 });

    await go(page, 'Merged');
    await see(page, 'Joined: by dedupe');
    await inspect(page, 'merges');
    await press(page, 'Split José');
    await see(page, 'into 2 contacts');

    await go(page, 'Contacts');
    await see(page, 'Petal Pushers');
    await inspect(page, 'contacts');
    await page.getByLabel('Search').pressSequentially('bo ek');
    await see(page, '1 contact shown');
    await press(page, 'Bo Ek');
    await see(page, 'fair.csv, line 12');
    await see(page, '<img src=x onerror=alert(1)>');
    await inspect(page, 'contact');
    await press(page, 'Edit');
    await page.getByLabel('New e-mail').fill('bo@example.org');
    await inspect(page, 'edit');
    await press(page, 'Save');
    await see(page, 'bo@example.org');
    await page.keyboard.press('Escape');
    await page.getByLabel('Search').fill('petal');
    await press(page, 'Petal Pushers');
    await press(page, 'Remove…');
    await press(page, 'Remove for good');
    await see(page, 'Nobody matches');

    await go(page, 'Export');
    await page.getByLabel('CSV').press('Space');
    await inspect(page, 'export');
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download 9 contacts')]);
    const text = readFileSync(await download.path(), 'utf8');
    expect(download.suggestedFilename()).toBe('contacts.csv');
    expect(text).toMatch(/Bo,.*Ek,.*555.0177.*bo@example\.org/);
    expect(text).not.toContain('Petal');

    await go(page, 'History');
    await see(page, 'Imported fair.csv: 12 rows');
    await see(page, 'Otto Vale · O. Vale');
    await inspect(page, 'history');
    await press(page, 'Undo');
    await see(page, 'Took back: Edited');
  });

  test('each chosen file has its own columns, country and date order, and an error loses none of them', async () => {
    const { url, call, folder } = await startSite();
    const page = await open(url);
    const club = join(folder, 'club.csv');
    writeFileSync(club, 'Name,Phone,Born,Q7\nIda Moss,020 7946 0958,01/02/1980,Moss Bakery\n');
    await page.getByLabel('Choose files').setInputFiles([club, EXAMPLE.pathname]);
    await see(page, 'Choose their order above');
    await page.getByLabel('Country').first().selectOption('GB');
    await page.getByLabel('Q7').selectOption('organization');
    await see(page, 'Ida Moss, Moss Bakery');
    await press(page, 'Import 2 files');
    await page.getByRole('alert').getByText('Order of dates').waitFor();
    await page.getByLabel('Order of dates').selectOption('dmy');
    await see(page, '1980-02-01');
    await press(page, 'Import 2 files');
    await see(page, 'Imported contacts.csv');
    await press(page, 'Find duplicates');
    await see(page, 'which leaves');
    expect((await call('search', { text: 'moss' })).items).toMatchObject([
      { organization: 'Moss Bakery', birthDate: '1980-02-01', phones: [expect.stringContaining('7946 0958')] },
    ]);
  });

  test('a long import shows its progress, and can be cancelled', async () => {
    const { url, call, folder } = await startSite();
    const page = await open(url);
    writeFileSync(join(folder, 'many.csv'), manyPeople(400_000));
    await page.getByLabel('Choose files').setInputFiles(join(folder, 'many.csv'));
    await see(page, 'ann0@example.org');
    await press(page, 'Import 1 file');
    await page.waitForFunction(() => document.querySelector('progress')?.value > 0);
    await press(page, 'Cancel');
    await see(page, 'Cancelled. Nothing was changed');
    expect((await call('overview')).contacts).toBe(0);
  });

  test('an answer to a pair that another tab has answered is refused', async () => {
    const { url, call } = await startSite();
    await call('import', PEOPLE);
    await call('dedupe');
    const first = await open(url, '#duplicates');
    const second = await open(url, '#duplicates');
    for (const page of [first, second]) await see(page, '3 pairs left');
    await key(first, 'k', '2 pairs left');
    await key(second, 'm', 'its contacts have changed');
    await see(second, '2 pairs left');
    expect((await call('history'))[0].kind).toBe('keep-apart');
  });
});
