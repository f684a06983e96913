/** Writes a TZif file as RFC 8536 lays it out. `types` are [offset, isDaylight, name]; `transitions` are [instant, type index]. */
export function tzif({ version = 2, types, transitions = [], leaps = [], footer = '' }) {
  const integer = (size, value) =>
    Array.from({ length: size }, (_, index) =>
      Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * (size - 1 - index)))),
    );
  const text = (string) => [...string].map((character) => character.charCodeAt(0));
  const names = types.map(([, , name]) => `${name}\0`);
  const block = (size) => [
    ...text(`TZif${version === 1 ? '\0' : version}`),
    ...new Array(15).fill(0),
    ...[0, 0, leaps.length, transitions.length, types.length, names.join('').length].flatMap((count) =>
      integer(4, count),
    ),
    ...transitions.flatMap(([instant]) => integer(size, instant)),
    ...transitions.map(([, type]) => type),
    ...types.flatMap(([offset, isDaylight], index) => [
      ...integer(4, offset),
      +isDaylight,
      names.slice(0, index).join('').length,
    ]),
    ...text(names.join('')),
    ...leaps.flatMap(([instant, total]) => [...integer(size, instant), ...integer(4, total)]),
  ];
  return Uint8Array.from(version === 1 ? block(4) : [...block(4), ...block(8), ...text(`\n${footer}\n`)]);
}

/** New York in 2007, and by its rule from then on. */
export const EASTERN = {
  types: [
    [-18_000, false, 'EST'],
    [-14_400, true, 'EDT'],
  ],
  transitions: [
    [1_173_596_400, 1],
    [1_194_156_000, 0],
  ],
  footer: 'EST5EDT,M3.2.0,M11.1.0',
};
