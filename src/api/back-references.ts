// "That year" and "two days later" count from the date named before them. The tree is given that date,
// so that it means the same wherever it is stored.
import type { AmountUnit, Expression, Node } from '../ast/nodes.ts';
import { childrenOf, piecesIn } from '../ast/tree.ts';
import { type Grain, GRAINS } from '../base/units.ts';
import type { Reading } from '../eval/evaluate.ts';
import { as24Hour, clockNode, containing, dateNode, dateTime, inUnits } from '../grammar/kit/node-makers.ts';

const rankOf = (unit: string) =>
  GRAINS.indexOf(
    ({ weekend: 'week', workweek: 'week', fortnight: 'week', 'business-day': 'day' }[unit] ?? unit) as Grain,
  );

/** The tree counted from an earlier reading. Nothing, where that is too rough: a year has no "next day". */
export function countedFromEarlier(node: Node, earlier: Reading): Node | undefined {
  const start =
    earlier.kind === 'datetime' ? earlier.value : earlier.kind === 'interval' ? earlier.value.start : null;
  if (!start) return undefined;
  const rank = rankOf(earlier.grain);
  const day = dateNode(
    { year: start.year },
    rank > rankOf('year') ? start.month : undefined,
    rank > rankOf('month') ? start.day : undefined,
  );
  let fits = true;
  function anchored(part: Node): Node {
    if (part.type === 'relative') {
      fits &&= rankOf(part.unit) <= rank;
      const from = part.offset
        ? inUnits(part.offset, /^week|workweek/.test(part.unit) ? 'week' : (part.unit as AmountUnit), day)
        : day;
      return { ...containing(part.unit, from), span: part.span };
    }
    if (part.type === 'shift' && !part.from) {
      fits &&= part.duration.parts.every(
        ({ unit }) => rankOf(unit) <= (rank < rankOf('hour') ? rank : Infinity),
      );
      const time = rank < rankOf('hour') ? undefined : as24Hour(clockNode(start!.hour, start!.minute));
      return { ...part, from: dateTime(day, time, time && piecesIn(earlier.ast as Expression).zone) };
    }
    return {
      ...part,
      ...Object.fromEntries(childrenOf(part).map(([key, child]) => [key, anchored(child as Node)])),
    };
  }
  const result = anchored(node);
  return fits ? result : undefined;
}
