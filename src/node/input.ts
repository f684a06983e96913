// The one place that opens input. It unpacks it, decodes UTF-16, and takes off a byte-order mark.
// It yields byte text, which `ingest/byte-text.ts` explains.
import { type FileHandle, open } from 'node:fs/promises';
import { TempogramError } from '../base/errors.ts';
import { type Bytes, checkIsText, CHUNK_SIZE, unpacked } from './packing.ts';

export interface Encoding {
  readonly utf16: 'utf-16le' | 'utf-16be' | undefined;
  readonly hasMark: boolean;
}

export interface Input {
  readonly chunks: AsyncIterable<string>;
  readonly encoding: Encoding;
  /** "gzip", "zstd" or "zip", if it was packed. */
  readonly packing: string | undefined;
  /** How much of a regular file has been read, from 0 to 1. Undefined for a pipe, which can be read only once. */
  readonly progress: (() => number) | undefined;
}

/** The first bytes, and the whole stream again. It waits for no more than it needs, for the sake of a terminal. */
async function peek(source: Bytes, size: number): Promise<[head: Buffer, all: Bytes]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < size && !(head.length && head.at(-1) === 10 && head[0]! < 0xfe)) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all() {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}

function encodingOf([a, b, c, d]: Buffer): Encoding {
  if (a === 0xff && b === 0xfe) return { utf16: 'utf-16le', hasMark: true };
  if (a === 0xfe && b === 0xff) return { utf16: 'utf-16be', hasMark: true };
  if (a && b === 0 && c && d === 0) return { utf16: 'utf-16le', hasMark: false };
  if (a === 0 && b && c === 0 && d) return { utf16: 'utf-16be', hasMark: false };
  return { utf16: undefined, hasMark: a === 0xef && b === 0xbb && c === 0xbf };
}

async function* byteText(source: Bytes, { utf16, hasMark }: Encoding): AsyncGenerator<string> {
  if (utf16) {
    const decoder = new TextDecoder(utf16, { fatal: true });
    const decode = (chunk?: Buffer) => {
      try {
        return Buffer.from(decoder.decode(chunk, { stream: !!chunk })).toString('latin1');
      } catch {
        throw new TempogramError(
          'syntax',
          'the input is UTF-16 with half a character in it, which could not be written back; mend it first, with iconv -c',
        );
      }
    };
    for await (const chunk of source) yield decode(chunk);
    yield decode();
    return;
  }
  let skip = hasMark ? 3 : 0;
  for await (const chunk of source) {
    yield chunk.toString('latin1', skip);
    skip = 0;
  }
}

/** Opens a file, or standard input if there is no path or it is "-". */
export async function openInput(path?: string, start?: number): Promise<Input> {
  let source: Bytes = process.stdin;
  let progress: Input['progress'];
  if (path !== undefined && path !== '-') {
    const file = await open(path);
    const stats = await file.stat();
    const stream = (source = file.createReadStream({ highWaterMark: CHUNK_SIZE, start }));
    if (stats.isFile()) progress = () => stream.bytesRead / (stats.size || 1);
  }
  return inputOf(source, progress, progress && (() => open(path!)));
}

export async function inputOf(
  source: AsyncIterable<Uint8Array | string>,
  progress?: Input['progress'],
  reopen?: () => Promise<FileHandle>,
): Promise<Input> {
  async function* buffers() {
    for await (const chunk of source) yield Buffer.isBuffer(chunk) ? chunk : Buffer.from(chunk);
  }
  let [head, all] = await peek(buffers(), 4);
  const [inner, packing] = (await unpacked(head, all, reopen)) ?? [];
  if (inner) [head, all] = await peek(inner, 4);
  const encoding = encodingOf(head);
  if (!encoding.utf16) checkIsText(head);
  return { chunks: byteText(all, encoding), encoding, packing, progress };
}
