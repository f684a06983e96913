// Compiled against the built package, and never run.
import {
  compile,
  createParser,
  DateTime,
  type Duration,
  format,
  infer,
  parse,
  read,
  toPlainText,
} from 'tempogram';
import type {} from 'tempogram/react';
import type { JSX } from 'react';
import { count, day, rule } from 'tempogram/grammar';

declare function schedule(when: DateTime<'UTC'>): void;

schedule(DateTime.now({ zone: 'UTC' }));
schedule(parse('tomorrow').inZone('UTC').add({ hours: 2 }).startOf('day'));
// @ts-expect-error Another zone.
schedule(DateTime.now({ zone: 'Europe/Paris' }));
// @ts-expect-error The host's zone.
schedule(DateTime.now());
// @ts-expect-error The host's zone.
schedule(DateTime.fromEpoch(0, 'second'));
// @ts-expect-error The text may name any zone.
schedule(parse('tomorrow', { zone: 'UTC' }));
export const anyZone: DateTime = DateTime.now({ zone: 'UTC' });

const result = read('3 days');
export const length: Duration | undefined =
  result.ok && result.kind === 'duration' ? result.value : undefined;
if (result.ok) format(result.value, 'iso');
toPlainText(result);
export const year: number = anyZone.span('week').start.year;
const inference = infer(['2024-03-09']);
if (inference.status === 'certain') ['2024-03-10'].map(compile(inference.plan).parse);
// @ts-expect-error A misspelt option.
parse('2/1', { order: 'DYM' });
// @ts-expect-error A duration takes a style, not a pattern.
format(length!, '%H');

const lateBy = rule([day, 'late by', count], (from, days) => ({
  type: 'shift' as const,
  direction: 'after' as const,
  from,
  duration: { type: 'duration' as const, parts: [{ amount: days.toFixed(), unit: 'day' as const }] },
}));
createParser({ rules: { moment: [lateBy] } });
// @ts-expect-error A rule must make a node.
createParser({ rules: { day: [rule([count], (number) => number)] } });

export const props: JSX.IntrinsicElements['tempogram-input'] = {
  kind: 'date',
  onInput: (event) => event.currentTarget.text,
};
