// Threads that share the blocks of a large file with the main one.
import { Worker } from 'node:worker_threads';
import type { BlockSpec, Stretch } from '../ingest/fast/block-rewriter.ts';

interface Helper {
  readonly worker: Worker;
  readonly waiting: ((stretches: Stretch[] | undefined) => void)[];
  isReady: boolean;
}

/** A thread has one block in hand and one to come. */
export const BLOCKS_EACH = 2;

export class BlockPool {
  readonly #helpers: Helper[];

  /** A thread that cannot start, as in a bundle that lacks its file, leaves its blocks to the main one. */
  constructor(spec: BlockSpec, count: number, waitsForStart: boolean) {
    this.#helpers = Array.from({ length: count }, () => {
      const worker = new Worker(new URL('./block-worker.js', import.meta.url), {
        workerData: spec,
        execArgv: [],
      });
      const helper: Helper = { worker, waiting: [], isReady: waitsForStart };
      worker.on('message', (stretches: Stretch[] | null) =>
        stretches ? helper.waiting.shift()!(stretches) : (helper.isReady = true),
      );
      worker.on('error', () => {
        helper.isReady = false;
        for (const resolve of helper.waiting.splice(0)) resolve(undefined);
      });
      return helper;
    });
  }

  /** Nothing, if every thread is busy. */
  take(bytes: Uint8Array, length: number): Promise<Stretch[] | undefined> | undefined {
    const helper = this.#helpers.find(({ isReady, waiting }) => isReady && waiting.length < BLOCKS_EACH);
    helper?.worker.postMessage({ buffer: bytes.buffer, length });
    return helper && new Promise((resolve) => helper.waiting.push(resolve));
  }

  close(): void {
    for (const { worker } of this.#helpers) void worker.terminate();
  }
}
