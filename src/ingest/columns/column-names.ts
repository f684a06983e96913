// What the name of a column or a key says of its values.
import { ABBREVIATIONS } from '../../base/zone-abbreviations.ts';

const among = (words: string) => new RegExp(`^(?:${words.split(/\s+/).join('|')})$`);

/** Units and zones, which say nothing of what is measured. */
const IDLE = among(
  `utc gmt local ms us ns s sec secs seconds millis msec usec micros nanos nano unix epoch iso raw value`,
);
const DATES =
  among(`\\w*date|date\\w* \\w*timestamp\\w* ts dt t at on time when day epoch unix stamp created updated modified
  deleted expires? expiry expiration exp iat nbf born dob birthday since until seen [acm]time \\w*datum fecha data dia jour zeit \\w+tag`);
const NOT_DATES =
  among(`ids? uid guid key no num number count total sum size bytes length version ver release build rev revision
  phone tel mobile fax amount balance price code zip account sku ean isbn ref reference serial seq hash
  duration latency elapsed uptime runtime lifetime timeout ttl delay taken spent age offset rate update validate candidate mandate`);
/** Before "time", these make it a length. */
const LENGTHS =
  among(`response request cpu wait wall user sys system real exec execution processing run up down idle total avg mean max min
  load render query db upstream service round trip lap lead cycle build compile busy blocked io gc elapsed`);

const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/** `date`: it names a date or a time. `other`: it names something else. `maybe`: it has a word for time somewhere. */
export function senseOf(name: string): 'date' | 'maybe' | 'other' | undefined {
  const all = wordsOf(name);
  const words = all.filter((word) => !IDLE.test(word));
  const last = words.at(-1) ?? all.findLast((word) => DATES.test(word)) ?? '';
  if (NOT_DATES.test(last) && !(last === 'update' && words.length > 1)) return 'other';
  if (last === 'time' && words.length > 1) {
    const before = words.at(-2)!;
    return LENGTHS.test(before)
      ? 'other'
      : /^(start|end|event|creat|updat|modif|log|date|expir|stop|finish|receiv|sent|last|first)/.test(before)
        ? 'date'
        : 'maybe';
  }
  if (DATES.test(last) || /^(date|time(stamp)?)$/.test(words[0] ?? '')) return 'date';
  return words.some((word) => DATES.test(word) || /time|^(start|end|last|first)$/.test(word))
    ? 'maybe'
    : undefined;
}

/** The zone that a name states: "created_utc", "Time (PST)", "At [Europe/Paris]", "Date (UTC+02:00)". */
export function zoneIn(name: string): string | undefined {
  const written =
    /\b(?:UTC|GMT) ?[+-]\d\d?(?::?\d\d)?|\b(?:Africa|America|Asia|Australia|Europe|Pacific|US)\/[\w/]+/.exec(
      name,
    )?.[0];
  if (written) return written;
  if (wordsOf(name).some((word) => /^(utc|gmt|zulu)$/.test(word))) return 'UTC';
  // "delivery_est" is an estimate, so only capitals in brackets or after a space count.
  const [, letters = ''] = /[ ([]([A-Z]{2,5})[)\]]?$/.exec(name) ?? [];
  return Object.hasOwn(ABBREVIATIONS, letters) && /[([\p{Ll}]/u.test(name) ? letters : undefined;
}
