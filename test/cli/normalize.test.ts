import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLI, FIXED, lines, needShell, scratch, tempogram } from '../support/command.ts';

const normalize = (input, ...flags) => tempogram(['normalize', ...flags], input);
const TABLE = lines('id,placed,note', '1,03/04/2024 09:05,"a, b"', '2,25/04/2024 10:42,café');
const STAMPS = lines('2024-04-03T09:05:00Z', '2024-04-25T10:42:00Z');
const hit = (stamp) => `10.0.0.1 - - [${stamp}] "GET /2019/01/02/a HTTP/1.1" 200 5`;
const LONG_LOG = lines(hit('10/Oct/2000:13:55:36 -0700')).repeat(20_000);

describe('only the timestamps change', () => {
  test('in a log, with its other dates, its stack traces and bytes that are not UTF-8', () => {
    const log = (a, b) => Buffer.from(`${hit(a)}\r\n\tat \xff\xfe 2020-01-01\n${hit(b)}`, 'latin1');
    const { status, bytes } = normalize(log('10/Oct/2000:13:55:36 -0700', '11/Oct/2000:00:00:01 +0200'));
    expect([status, bytes]).toEqual([0, log('2000-10-10T20:55:36Z', '2000-10-10T22:00:01Z')]);
  });

  test('in a table, with its quoting, line ends and empty cells', () => {
    const table = (a, b) =>
      `"id";when;note\r\n007;"${a}";"two\r\nlines ""x"""\r\n\r\n2;N/A; x \r\n3;${b};\r\n`;
    expect(normalize(table('31.12.2023 23:59:59.250', '01.01.2024 00:00:00.000')).out).toBe(
      table('2023-12-31T23:59:59.250Z', '2024-01-01T00:00:00.000Z'),
    );
  });

  test('in JSON Lines, with its key order, spacing and long integers', () => {
    const record = (at) => lines(`{"9":1, "id":12345678901234567890,"e":{"at":${at},"s":"\\u00e9"}}`);
    expect(normalize(record('1715769000123'), '--column', 'e.at').out).toBe(
      record('"2024-05-15T10:30:00.123Z"'),
    );
  });

  test('a written comma is quoted in a table', () => {
    expect(normalize(TABLE, '--format', '%b %-d, %Y').out).toContain('1,"Apr 3, 2024","a, b"');
  });
});

test.each([
  ['a byte-order mark', `\ufeff${TABLE}`],
  ['UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TABLE, 'latin1')],
  ['gzip', gzipSync(TABLE)],
  ['CRLF', TABLE.replaceAll('\n', '\r\n')],
  ['CR', TABLE.replaceAll('\n', '\r')],
  ['tabs', TABLE.replaceAll(',', '\t')],
  ['a sep= line', `sep=;\n${TABLE.replaceAll(',', ';')}`],
  ['a title', `Orders for April\n\n${TABLE}`],
  ['blank rows', `${TABLE}\n\n`],
  ['another header', TABLE.replace('placed', ' Placed ')],
  ['no last line end', TABLE.trimEnd()],
])('a table with %s reads as the clean one', (_, content) => {
  expect(
    tempogram(['normalize', scratch()('orders.csv', content), '--only', '--column', 'placed']),
  ).toMatchObject({ status: 0, out: STAMPS });
  expect(normalize(content, '--only').out).toBe(STAMPS);
});

describe('day and month', () => {
  const open = `id,at\n${'1,03/04/2024\n'.repeat(30_000)}`;

  test('are settled by a row far down', () => {
    expect(normalize(`${open}2,13/04/2024\n`, '--only').out.slice(0, 21)).toBe('2024-04-03T00:00:00Z\n');
  });

  test('are never guessed', () => {
    const { status, out, err } = normalize(open);
    expect([status, out]).toEqual([1, '']);
    expect(err).toMatch(/--order MDY.*2024-03-04.*--order DMY.*2024-04-03/s);
    expect(normalize(open, '--only', '--order', 'MDY').out.slice(0, 10)).toBe('2024-03-04');
  });
});

test('an unreadable value keeps its row, and is counted, reported and rejected', () => {
  const file = scratch();
  const table = TABLE + lines('3,26/04/2024 10:42,x', '4,31/04/2024 10:\x1b42,y');
  const { status, out, err } = normalize(table, '--column', 'placed', '--rejects', file('bad.jsonl'));
  expect([status, out.split('\n')[4]]).toEqual([1, '4,31/04/2024 10:\x1b42,y']);
  expect(err).toMatch(/line 5: .*assumed the zone UTC.*3 rewritten, 1 unreadable/s);
  expect(err).not.toContain('\x1b');
  expect(JSON.parse(readFileSync(file('bad.jsonl'), 'utf8'))).toMatchObject({ line: 5 });
});

test('--since and --until keep whole records, and --to-zone moves what is written', () => {
  const log = lines(
    '2024-05-13 23:00:00 old',
    '  trace',
    '2024-05-14 23:00:00 kept',
    '  trace',
    '2024-05-15 00:00:00 new',
  );
  expect(
    normalize(log, '--since', '24 hours ago', '--until', 'yesterday', '--to-zone', 'Asia/Tokyo').out,
  ).toBe(lines('2024-05-15T08:00:00+09:00 kept', '  trace'));
});

describe('--output', () => {
  test('may be the input, and stays gzip', () => {
    const path = scratch()('orders.csv.gz', gzipSync(TABLE));
    expect(tempogram(['normalize', path, '--output', path]).status).toBe(0);
    expect(String(gunzipSync(readFileSync(path)))).toContain('1,2024-04-03T09:05:00Z,"a, b"');
  });

  test('is left as it was when the input breaks off', () => {
    const file = scratch();
    const packed = gzipSync(LONG_LOG);
    const run = tempogram([
      'normalize',
      file('in.gz', packed.subarray(0, -20)),
      '--output',
      file('out', 'before'),
    ]);
    expect(run).toMatchObject({ status: 1, err: expect.stringContaining('gzip') });
    expect([readFileSync(file('out'), 'utf8'), readdirSync(file(''))]).toEqual(['before', ['in.gz', 'out']]);
  });

  test('is left as it was when there is no room', (context) => {
    needShell(context);
    const file = scratch();
    const command = [
      process.execPath,
      CLI,
      'normalize',
      file('in', LONG_LOG),
      '--output',
      file('out', 'before'),
    ];
    expect(spawnSync('sh', ['-c', 'ulimit -f 100; exec "$@"', 'sh', ...command]).status).not.toBe(0);
    expect(readFileSync(file('out'), 'utf8')).toBe('before');
  });

  test('is left as it was when the process is killed', async () => {
    const file = scratch();
    const child = spawn(process.execPath, [CLI, 'normalize', '--output', file('out', 'before')]);
    child.stdin.on('error', () => undefined).write(LONG_LOG);
    await expect.poll(() => readdirSync(file('')).length, { timeout: 30_000 }).toBe(2);
    child.kill('SIGKILL');
    await once(child, 'close');
    expect(readFileSync(file('out'), 'utf8')).toBe('before');
  });
});

test('a closed pipe ends the run quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'normalize', ...FIXED, scratch()('in', LONG_LOG)]);
  const messages = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect([(await once(child, 'close'))[0], await messages]).toEqual([0, []]);
});

