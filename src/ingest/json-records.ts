// The records of a log, or the rows of a table, as JSON Lines for another program to load.
import { encodeBytes, mendedLineText } from './byte-text.ts';
import { RecordJoiner } from './logs/record-joiner.ts';
import type { Entry, Rewriter } from './rewriter.ts';

interface JsonRecord {
  readonly source: string;
  readonly line: number;
  readonly timestamp: string | null;
  readonly error: string | null;
  readonly text: string;
}

/** Gives byte text. `chunks` drives the rewriter. Only in a log does a line with no stamp continue a record. */
export async function* jsonRecords(
  source: string,
  isLog: boolean,
  rewriter: Rewriter,
  chunks: AsyncIterator<unknown>,
): AsyncGenerator<string> {
  const joiner = new RecordJoiner<JsonRecord>();
  let batch = '';
  const add = (record: JsonRecord | undefined) => record && (batch += `${JSON.stringify(record)}\n`);
  rewriter.watcher = ({ line, raw, found }: Entry) => {
    const text = mendedLineText(raw);
    if (isLog && !found && joiner.extend(text)) return;
    const timestamp = found?.value ? rewriter.writing.write(found.value, found.decimals) : null;
    const record = { source, line, timestamp, error: found?.error?.message ?? null, text };
    add(isLog ? joiner.close(record) : record);
  };
  while (!(await chunks.next()).done) {
    yield encodeBytes(batch);
    batch = '';
  }
  add(joiner.close());
  yield encodeBytes(batch);
}
