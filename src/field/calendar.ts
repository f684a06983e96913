// A month to point at, in the ARIA grid pattern. It follows the field's text, and sets it.
import { DateTime, Duration, type DurationFields, Interval } from '../entries/main.ts';
import { dateFormat, weekRuleOf } from '../locale/names.ts';
import { checkLocales } from '../locale/tags.ts';
import { element, pickable } from './dom.ts';
import type { CalendarHost, CalendarView, Question } from './engine.ts';
import { problemWith } from './limits.ts';
import { message } from './message.ts';
import { orElse, textFor, understood } from './model.ts';
import { endsOf, inFieldZone, isoText } from './value-text.ts';

const BY_KEY: Record<string, DurationFields> = {
  ArrowLeft: { days: -1 },
  ArrowRight: { days: 1 },
  ArrowUp: { weeks: -1 },
  ArrowDown: { weeks: 1 },
  PageUp: { months: -1 },
  PageDown: { months: 1 },
};

export class Calendar implements CalendarView {
  readonly #title = element('span', { id: 'month', 'aria-live': 'polite' });
  readonly #grid = element('table', { role: 'grid', 'aria-labelledby': 'month' });
  readonly #turners = [-1, 1].map((months) =>
    pickable(element('button', { type: 'button' }, months < 0 ? '‹' : '›'), () =>
      this.#show(this.#cursor.add({ months })),
    ),
  );
  /** The day that has the focus, or would have it. */
  #cursor: DateTime = DateTime.today({ zone: 'UTC' });
  #chosen: DateTime[] = [];
  /** The first end of a range, while its second is awaited. */
  #anchor: DateTime | undefined;

  constructor(
    readonly holder: HTMLElement,
    readonly host: CalendarHost,
  ) {
    holder.append(element('div', {}, this.#turners[0]!, this.#title, this.#turners[1]!), this.#grid);
    this.#grid.addEventListener('keydown', (event) => this.#pressed(event));
    // Inside a <label>, a click would otherwise be repeated on the field.
    holder.addEventListener('click', (event) => event.preventDefault());
  }

  follow(): void {
    const question = this.host.question();
    const value = understood(this.host.text(), question)?.value;
    this.#anchor = undefined;
    this.#chosen = value ? endsOf(value, question).map((end) => end.startOfDay()) : [];
    this.#show(this.#chosen[0] ?? (this.holder.hidden ? this.#today : this.#cursor));
  }

  focus(): void {
    this.#grid.querySelector<HTMLElement>('[tabindex="0"]')!.focus();
  }

  get #today(): DateTime {
    const { zone, now } = this.host.question().options;
    return orElse(() => DateTime.today({ zone, now }), DateTime.today({ zone: 'UTC' }));
  }

  get #locale(): string {
    return orElse(() => checkLocales(this.host.question().options.locale)[0], undefined) ?? 'en-US';
  }

  #isBarred(day: DateTime, question: Question): boolean {
    const byDay = { ...question, kind: 'date' } as const;
    return orElse(() => !!problemWith(day, byDay), false);
  }

  #show(cursor: DateTime): void {
    this.#cursor = cursor;
    const question = this.host.question();
    const [locale, today] = [this.#locale, this.#today];
    const say = (day: DateTime, parts: Intl.DateTimeFormatOptions) =>
      dateFormat(locale, parts).format(day.inZone('UTC', { keepWallClock: true }).epochMilliseconds);
    const first = cursor.startOf('month').startOf('week', { weekStart: weekRuleOf(locale)[0] });
    const week = (row: number) =>
      Array.from({ length: 7 }, (_, column) => first.add({ days: 7 * row + column }).startOfDay());
    const [from = NaN, to = from] = this.#chosen.map(({ ordinal }) => ordinal);

    const cell = (day: DateTime) => {
      const { ordinal } = day;
      if (day.month !== cursor.month) return element('td', {});
      const attributes = {
        part: ordinal === from || ordinal === to ? 'day end' : 'day',
        tabindex: ordinal === cursor.ordinal ? '0' : '-1',
        'aria-label': say(day, { dateStyle: 'full' }),
        'aria-selected': String(ordinal >= from && ordinal <= to),
        ...(ordinal === today.ordinal && { 'aria-current': 'date' }),
        ...(this.#isBarred(day, question) && { 'aria-disabled': 'true' }),
      };
      return pickable(element('td', attributes, day.day.toLocaleString(locale)), () => this.#choose(day));
    };
    const heading = (day: DateTime) =>
      element(
        'th',
        { scope: 'col', abbr: say(day, { weekday: 'long' }) },
        say(day, { weekday: /^(ar|he|fa|ur)/.test(locale) ? 'narrow' : 'short' }),
      );
    const rows = [0, 1, 2, 3, 4, 5]
      .map(week)
      .filter((days) => days.some(({ month }) => month === cursor.month));

    // To remove the day that has the focus would look like leaving the field.
    const hadFocus = this.#grid.matches(':focus-within');
    if (hadFocus) this.holder.focus();
    this.#title.textContent = say(cursor, { month: 'long', year: 'numeric' });
    this.#turners.forEach(
      (button, index) =>
        (button.ariaLabel = message(question.messages, index ? 'nextMonth' : 'previousMonth')),
    );
    this.#grid.ariaMultiSelectable = String(question.kind === 'interval');
    this.#grid.replaceChildren(
      element('tr', {}, ...week(0).map(heading)),
      ...rows.map((days) => element('tr', {}, ...days.map(cell))),
    );
    if (hadFocus) this.focus();
  }

  #choose(day: DateTime): void {
    const question = this.host.question();
    if (this.#isBarred(day, question)) return;
    if (question.kind === 'interval') {
      const [anchor, ends] = [this.#anchor, [this.#anchor ?? day, day].sort(DateTime.compare)];
      this.host.pick(textFor(Interval.from(ends[0]!, ends[1]!.span('day').end), question), !!anchor);
      this.#anchor = anchor ? undefined : day;
      return;
    }
    // A time that was typed stays.
    const typed = understood(this.host.text(), question);
    const time =
      typed?.shownAs === 'datetime' && typed.reading.stated.includes('hour')
        ? inFieldZone(typed.value, question.options)
        : undefined;
    const meant =
      time instanceof DateTime
        ? { value: day.withPlainTime(time), shownAs: question.kind }
        : understood(isoText(day, 'date'), question);
    if (meant) this.host.pick(textFor(meant.value, question, meant.shownAs), true);
  }

  #pressed(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const cursor = this.#cursor;
    const step = BY_KEY[key];
    const week = cursor.span('week', { weekStart: weekRuleOf(this.#locale)[0] });
    if (key === 'Enter' || key === ' ') this.#choose(cursor);
    else if (key === 'Home' || key === 'End')
      this.#show(key === 'Home' ? week.start : week.end.subtract({ days: 1 }));
    else if (step) {
      const isMirrored = step.days && getComputedStyle(this.holder).direction === 'rtl';
      this.#show(
        cursor
          .add(Duration.from(step).multiply(isMirrored ? -1 : shiftKey && step.months ? 12 : 1))
          .startOfDay(),
      );
    } else return;
    event.preventDefault();
  }
}
