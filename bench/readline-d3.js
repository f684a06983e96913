// The script that one would write to normalise an access log without Tempogram.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { utcFormat, utcParse } from 'd3-time-format';

const read = utcParse('%d/%b/%Y:%H:%M:%S %Z');
const write = utcFormat('%Y-%m-%dT%H:%M:%SZ');
let batch = [];

for await (const line of createInterface({ input: createReadStream(process.argv[2]), crlfDelay: Infinity })) {
  const start = line.indexOf('[') + 1;
  const end = line.indexOf(']', start);
  batch.push(`${line.slice(0, start)}${write(read(line.slice(start, end)))}${line.slice(end)}\n`);
  if (batch.length === 1000) {
    process.stdout.write(batch.join(''));
    batch = [];
  }
}
process.stdout.write(batch.join(''));