test('a cell of many chunks is kept whole', () => {
  const table = (a, b) => `at,note\n${a},x\n${a},"${'x\n'.repeat(2 ** 19)}"\n${b},y\n`;
  expect(
    normalize(table('2024-05-13', '2024-05-14')).out ===
      table('2024-05-13T00:00:00Z', '2024-05-14T00:00:00Z'),
  ).toBe(true);
});

test.each(['"open', '"a" b', '"Big" deal'])('the stray quote in %s swallows no row', (cell) => {
  const table = (at) => lines('note,at', `${cell},${at}`, `x,${at}`, `"y, z",${at}`);
  expect(normalize(table('2024-05-13')).out).toBe(table('2024-05-13T00:00:00Z'));
});

test('a line past the limit is refused', () => {
  expect(normalize(`2024-05-13 23:00:00 ${'x'.repeat(2 ** 24)}\n`)).toMatchObject({
    status: 1,
    err: expect.stringContaining('16 MiB'),
  });
});

describe('a plan from infer', () => {
  const days = Array.from({ length: 28 }, (_, day) => `${String(day + 1).padStart(2, '0')}/02/2024 10:00:00`);

  test.each([
    ['log', days.map((day) => `web [${day}] moved to 2020-01-01`)],
    ['table', ['id;at;note', ...days.map((day, id) => `${id};${day};x`)]],
    ['jsonl', days.map((day) => `{"e":{"at":"${day}"}}`)],
  ])('makes shards of a %s join to the whole', (type, rows) => {
    const file = scratch();
    const inferred = tempogram(['infer', file('in', lines(...rows))]);
    expect(JSON.parse(inferred.out)).toMatchObject({ version: 1, source: { type } });
    expect(inferred.err).toContain('13/02/2024');
    const plan = file('plan.json', inferred.out);
    const shards = [rows.slice(0, 5), rows.slice(5, 6), rows.slice(6)].map(
      (shard) => normalize(lines(...shard), '--plan', plan).out,
    );
    expect(shards[0]).toContain('2024-02-03T10:00:00Z');
    expect(shards.join('')).toBe(normalize(lines(...rows)).out);
  });

  test.each([
    ['{"version":2}', 'upgrade'],
    ['{"version":1', 'JSON'],
    ['{"version":1,"patterns":[]}', 'patterns'],
  ])('%s is refused', (plan, cause) => {
    expect(normalize(TABLE, '--plan', scratch()('plan.json', plan))).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringContaining(cause),
    });
  });
});

test('a JSON array is read whatever the file is called', () => {
  const path = scratch()('rows.jsonl', JSON.stringify([{ at: '2024-05-14' }], null, 2));
  expect(JSON.parse(tempogram(['normalize', path]).out)).toEqual([{ at: '2024-05-14T00:00:00Z' }]);
});

test('a missing column is named, with those that there are', () => {
  expect(normalize(TABLE, '--column', 'shipped')).toMatchObject({
    status: 2,
    err: expect.stringMatching(/placed.*shipped|shipped.*placed/),
  });
});
