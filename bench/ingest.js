// Times `tempogram normalize` beside the usual tools, and measures its memory: node bench/ingest.js
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { accessStamp, random } from './inputs.js';
import { HEADER, median, report } from './measure.js';

const folder = mkdtempSync(join(tmpdir(), 'tempogram-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function generate(name, count, header, lineAt) {
  const path = join(folder, name);
  writeFileSync(path, header);
  for (let start = 0; start < count; start += 100_000) {
    const lines = Array.from({ length: 100_000 }, (_, index) =>
      lineAt(new Date(Date.UTC(2023, 0, 9) + (start + index) * 7000), start + index),
    );
    appendFileSync(path, lines.join(''));
  }
  return path;
}

const accessLog = (count) =>
  generate(
    `${count}.log`,
    count,
    '',
    (date) =>
      `192.0.2.${random(255)} - - [${accessStamp(date, '-0500')}] "GET /item/${random(1e6)} HTTP/1.1" 200 ${random(9000)}\n`,
  );

function csvRow(date, index) {
  const [year, month, day, hour, minute, second] = date.toISOString().split(/\D/);
  return `${index},${day}/${month}/${year} ${hour}:${minute}:${second},${random(5) ? 'standard' : '"gift, wrapped"'},${random(900)}.50\n`;
}

/** One run, with its output in a file. */
function run([command, ...args]) {
  const path = join(folder, 'output');
  const output = openSync(path, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, {
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
  });
  const nanos = (performance.now() - start) * 1e6;
  closeSync(output);
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return { nanos, stderr, digest: createHash('sha256').update(readFileSync(path)).digest('hex') };
}

function compare(name, ours, peer, theirs, writesTheSame = true) {
  const runs = Array.from({ length: 3 }, () => [run(ours), run(theirs)]);
  if (writesTheSame && runs[0][0].digest !== runs[0][1].digest)
    throw new Error(`${peer} wrote something else`);
  report(name, median(runs.map(([own]) => own.nanos)), peer, median(runs.map(([, other]) => other.nanos)));
}

const normalize = (path, ...node) => [
  process.execPath,
  ...node,
  'dist/cli.js',
  'normalize',
  path,
  '--zone',
  'UTC',
];

console.log(HEADER);
const log = accessLog(1e6);
compare('access log, a million lines', normalize(log), 'readline and d3-time-format', [
  process.execPath,
  'bench/readline-d3.js',
  log,
]);
const copy = 'require("fs").createReadStream(process.argv[1]).pipe(process.stdout)';
compare(
  'access log, a million lines',
  normalize(log),
  'a plain copy',
  [process.execPath, '-e', copy, log],
  false,
);

const csv = generate('orders.csv', 1e6, 'id,placed,note,total\n', csvRow);
compare('CSV, a million rows', normalize(csv), 'DuckDB', [process.execPath, 'bench/duckdb.js', csv]);
compare('CSV, a million rows', normalize(csv), 'one thread', [...normalize(csv), '--threads', '1']);
const jsonl = generate(
  'orders.jsonl',
  1e6,
  '',
  (date, id) =>
    `${JSON.stringify({ id, placed: csvRow(date, id).split(',')[1], note: 'standard', total: random(900) })}\n`,
);
compare('JSON Lines, a million lines', normalize(jsonl), 'our own CSV', normalize(csv), false);
compare(
  '`tempogram parse tomorrow`',
  [process.execPath, 'dist/cli.js', 'parse', 'tomorrow'],
  '`node -e 0`',
  [process.execPath, '-e', '0'],
  false,
);

const PEAK = [
  '--import',
  'data:text/javascript,process.on("exit", () => console.error(`peak ${process.resourceUsage().maxRSS}`))',
];
console.log('\n| lines | time | peak memory |\n| --- | --- | --- |');
for (const count of [3e5, 3e6]) {
  const path = accessLog(count);
  // A new process counts its parent's memory as its own peak, so a shell stands between.
  const runs = Array.from({ length: 3 }, () =>
    run(['sh', '-c', '"$@"; true', 'sh', ...normalize(path, ...PEAK)]),
  );
  const megabytes = Math.max(...runs.map(({ stderr }) => /peak (\d+)/.exec(stderr)[1] / 1024));
  console.log(
    `| ${count.toLocaleString('en-US')} | ${(median(runs.map(({ nanos }) => nanos)) / 1e9).toFixed(2)} s | ${megabytes.toFixed(0)} MB |`,
  );
}
