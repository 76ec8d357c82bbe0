import { readingsOf } from '@ids/cli/readings';
import { launchChromium } from '@ids/testing/browser';
import { build, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';

// The version 7 example of RFC 9562.
const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const jwtOf = (claims) =>
  `${['{"alg":"none"}', claims].map((part) => Buffer.from(part).toString('base64url')).join('.')}.`;

let server, browser, page, events;

beforeAll(async () => {
  await build({ logLevel: 'error' });
  [server, browser] = [await preview({ preview: { host: '127.0.0.1', port: 0 } }), await launchChromium()];
});
afterAll(() => Promise.all([browser.close(), server.close()]));

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  events = [];
  page
    .on('pageerror', (error) => events.push(error.message))
    .on('console', (message) => events.push(message.text()));
  await page.goto(server.resolvedUrls.local[0]);
  page.on('request', (request) => events.push(request.url()));
});

// No test may cause a request, an error or a breach of the page's policy.
afterEach(async () => {
  expect(events).toEqual([]);
  await page.close();
});

const paste = (text) => page.fill('#input', text).then(() => page.innerText('#results'));
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const bitsShown = async () =>
  (await page.locator('#results > .card > figure li code').allInnerTexts()).map((bits) =>
    BigInt(`0b${bits.replaceAll(' ', '')}`),
  );

test('a UUID shows its time, its bits and its forms', async () => {
  expect(await paste(`UUID('${UUID}')`)).toMatch(
    /UUID, version 7\s+2022-02-22 19:22:22 UTC.*01FWHE4YDGFK1SHH6W1G60EECF/s,
  );
  expect(await bitsShown()).toEqual([0x017f22e279b0n, 7n, 0xcc3n, 2n, 0x18c4dc0c0c07398fn]);
});

test("a Snowflake shows each of the command's readings, and its fields agree with them", async () => {
  const id = '175928847299117063';
  const [first, ...others] = readingsOf(id);
  await paste(id);
  expect((await bitsShown()).slice(1).map(Number)).toEqual([
    first.datacenterId,
    first.workerId,
    first.sequence,
  ]);
  expect(await page.locator('.others summary').count()).toBe(others.length);
  expect(await page.innerText('.others')).toMatch(/Discord epoch\s*2016-04-30 11:18:25.796/);
});

test('each kind is shown as what was made, and as one of its readings on a page that did not make it', async () => {
  const made = [];
  for (const button of await page.locator('#generators button').all()) {
    await button.click();
    const name = (await button.innerText()).replace(/ v([1-8])/, ', version $1');
    expect(await page.innerText('#results h3')).toMatch(new RegExp(`^${name}`));
    expect(await page.locator('.others, #epochs:visible').count()).toBe(0);
    if (!/version 4|Short|NanoID|Cuid2/.test(name)) {
      const time = Date.parse((await page.innerText('#results .when')).split(',')[0]);
      expect(Math.abs(time - Date.now()), name).toBeLessThan(3_600_000);
    }
    made.push([name, await page.inputValue('#input')]);
  }
  page.removeAllListeners('request');
  await page.reload();
  for (const [name, id] of made) {
    await paste(id);
    for (const summary of await page.locator('summary').all()) await summary.click();
    expect(await page.innerText('#results')).toContain(name);
  }
});

test.each([
  ['TypeID', 'user_01fwhe4ydgfk1shh6w1g60eecf'],
  // Only base 57 fits it.
  ['Short UUID', 'ZvHqLc9etTWW3AVrEJvBez'],
])('Copy %s gives the id as it was pasted', async (name, id) => {
  await paste(id);
  await page.getByRole('button', { name: `Copy ${name}` }).click();
  await expect.poll(clipboard).toBe(id);
});

