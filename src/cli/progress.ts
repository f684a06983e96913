const WIDTH = 30;
const QUIET_MILLISECONDS = 500;
const FRAME_MILLISECONDS = 100;

/** A progress bar on standard error, once work has gone on for a while, if a person is there to see it. */
export class Progress {
  readonly #isWanted: boolean;
  #nextFrame = performance.now() + QUIET_MILLISECONDS;
  #isShown = false;

  constructor(writesToStdout: boolean) {
    this.#isWanted = process.stderr.isTTY && !(writesToStdout && process.stdout.isTTY);
  }

  /** `share` is absent where the size of the input is unknown. */
  show(count: number, share: number | undefined): void {
    if (!this.#isWanted || performance.now() < this.#nextFrame) return;
    this.#nextFrame = performance.now() + FRAME_MILLISECONDS;
    const filled = Math.round(Math.min(share ?? 0, 1) * WIDTH);
    const bar =
      share === undefined
        ? ''
        : `[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${Math.round(Math.min(share, 1) * 100)}%  `;
    process.stderr.write(`\r${bar}${count.toLocaleString('en-US')} lines`);
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}
