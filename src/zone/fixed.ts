import { offsetText } from '../base/digits.ts';
import type { Zone } from './zone.ts';

class FixedZone implements Zone {
  constructor(
    readonly id: string,
    readonly offset: number,
  ) {}

  offsetAt(): number {
    return this.offset;
  }

  nextTransition(): null {
    return null;
  }

  previousTransition(): null {
    return null;
  }

  abbreviationAt(): string | undefined {
    return this === UTC ? this.id : undefined;
  }
}

export const UTC: Zone = /* @__PURE__ */ new FixedZone('UTC', 0);

/** Every offset in use is a whole number of quarter hours, so those zones are made once. */
const byQuarterHour = /* @__PURE__ */ new Array<Zone | undefined>(192);

export function fixedZone(offset: number): Zone {
  if (offset % 900) return new FixedZone(offsetText(offset), offset);
  return (byQuarterHour[offset / 900 + 96] ??= new FixedZone(offsetText(offset), offset));
}

export const isFixed = (zone: Zone): boolean => zone instanceof FixedZone;
