// The items of a list in prose share what only one of them states: "the 3rd and 4th of June", "7 or 8pm tomorrow".
import type { Expression, Node } from '../ast/nodes.ts';
import { dateIn, lacksMeridiem, type Pieces, piecesIn, statesYear } from '../ast/tree.ts';
import type { Span } from '../base/errors.ts';
import { clockNode, dateNode, dateTime, withMeridiem } from './kit/node-makers.ts';

const isPlainDay = (node: Expression | undefined) => node?.type === 'date' || node?.type === 'weekday';

/** A date with what it lacks taken from its neighbour's. */
function sharedDate(own: Expression, other: Expression, isOtherLater: boolean): Expression {
  if (own.type === 'weekday' && own.date)
    return { ...own, date: sharedDate(own.date, dateIn(other) as Expression, isOtherLater) };
  if (own.type === 'weekday') {
    if (other.type === 'within' && other.part.type === 'weekday')
      return { ...other, part: own, span: own.span };
    return other.type === 'adjacent' &&
      other.of.type === 'weekday' &&
      !isOtherLater &&
      other.of.weekday < own.weekday
      ? { ...other, of: own, span: own.span }
      : own;
  }
  if (own.type === 'nth' && other.type === 'nth' && isOtherLater) return { ...own, of: own.of ?? other.of };
  const date = dateIn(other);
  if (own.type !== 'date' || date?.type !== 'date' || date.month === undefined || statesYear(own)) return own;
  const month = own.month ?? date.month;
  const steps = (month - date.month || (own.day ?? 0) - (date.day ?? 0)) * (isOtherLater ? -1 : 1);
  return steps < 0 ? own : { ...own, month, year: date.year, shortYear: date.shortYear };
}

/** An item with what it lacks taken from its neighbour. */
export function sharing(item: Node, neighbour: Node, isNeighbourLater: boolean): Node {
  if ([item, neighbour].some(({ type }) => /duration|range|window/.test(type))) return item;
  const [own, other] = [item, neighbour].map((node) => piecesIn(node as Expression)) as [Pieces, Pieces];
  let { date, time, part, zone } = own;
  // Only what stands at the far end of the neighbour is the whole list's.
  const isTimeFirst = (other.time?.span?.start ?? Infinity) < (other.date?.span?.start ?? 0);
  if (date && other.date) {
    if (
      isNeighbourLater &&
      !isTimeFirst &&
      !time &&
      !part &&
      isPlainDay(date) &&
      date.type === other.date.type
    )
      ({ time, part, zone } = other);
    date = sharedDate(date, other.date, isNeighbourLater);
  } else if (!date && time && other.time) {
    if (isTimeFirst || !isNeighbourLater) date = other.date;
    if (isNeighbourLater) zone ??= other.zone;
    if (lacksMeridiem(time)) {
      part ??= other.part;
      const isSameHalf = (other.time.hour % 12) - (time.hour % 12) > 0 === isNeighbourLater;
      if (isSameHalf && other.time.meridiem)
        time = { ...withMeridiem(time, other.time.meridiem), span: time.span };
    }
  }
  const isSame = date === own.date && time === own.time && part === own.part && zone === own.zone;
  return isSame ? item : { ...dateTime(date, time, zone, part), span: item.span };
}

/** What a number stands for next to a match: a day beside a date's day, or an hour before a time. */
export function bareItem(
  number: number,
  span: Span,
  neighbour: Node,
  edge: 'start' | 'end',
): Node | undefined {
  const { date, time } = piecesIn(neighbour as Expression);
  const touches = (node: Node | undefined) => node?.span && node.span[edge] === neighbour.span?.[edge];
  if (edge === 'start' && touches(time))
    return number <= 12 && number !== time!.hour ? { ...clockNode(number), span } : undefined;
  const day = dateIn(date);
  if (day?.type !== 'date' || day.day === undefined || day.month === undefined || !touches(date))
    return undefined;
  const isInOrder =
    edge === 'start' ? number < day.day : number > day.day && number <= 31 && !statesYear(day);
  return isInOrder ? { ...dateNode(undefined, day.month, number), span } : undefined;
}
