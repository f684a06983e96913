// The host's zone is the one that `Date` keeps. Under a TZ such as `JST-9`, `GMT+3` or `:/etc/localtime`,
// `Intl` names none, or the wrong one.
import { offsetText } from '../base/digits.ts';
import { fixedZone } from './fixed.ts';
import { intlZones } from './intl.ts';
import type { Zone } from './zone.ts';

const SEASON_SECONDS = 7_889_238;

/** `Date` cuts an offset to whole minutes. */
const agreesAt = (zone: Zone | undefined, instant: number) =>
  !!zone && Math.abs(zone.offsetAt(instant) + 60 * new Date(instant * 1000).getTimezoneOffset()) < 60;

function search(now: number): string | undefined {
  const claimed = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  if (claimed && agreesAt(intlZones.get(claimed), now)) return claimed;
  const seasons = Array.from({ length: 120 }, (_, index) => now + (4 - index) * SEASON_SECONDS);
  const fits = (zone: Zone | undefined) => seasons.every((instant) => agreesAt(zone, instant));
  const offset = 0 - 60 * new Date(now * 1000).getTimezoneOffset();
  if (fits(fixedZone(offset))) return offset ? offsetText(offset) : 'UTC';
  return intlZones.names().find((name) => fits(intlZones.get(name)));
}

let host: { readonly name: string | undefined; readonly offset: number; readonly probe: Date } | undefined;

/** Asking `Intl` takes tens of microseconds, so it is asked again only when the host's offset has moved. */
export function hostZoneName(): string | undefined {
  if (!host || host.probe.getTimezoneOffset() !== host.offset) {
    const probe = new Date();
    host = { name: search(Math.floor(+probe / 1000)), offset: probe.getTimezoneOffset(), probe };
  }
  return host.name;
}
