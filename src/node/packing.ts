// Packed and binary files, known by their first bytes. Those that Node can unpack are; the rest are refused by name.
import { type FileHandle } from 'node:fs/promises';
import { type Duplex, Readable } from 'node:stream';
import zlib from 'node:zlib';
import { TempogramError } from '../base/errors.ts';

export type Bytes = AsyncIterable<Buffer>;
export const CHUNK_SIZE = 1 << 16;

/** The first bytes in hex, the format's name, and a command that makes text of it. */
const FORMATS: readonly (readonly [RegExp, string, string])[] = [
  [/^1f8b/, 'gzip', 'gzip -dc FILE'],
  [/^28b52ffd/, 'zstd', 'zstd -dc FILE'],
  [/^fd377a58/, 'xz', 'xz -dc FILE'],
  [/^425a683[1-9](314159|177245|$)/, 'bzip2', 'bzip2 -dc FILE'],
  [/^04224d18/, 'LZ4', 'lz4 -dc FILE'],
  [/^377abcaf/, '7z', '7z x -so FILE'],
  [/^504b0304/, 'zip', 'unzip -p FILE NAME'],
  [/^d0cf11e0/, 'an old Excel workbook', 'in2csv FILE'],
  [/^5041523115/, 'Parquet', 'duckdb -csv -c "FROM \'FILE\'"'],
  [/^53514c69746520666f/, 'SQLite', 'sqlite3 -csv -header FILE "SELECT * FROM table"'],
];

const refusal = (name: string, command: string) =>
  new TempogramError(
    'syntax',
    `the input is ${name}, which cannot be read here; pipe it through: ${command} | tempogram …`,
  );

function through(source: Bytes, unpacker: Duplex): Bytes {
  const packed = Readable.from(source, { objectMode: false }).on('error', (error) => unpacker.destroy(error));
  return packed.pipe(unpacker.on('close', () => packed.destroy()));
}

/** The one file in a zip archive, whose directory is at its end. */
async function unzipped(file: FileHandle | undefined, head: Buffer): Promise<Bytes> {
  const isWorkbook = (bytes: Buffer) => /xl\/|\[Content_Types]/.test(bytes.toString('latin1'));
  const { size = 0 } = (await file?.stat()) ?? {};
  const tail = Buffer.alloc(Math.min(size, 2 * CHUNK_SIZE));
  await file?.read(tail, 0, tail.length, size - tail.length);
  const [entry, end] = [tail.lastIndexOf('PK\x01\x02'), tail.lastIndexOf('PK\x05\x06')];
  const isOneFile =
    entry >= 0 && end > entry + 46 && end + 12 < tail.length && tail.readUInt16LE(end + 10) === 1;
  if (!isOneFile && (isWorkbook(head) || isWorkbook(tail)))
    throw refusal('an Excel workbook (xlsx)', 'in2csv FILE');
  const [flags, method, length] = isOneFile
    ? [tail.readUInt16LE(entry + 8), tail.readUInt16LE(entry + 10), tail.readUInt32LE(entry + 20)]
    : [];
  if (!length || length === 0xffffffff || flags! & 1 || (method !== 0 && method !== 8))
    throw refusal('a zip archive, and not a plain one of one file', 'unzip -p FILE NAME');
  const start = 30 + head.readUInt16LE(26) + head.readUInt16LE(28);
  const stored = file!.createReadStream({ start, end: start + length - 1, highWaterMark: CHUNK_SIZE });
  return method ? through(stored, zlib.createInflateRaw({ chunkSize: CHUNK_SIZE })) : stored;
}

/** The unpacked bytes and the name of their packing, if the head shows one. `reopen` gives the file afresh, if it is one. */
export async function unpacked(
  head: Buffer,
  all: Bytes,
  reopen?: () => Promise<FileHandle>,
): Promise<[Bytes, string] | undefined> {
  const [, name, command] = FORMATS.find(([magic]) => magic.test(head.toString('hex', 0, 12))) ?? [];
  if (!name) return undefined;
  if (name === 'gzip') return [through(all, zlib.createGunzip({ chunkSize: CHUNK_SIZE })), name];
  const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Duplex };
  if (name === 'zstd' && createZstdDecompress) return [through(all, createZstdDecompress()), name];
  const unused = all[Symbol.asyncIterator]();
  await unused.next().then(() => unused.return?.());
  if (name !== 'zip') throw refusal(name, command!);
  const file = await reopen?.();
  try {
    return [await unzipped(file, head), name];
  } catch (error) {
    await file?.close();
    throw error;
  }
}

/** Text has few control characters. Runs of NUL do not count: a crash leaves them in logs. */
export function checkIsText(head: Buffer): void {
  const start = head.toString('latin1', 0, 4096).replace(/\0{16,}/g, '');
  const controls = start.replace(/[^\p{Cc}]|[\t-\r\x7f-\x9f]|\p{Cc}(?=\[)/gu, '').length;
  if (controls > 2 && controls > start.length / 16)
    throw new TempogramError('syntax', 'the input is binary, not text');
}
