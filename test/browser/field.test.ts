import { expect, test } from 'vitest';
import { openPage, violationsOn } from './harness.ts';

const SCRIPT = `
  import { defineTempogramInput } from 'tempogram/field';
  defineTempogramInput();
  window.events = [];
  const form = document.forms[0];
  for (const type of ['input', 'change']) form.addEventListener(type, ({ target }) => events.push(type + ' ' + target.value));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    events.push('submit ' + new FormData(form).get('when'));
  });`;

async function open(attributes = '', options = {}) {
  const page = await openPage(
    `<form><label for="field">When</label><tempogram-input id="field" name="when" ${attributes}></tempogram-input>
     <button>Send</button><button type="reset">Reset</button></form>`,
    SCRIPT,
    options,
  );
  return {
    page,
    box: page.getByRole('combobox', { name: 'When' }),
    shown: async (part) => (await page.locator(`[part=${part}]`).textContent()).replace(/\s/g, ' '),
    value: () => page.evaluate('field.value'),
    events: () => page.evaluate('events.splice(0)'),
  };
}

test('type, choose by keyboard, and submit', async () => {
  const { page, box, shown, events } = await open();
  await page.getByText('When').click();
  await page.keyboard.type('next f');
  expect(await box.getAttribute('aria-expanded')).toBe('true');
  await page.keyboard.press('ArrowDown');
  expect(await box.getAttribute('aria-activedescendant')).toBe(
    await page.getByRole('option', { selected: true }).getAttribute('id'),
  );
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.press('Enter');
  expect((await events()).slice(-2)).toEqual([
    'input 2024-05-24T00:00:00-04:00',
    'change 2024-05-24T00:00:00-04:00',
  ]);
  await page.keyboard.type(' at 5pm');
  expect(await shown('preview')).toBe('Fri, May 24, 2024, 5:00 PM EDT · in 9 days');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('option').count()).toBe(0);
  await page.keyboard.press('Enter');
  expect((await events()).slice(-2)).toEqual([
    'change 2024-05-24T17:00:00-04:00',
    'submit 2024-05-24T17:00:00-04:00',
  ]);
});

test.each(['click', 'tap'])('choose by %s', async (gesture) => {
  const { page, box, value } = await open('kind="date"', { hasTouch: true });
  await box.fill('tom');
  await page.getByRole('option').first()[gesture]();
  expect([await box.inputValue(), await value()]).toEqual(['tomorrow', '2024-05-16']);
});

test('the other reading is one click away', async () => {
  const { page, box, value } = await open('kind="date"');
  await box.fill('3/4/2025');
  expect(await value()).toBe('2025-03-04');
  await page.getByRole('button', { name: /or Apr 3/ }).click();
  expect(await value()).toBe('2025-04-03');
});

test('an error waits until the field is left, blocks the form, and goes when the text is corrected', async () => {
  const { page, box, shown, events } = await open();
  await box.fill('tomorow');
  expect(await shown('error')).toBe('');
  await box.blur();
  expect([await shown('error'), await box.getAttribute('aria-invalid')]).toEqual([
    expect.stringContaining('"tomorrow"?'),
    'true',
  ]);
  expect(await violationsOn(page)).toEqual([]);
  await page.getByText('Send').click();
  expect((await events()).join()).not.toContain('submit');
  await box.fill('tomorrow');
  expect([await shown('error'), await page.evaluate('field.validity.valid')]).toEqual(['', true]);
});

test.each([
  ['required', '', 'valueMissing'],
  ['min="today"', 'yesterday', 'rangeUnderflow'],
  ['max="2024-05-16"', 'friday', 'rangeOverflow'],
  ['max="2024-05-16"', 'tomorrow 5pm', 'valid'],
  ['kind="duration" max="8h"', '9 hours', 'rangeOverflow'],
  ['kind="date"', '3 hours', 'badInput'],
])('with %s, "%s" is %s', async (attributes, text, flag) => {
  const { page, box } = await open(attributes);
  await box.fill(text);
  expect(await page.evaluate(`field.validity.${flag}`)).toBe(true);
});

test.each([
  ['kind="duration"', 'an hour and a half', 'PT1H30M'],
  ['kind="interval" zone="UTC"', 'tomorrow 2-5pm', '2024-05-16T14:00:00Z/2024-05-16T17:00:00Z'],
  ['locale="de" zone="Europe/Berlin"', 'gestern 14:30', '2024-05-14T14:30:00+02:00'],
  ['kind="date" order="DMY" prefer="future"', '3/4', '2025-04-03'],
])('with %s, "%s" is %s', async (attributes, text, expected) => {
  const { box, value } = await open(attributes);
  await box.fill(text);
  expect(await value()).toBe(expected);
});

test('reset brings back the value attribute', async () => {
  const { page, box, value } = await open('value="2024-06-01T09:00:00-04:00"');
  await box.fill('nonsense');
  await page.getByText('Reset').click();
  expect([await value(), await page.evaluate('field.validity.valid')]).toEqual([
    '2024-06-01T09:00:00-04:00',
    true,
  ]);
});

test('a disabled field takes no text and is not submitted', async () => {
  const { page, box, events } = await open('disabled value="today"');
  expect(await box.isDisabled()).toBe(true);
  await page.getByText('Send').click();
  expect(await events()).toEqual(['submit null']);
});

test('an input method is left alone until it is done', async () => {
  const { page, box, value, events } = await open('locale="ja" kind="date"');
  await box.focus();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'あした', selectionStart: 3, selectionEnd: 3 });
  await box.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  expect([await page.getByRole('option').count(), (await events()).includes('submit ')]).toEqual([0, false]);
  await devtools.send('Input.insertText', { text: '明日' });
  expect(await value()).toBe('2024-05-16');
});

test('typed markup is only text', async () => {
  const { page, box, shown } = await open();
  await box.fill('[<img src=x onerror=alert(1)>]');
  await box.blur();
  expect([await page.locator('img').count(), await shown('error')]).toEqual([0, expect.stringMatching(/\S/)]);
});
