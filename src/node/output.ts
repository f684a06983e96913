// Where `normalize` writes. A file appears whole or not at all: it is written under another name,
// flushed to the disk, and then renamed.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { quote, TempogramError } from '../base/errors.ts';
import type { Encoding } from './input.ts';

export interface Output {
  /** Takes byte text, or a buffer that the caller may use again once it is written. */
  readonly write: (text: string | Buffer) => Promise<void>;
  readonly commit: () => Promise<void>;
  /** Removes what has not been committed. */
  readonly discard: () => Promise<void>;
}

const unfinished = new Set<string>();
let isWatchingExit = false;

function removeOnExit(path: string): void {
  if (!isWatchingExit)
    process.on('exit', () => unfinished.forEach((temporary) => rmSync(temporary, { force: true })));
  isWatchingExit = true;
  unfinished.add(path);
}

/** What changes when a file is written to or replaced. Empty, if there is no such file. */
export async function versionOf(path: string): Promise<string> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : '';
}

async function openFile(
  path: string,
  version: string | undefined,
): Promise<Omit<Output, 'write'> & { file: FileHandle }> {
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced, only written to.
  if (existing && !existing.isFile()) {
    const file = await open(path, 'w');
    return { file, commit: () => file.close(), discard: () => file.close() };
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
    if (version !== undefined && version !== (await versionOf(path))) {
      throw new TempogramError(
        'invalid-argument',
        `${quote(path)} changed while it was being read, so it was left as it is; write to another file`,
      );
    }
    await rename(temporary, target);
    unfinished.delete(temporary);
  }
  async function discard(): Promise<void> {
    if (!unfinished.delete(temporary)) return;
    await file.close();
    rmSync(temporary, { force: true });
  }
  return { file, commit, discard };
}

function encoder({ utf16, hasMark }: Encoding): (text: string | Buffer) => Buffer {
  let mark = hasMark ? '\xef\xbb\xbf' : '';
  return (text) => {
    const bytes =
      typeof text === 'string' || mark ? Buffer.from(mark + text.toString('latin1'), 'latin1') : text;
    mark = '';
    if (!utf16) return bytes;
    const wide = Buffer.from(bytes.toString(), 'utf16le');
    return utf16 === 'utf-16be' ? wide.swap16() : wide;
  };
}

export const PLAIN: Encoding = { utf16: undefined, hasMark: false };

export interface OutputOptions {
  readonly encoding?: Encoding;
  /** By default, whether the path ends in ".gz". */
  readonly isGzip?: boolean | undefined;
  /** The file is replaced only if `versionOf` still gives this. */
  readonly version?: string | undefined;
}

const done = () => Promise.resolve();

/** A path, "-" for standard output, or a stream, which is left open. */
export async function openOutput(
  to: string | Writable,
  { encoding = PLAIN, isGzip, version }: OutputOptions = {},
): Promise<Output> {
  const encode = encoder(encoding);
  if (typeof to !== 'string' || to === '-') {
    const stream = typeof to === 'string' ? process.stdout : to;
    // A caller's stream may keep what it is given.
    const own = (text: string | Buffer) =>
      typeof text === 'string' || to === '-' ? text : Buffer.from(text);
    return { write: (text) => write(encode(own(text)), stream), commit: done, discard: done };
  }
  const { file, commit, discard } = await openFile(to, version);
  const isPacked = isGzip ?? to.endsWith('.gz');
  // A gzip file may be any number of members, one after another.
  return {
    write: (text) => file.writeFile(isPacked ? gzipSync(encode(text)) : encode(text)),
    commit,
    discard,
  };
}

/** Writes to standard output or another stream, and waits for a slow reader. */
export function write(text: string | Uint8Array, stream: Writable = process.stdout): Promise<void> {
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}
