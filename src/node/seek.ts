// Finds where `since` begins in a log that is in order, without reading what comes before.
import { open } from 'node:fs/promises';
import { lineText } from '../ingest/byte-text.ts';
import type { LogReader } from '../ingest/logs/log-reader.ts';

const WINDOW = 2 ** 16;
/** The lines of a repeated hour are placed by those before them, so reading starts well ahead. */
const LEAD_SECONDS = 3 * 3600;

/** The offset of a record that is before that instant, and near it. */
export async function offsetBefore(path: string, sinceSeconds: number, reader: LogReader): Promise<number> {
  const file = await open(path);
  async function recordFrom(position: number): Promise<{ offset: number; instant: number } | undefined> {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(WINDOW), 0, WINDOW, position);
    const [cut = '', ...lines] = buffer.toString('latin1', 0, bytesRead).split('\n').slice(0, -1);
    let offset = position + cut.length + 1;
    for (const line of lines) {
      const instant = reader.read(lineText(line))?.value?.epochSeconds;
      if (instant !== undefined) return { offset, instant };
      offset += line.length + 1;
    }
    return undefined;
  }
  try {
    let low = 0;
    for (let high = (await file.stat()).size; high - low > 2 * WINDOW;) {
      const middle = Math.floor((low + high) / 2);
      const record = await recordFrom(middle);
      reader.restart();
      if (record && record.instant < sinceSeconds - LEAD_SECONDS) low = record.offset;
      else high = middle;
    }
    return low;
  } finally {
    await file.close();
  }
}
