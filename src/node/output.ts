// Where `normalize` writes. A file appears whole or not at all: it is written under another name,
// flushed to the disk, and then renamed.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Encoding } from './input.ts';

export interface Output {
  /** Takes byte text. */
  write(text: string): Promise<void>;
  commit(): Promise<void>;
}

const unfinished = new Set<string>();

function removeOnExit(path: string): void {
  if (!unfinished.size) {
    process.on('exit', () => unfinished.forEach((temporary) => rmSync(temporary, { force: true })));
    for (const [signal, number] of [
      ['SIGHUP', 1],
      ['SIGINT', 2],
      ['SIGTERM', 15],
    ] as const)
      process.on(signal, () => process.exit(128 + number));
  }
  unfinished.add(path);
}

async function openFile(path: string): Promise<{ file: FileHandle; commit(): Promise<void> }> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced, only written to.
  if (existing && !existing.isFile()) {
    const file = await open(path, 'w');
    return { file, commit: () => file.close() };
  }
  const target = existing ? await realpath(path) : path;
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${randomBytes(6).toString('hex')}.tmp`,
  );
  const file = await open(temporary, 'wx', existing?.mode).catch((error: Error) => {
    throw Object.assign(error, { message: error.message.replace(temporary, path) });
  });
  removeOnExit(temporary);
  async function commit(): Promise<void> {
    if (existing) {
      // Only root may give a file away; anyone else keeps the copy as their own.
      await file.chown(existing.uid, existing.gid).catch(() => undefined);
      await file.chmod(existing.mode);
    }
    await file.sync();
    await file.close();
    await rename(temporary, target);
  }
  return { file, commit };
}

function encoder({ utf16, hasMark }: Encoding): (text: string) => Buffer {
  let mark = hasMark ? '\xef\xbb\xbf' : '';
  return (text) => {
    const bytes = Buffer.from(mark + text, 'latin1');
    mark = '';
    if (!utf16) return bytes;
    const wide = Buffer.from(bytes.toString(), 'utf16le');
    return utf16 === 'utf-16be' ? wide.swap16() : wide;
  };
}

export const PLAIN: Encoding = { utf16: undefined, hasMark: false };

/** Standard output if there is no path. A path that ends in ".gz" is compressed. */
export async function openOutput(
  path: string | undefined,
  encoding: Encoding,
  isGzip = !!path?.endsWith('.gz'),
): Promise<Output> {
  const encode = encoder(encoding);
  if (path === undefined || path === '-')
    return { write: (text) => write(encode(text)), commit: () => Promise.resolve() };
  const opened = await openFile(path);
  // A gzip file may be any number of members, one after another.
  return {
    write: (text) => opened.file.writeFile(isGzip ? gzipSync(encode(text)) : encode(text)),
    commit: () => opened.commit(),
  };
}

/** Writes to standard output, and waits for a slow reader. */
export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
