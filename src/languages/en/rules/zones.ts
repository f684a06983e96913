// Zones as people name them: "London time", "in Tokyo", "(UK)", "Pacific time zone".
import type { ZoneNode } from '../../../ast/nodes.ts';
import type { Rules } from '../../../grammar/kit/categories.ts';
import { either, rule, skipped, word } from '../../../grammar/kit/combinators.ts';
import { UNUSUAL } from '../../../grammar/kit/costs.ts';
import { abbreviation, namedZone, zoneName } from '../../../grammar/machine/written-zones.ts';

const placeName = rule([word('place', 'a zone')], (name): ZoneNode => ({ type: 'zone', name }));
const time = either('time zone?', 'timezone');
const timeOfPlace = rule([either(placeName, namedZone.weak()), time]);

/** A zone that is known for one wherever it stands. */
export const clearZone = either(namedZone, timeOfPlace);

export const englishZoneRules: Rules = {
  zone: [
    timeOfPlace,
    placeName.weak(UNUSUAL),
    rule(['in', either(zoneName, placeName, timeOfPlace, abbreviation.unsure())]),
    rule(['(', either(placeName, timeOfPlace), ')']),
    // "(Eastern Time - New York)", as calendars write it
    rule(['(', abbreviation, either(skipped(rule(['-', placeName])), '( us and canada )'), ')']).inProse(),
  ],
};
