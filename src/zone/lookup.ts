import { readOffset } from '../base/digits.ts';
import { mismatch, quote, type Span, TempogramError } from '../base/errors.ts';
import { fixedZone, UTC } from './fixed.ts';
import { intlZones } from './intl.ts';
import type { Zone, ZoneProvider } from './zone.ts';

/** An IANA name or alias in any letter case, `UTC`, `local`, an offset such as `+05:30`, or a zone. */
export type ZoneLike = string | Zone;

let host: { readonly name: string | undefined; readonly offset: number; readonly probe: Date } | undefined;

/** Asking `Intl` takes tens of microseconds, so it is asked again only when the host's offset has moved. */
function hostZoneName(): string {
  if (!host || host.probe.getTimezoneOffset() !== host.offset) {
    const probe = new Date();
    host = {
      name: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      offset: probe.getTimezoneOffset(),
      probe,
    };
  }
  if (host.name && host.name !== 'Etc/Unknown') return host.name;
  throw new TempogramError('unknown-zone', "the host's time zone has no name; pass the zone option");
}

/** The zone for a name that a text or a caller gave. */
export function namedZone(name: string, zones: ZoneProvider, span?: Span): Zone {
  if (name === 'UTC' || name === 'Z') return UTC;
  const offset = name < 'A' ? readOffset(name) : undefined;
  const zone = offset === undefined ? zones.get(name) : fixedZone(offset);
  if (zone) return zone;
  const expected = 'an IANA name such as Europe/Paris, UTC, or an offset such as +05:30';
  throw new TempogramError('unknown-zone', `unknown zone ${quote(name)}; use ${expected}`, span, [expected]);
}

/** Looks a zone up. With no name it gives the host's. */
export function getZone(zone: ZoneLike = 'local', zones: ZoneProvider = intlZones): Zone {
  if (typeof zone === 'string') return namedZone(zone === 'local' ? hostZoneName() : zone, zones);
  if (typeof (zone as Partial<Zone> | null)?.offsetAt === 'function') return zone;
  throw mismatch('invalid-option', 'a zone or its name', zone);
}
