// Seeded inputs: thousands of different texts for each row, so that no cache of texts could help.
const COUNT = 5000;

let state = 1997;
export const random = (below) =>
  Math.floor(((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * below);
const pick = (items) => items[random(items.length)];
/** A round trip through JSON leaves each string flat, as text read from a file is. */
const many = (make, count = COUNT) => JSON.parse(JSON.stringify(Array.from({ length: count }, make)));

export const NOW = new Date('2024-05-15T10:30:00Z');
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const pad = (value) => String(value).padStart(2, '0');
const instant = () => new Date(Date.UTC(2000, 0) + random(30 * 365) * 864e5 + random(864e5));

export const accessStamp = (date, offset = '+0000') =>
  `${pad(date.getUTCDate())}/${MONTHS[date.getUTCMonth()].slice(0, 3)}/${date.getUTCFullYear()}:${date.toISOString().slice(11, 19)} ${offset}`;

export const isoStamps = many(() => {
  const text = instant().toISOString();
  return pick([text, `${text.slice(0, 19)}Z`, text.slice(0, 19) + pick(['+02:00', '-05:00', '+05:30'])]);
});
export const accessStamps = many(() => accessStamp(instant(), pick(['+0000', '-0500', '+0200'])));
export const wallClocks = many(() => instant().toISOString().slice(0, 19));
export const americanDates = many(
  () =>
    `${pick(MONTHS).slice(0, 3)} ${1 + random(28)}, ${1990 + random(40)} ${1 + random(12)}:${pad(random(60))}${pick(['am', 'pm'])}`,
);
export const deltas = many(() => `${1 + random(9)}w ${1 + random(6)}d ${1 + random(23)}h ${1 + random(59)}m`);
export const phrases = many(() => {
  const amount = `${2 + random(400)} ${pick(['minutes', 'hours', 'days', 'weeks'])}`;
  const time = `${1 + random(11)}:${pad(random(60))}${pick(['am', 'pm'])}`;
  return pick([
    `${amount} ago`,
    `in ${amount}`,
    `${amount} from now`,
    `tomorrow at ${time}`,
    `next ${pick(WEEKDAYS)} at ${time}`,
  ]);
});

/** Many wordings of one kind of thing, from which the benchmark keeps one text for each shape. */
export const variedPhrases = many(() => {
  const [month, day, year] = [pick(MONTHS), 1 + random(28), 1995 + random(30)];
  const date = pick([
    `${month} ${day}, ${year}`,
    `${month} ${day} ${year}`,
    `${day} ${month} ${year}`,
    `${1 + random(12)}/${day}/${year}`,
    'tomorrow',
    'yesterday',
  ]);
  const [hour, minute] = [1 + random(11), pad(random(60))];
  const time = pick([
    `${hour}pm`,
    `${hour} am`,
    `${hour}:${minute}pm`,
    `${hour}:${minute} AM`,
    `${12 + hour}:${minute}`,
    `${12 + hour}:${minute}:${pad(random(60))}`,
  ]);
  const zone = pick(['', '', ' UTC', ' EST', ' PDT']);
  return pick([
    `${date} ${time}${zone}`,
    `${date} at ${time}${zone}`,
    `${date}, ${time}${zone}`,
    `${time}${zone} on ${date}`,
    `${time} ${date}`,
  ]);
}, 20_000);

const SENTENCES = [
  'The committee read the report and sent it back with a list of questions for the authors.',
  'Nobody in the room could say why the figures for the two warehouses did not agree.',
  'She may be able to join us if the train is on time, but we should start without her.',
  'Version 2.11.4 fixes 37 faults, and the price stays at $1,250 for a second seat.',
  'It is the kind of problem that looks small until you have to explain it to a customer.',
  'Please keep the door closed, and return the key to the desk on the first floor.',
];

/** A megabyte in which one sentence in five has a date. */
export function prose() {
  const parts = [];
  let dated = 0;
  for (let size = 0; size < 2 ** 20; size += parts.at(-1).length + 1) {
    const hasDate = !random(5);
    dated += +hasDate;
    parts.push(
      hasDate
        ? `The review was moved, and it is set for ${pick(americanDates)} because of the audit.`
        : pick(SENTENCES),
    );
  }
  return { text: parts.join(' '), dated };
}

export const typedPhrases = [
  'tomorrow at 5pm',
  'next friday',
  'in 3 days',
  'end of next week',
  'March 9, 2025 1:45pm',
  '2 hours ago',
  'last day of next month',
  'fri 5pm',
  '3/4/2025',
  'christmas eve',
];
