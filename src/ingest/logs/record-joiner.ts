import { MAX_RECORD, recordTooLong } from '../lines.ts';

/** Gathers lines into records: each is a line that starts one, and the lines under it that do not. */
export class RecordJoiner<T extends { readonly line: number; readonly text: string }> {
  #first: T | undefined;
  #text = '';

  /** Adds a line to the open record, and tells whether there was one. */
  extend(text: string): boolean {
    if (!this.#first) return false;
    if ((this.#text += `\n${text}`).length > MAX_RECORD) throw recordTooLong(this.#first.line);
    return true;
  }

  /** Gives the open record, which is now whole, and opens the next if there is one. */
  close(next?: T): T | undefined {
    const whole = this.#first && { ...this.#first, text: this.#text };
    [this.#first, this.#text] = [next, next?.text ?? ''];
    return whole;
  }
}
