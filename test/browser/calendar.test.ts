import { expect, test } from 'vitest';
import { open } from './form.ts';
import { violationsOn } from './harness.ts';

async function openCalendar(attributes, text, options) {
  const field = await open(attributes, options);
  await field.box.fill(text);
  await field.page.locator('[part=calendar-button]').click();
  return { ...field, day: (name) => field.page.getByRole('gridcell', { name }) };
}

test.each(['light', 'dark'])(
  'it follows the text, keeps its time, and works by keyboard (%s)',
  async (colorScheme) => {
    const { page, box, day, value } = await openCalendar('', 'june 3 5pm', { colorScheme });
    expect(await day('June 3, 2024').getAttribute('aria-selected')).toBe('true');
    expect(await violationsOn(page)).toEqual([]);
    for (const key of ['ArrowRight', 'ArrowDown', 'PageDown', 'Enter']) await page.keyboard.press(key);
    expect([await box.inputValue(), await value()]).toEqual([
      'Jul 11, 2024, 5:00 PM',
      '2024-07-11T17:00:00-04:00',
    ]);
    expect(await page.getByRole('grid').count()).toBe(0);
  },
);

test('two taps make a range', async () => {
  const { day, value } = await openCalendar('kind="interval" zone="UTC"', '', { hasTouch: true });
  await day('May 22').tap();
  await day('May 20').tap();
  expect(await value()).toBe('2024-05-20T00:00:00Z/2024-05-23T00:00:00Z');
});

test('arrows are mirrored from right to left', async () => {
  const { page, value } = await openCalendar('kind="date" dir="rtl"', 'today');
  for (const key of ['ArrowLeft', 'Enter']) await page.keyboard.press(key);
  expect(await value()).toBe('2024-05-16');
});

test('days outside the limits, and unavailable ones, cannot be chosen or typed', async () => {
  const { page, box, value } = await openCalendar(
    'kind="date" min="today" max="2024-05-22" unavailable="Saturday, Sunday, 2024-05-20"',
    '',
  );
  expect(await page.locator('td[tabindex]:not([aria-disabled])').allTextContents()).toEqual([
    '15',
    '16',
    '17',
    '21',
    '22',
  ]);
  for (const key of ['ArrowLeft', 'Enter', 'Escape']) await page.keyboard.press(key);
  expect([await value(), await page.getByRole('grid').count()]).toEqual(['', 0]);
  await box.fill('saturday');
  expect(await page.evaluate('field.validationMessage')).toBe('Sat, May 18, 2024 is not available');
});