test('a chosen epoch holds for every number of a list, and for nothing else', async () => {
  const id = '175928847299117063';
  const epoch = page.getByRole('combobox', { name: 'Epoch' });
  await paste(UUID);
  expect(await epoch.count()).toBe(0);
  await paste(id);
  await epoch.selectOption('Discord');
  expect(await page.innerText('#results header')).toMatch(
    /^Snowflake, Discord epoch\s+2016-04-30 11:18:25.796/,
  );

  await paste([UUID, `NumberLong("${id}")`, ...Array(100).fill(id)].join('\n'));
  await page.getByRole('button', { name: 'Show more' }).click();
  const days = async () =>
    (await page.locator('summary .when').allInnerTexts()).map((text) => text.slice(0, 10));
  expect(await days()).toEqual(['2022-02-22', ...Array(101).fill('2016-04-30')]);

  await epoch.selectOption('Snowflake, another date');
  await page.getByLabel('Starts on').fill('2011-01-01');
  expect((await days()).slice(0, 2)).toEqual(['2022-02-22', '2012-04-30']);
  await page.getByLabel('Starts on').fill('');
  expect(await page.innerText('#results')).toContain('Choose the day');
});

test('a new id has the focus on its Copy button, and what it replaced can be brought back', async () => {
  const list = `${UUID}\n507f1f77bcf86cd799439011`;
  const restore = page.getByRole('button', { name: 'Bring back' });
  await paste(list);
  for (const name of ['ULID', 'TypeID']) await page.getByRole('button', { name, exact: true }).press('Enter');
  await page.keyboard.press('Enter');
  await expect.poll(clipboard).toBe(await page.inputValue('#input'));
  expect(await clipboard()).toMatch(/^user_/);

  await paste('typed since');
  await restore.click();
  expect([await page.inputValue('#input'), await page.locator('#results > .card').count()]).toEqual([
    list,
    2,
  ]);
  await restore.click();
  expect(await page.inputValue('#input')).toBe('typed since');
});

test('a JWT is marked as unverified, and no digit of it is rounded', async () => {
  const text = await paste(`Bearer ${jwtOf('{"id":175928847299117063,"exp":1709528767}')}`);
  expect(text).toMatch(
    /JWT, not verified.*Anyone could have written.*2024-03-04 05:06:07.*"id": 175928847299117063/s,
  );
});

test('a list keeps its good lines beside its bad ones, and a long one comes in pages', async () => {
  const text = await paste(
    [
      UUID,
      '',
      '1.29403E+18',
      'BinData(3, "d0ZVRDMiEQD/7t3Mu6qZiA==")',
      'eyJ.e30.',
      ...Array(150).fill(UUID),
    ].join('\n'),
  );
  expect(text).toMatch(/version 7.*spreadsheet has dropped.*version 4, if Java wrote it.*Not a JWT/s);
  await page.getByRole('button', { name: 'Show more (54 left)' }).click();
  expect(await page.locator('#results > .card').count()).toBe(154);
});

test('pasted text stays text', async () => {
  const markup = '<img src=x onerror=alert(1)><b id=made>x</b>';
  for (const text of [markup, jwtOf(JSON.stringify({ [markup]: `${markup}\u202e` }))]) {
    expect(await paste(text)).toContain(markup);
    expect(await page.locator('img, #made').count()).toBe(0);
  }
  expect(await page.innerText('#results')).toContain('\\u{202e}');
});

test('the bounds of a range include both days', async () => {
  await page.selectOption('#kind', 'ObjectId');
  await page.fill('#from', '2025-03-04');
  await page.fill('#to', '2025-03-04');
  expect(await page.locator('#bounds code').allInnerTexts()).toEqual([
    '67c642800000000000000000',
    '67c793ffffffffffffffffff',
  ]);
  await page.fill('#from', '1960-01-01');
  expect(await page.innerText('#bounds')).toContain('cannot hold');
});

test('it works by keyboard alone', async () => {
  await page.keyboard.type(`${UUID}\n507f1f77bcf86cd799439011`);
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Copy Time' }).waitFor();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(clipboard).toBe('2022-02-22T19:22:22.000Z');
});

test("it fits a phone's width, in light and in dark", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  const backgrounds = new Set();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    for (const text of [
      UUID,
      '175928847299117063',
      jwtOf(JSON.stringify({ long: 'x'.repeat(300) })),
      `${UUID}\n${'?'.repeat(300)}`,
    ]) {
      await paste(text);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    }
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor));
  }
  expect(backgrounds.size).toBe(2);
});
