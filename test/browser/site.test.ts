import { expect, test } from 'vitest';
import { openFolder, openPage, violationsOn } from './harness.ts';

test("the corpus reads the same with the browser's Intl", async () => {
  const page = await openPage(
    '',
    `import { FAMILIES } from './test/corpus/all.ts';
     import { outcomeOf } from './test/corpus/table.ts';
     window.outcomes = Object.values(FAMILIES).flat().map((one) => [one.text, ...outcomeOf(one)]);`,
  );
  const outcomes = await page.evaluate('outcomes');
  expect(outcomes.length).toBeGreaterThan(500);
  expect(outcomes.filter(([, expected, actual]) => expected !== actual)).toEqual([]);
});

test.each([
  ['light', 1280],
  ['dark', 320],
])('the playground works and is accessible, %s at %i pixels', async (colorScheme, width) => {
  const page = await openFolder('site', { colorScheme, viewport: { width, height: 800 } });
  const text = (id) => page.locator(id).textContent();
  await page.getByRole('button', { name: 'tomorrow 2-5pm' }).click();
  expect(await text('#value')).toContain('2024-05-16T14:00:00-04:00');
  expect(await text('#snippet')).toContain('kind="interval"');
  await page.getByRole('button', { name: 'every other Tuesday' }).click();
  expect(await text('[part=preview]')).toMatch(/^Tue, May 21, 2024, 9:00 AM · Tue, Jun 4/);
  expect(await page.evaluate('new FormData(document.forms[0]).get("when")')).toContain(
    'RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=TU',
  );
  await page.getByLabel('Prose to search').fill('<b>We</b> may go on Friday.');
  expect([await page.locator('mark').allTextContents(), await text('#prose-result')]).toEqual([
    ['Friday'],
    expect.stringContaining('<b>We</b>'),
  ]);
  await page
    .getByRole('textbox', { name: 'A column or a log' })
    .fill('May 14 10:00:00 web up\nMay 14 10:00:07 web down');
  expect(await text('#ingest-result')).toContain('2024-05-14T10:00:07');
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
});
