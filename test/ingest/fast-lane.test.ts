import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { format } from 'tempogram';
import { normalize } from 'tempogram/node';
import { expect, test, vi } from 'vitest';
import { BlockRewriter } from '../../src/ingest/fast/block-rewriter.ts';
import { Job, writeAll } from '../../src/node/normalize.ts';
import { scratch, tempogram } from '../support/command.ts';
import '../support/seed.ts';

const ZONE = 'Europe/Berlin';
const stampAt = (index, pattern) =>
  format(new Date(Date.UTC(2024, 9, 20) + index * 900_000), pattern, { zone: ZONE });
const LAYOUTS = {
  log: ['', (stamp, note) => `${stamp} INFO ${note}\n`],
  bracketed: ['', (stamp, note) => `10.0.0.1 - - [${stamp}] ${note}\r\n`],
  csv: [
    'id,at,note,seen\n',
    (stamp, note, index) => `${index},${stamp},${note},${index % 3 ? `"${stamp}"` : ''}\n`,
  ],
  jsonl: ['', (stamp, note, id) => `{"id":${id},"e":{"at":"${stamp}"},"note":"${note}","ok":true}\n`],
};
const faults = fc.constantFrom(
  (stamp) => [stamp, '"two\nlines"'],
  (stamp) => [stamp, '"open'],
  (stamp) => [stamp, 'é \\u00e9 \\x'],
  (stamp) => [`${stamp} PM`, 'x'],
  (stamp) => [`${stamp}.5`, 'x'],
  (stamp) => [stamp.replace('2024', '20244'), 'x'],
  (stamp) => [stamp.replace(/2\d\b/, '39'), 'x'],
  (stamp) => [` ${stamp}`, 'x\n  at main'],
  () => ['', ''],
);

async function outcome(path, output, way, options) {
  const rejects = [];
  const job = await Job.prepare(path, { ...options, onReject: (reject) => void rejects.push(reject) });
  await writeAll(job[way](), output, {});
  return [readFileSync(output, 'latin1'), job.report(), rejects];
}

test('the fast path gives the bytes, the report and the rejects of the general one', async () => {
  const file = scratch();
  const spy = vi.spyOn(BlockRewriter.prototype, 'rewrite');
  const patterns = fc.constantFrom('%d/%m/%Y %T', '%FT%T.%3N%:z', '%F %T', '%d/%b/%Y:%T %z', '%F');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.values(LAYOUTS)),
      patterns,
      fc.array(fc.tuple(fc.integer({ min: 300, max: 1199 }), faults), { maxLength: 4 }),
      async ([header, line], pattern, changes) => {
        const changed = new Map(changes);
        const rows = Array.from({ length: 1200 }, (_, index) =>
          line(
            ...(changed.get(index)?.(stampAt(index, pattern)) ?? [stampAt(index, pattern), 'plain']),
            index,
          ),
        );
        const path = file('input', header + rows.join(''));
        const options = { zone: ZONE, now: '2025-01-01', order: 'DMY' };
        expect(await outcome(path, file('a'), 'fastChunks', options)).toEqual(
          await outcome(path, file('b'), 'chunks', options),
        );
      },
    ),
    { numRuns: 60 },
  );
  expect(
    spy.mock.results.filter(({ value }) => value.some(({ lineCount }) => lineCount > 100)).length,
  ).toBeGreaterThan(25);
}, 60_000);

test('threads give the bytes of one, across changes of offset; and --sorted the records of a full reading', async () => {
  const file = scratch();
  const path = file(
    'a.log',
    Array.from({ length: 40_000 }, (_, index) =>
      LAYOUTS.log[1](stampAt(index, '%F %T'), 'x'.repeat(40)),
    ).join(''),
  );
  const reports = await Promise.all(
    [1, 3].map((threads) => normalize(path, file(`${threads}`), { zone: ZONE, threads })),
  );
  expect([readFileSync(file('3')).equals(readFileSync(file('1'))), reports[1]]).toEqual([true, reports[0]]);
  const [sought, read] = [['--sorted'], []].map((flags) =>
    tempogram(['normalize', path, '--zone', ZONE, '--since', '2025-10-26T01:10Z', ...flags]),
  );
  expect([sought.out === read.out, sought.out.slice(0, 20), sought.err]).toEqual([
    true,
    '2025-10-26T01:15:00Z',
    expect.stringContaining('passed over'),
  ]);
}, 60_000);
