// A thread that rewrites blocks.
import { parentPort, workerData } from 'node:worker_threads';
import { BlockRewriter, type BlockSpec } from '../ingest/fast/block-rewriter.ts';
import { getZone } from '../zone/lookup.ts';

const rewriter = new BlockRewriter(workerData as BlockSpec, getZone);

parentPort!.on('message', ({ buffer, length }: { buffer: SharedArrayBuffer; length: number }) =>
  parentPort!.postMessage(rewriter.rewrite(new Uint8Array(buffer), length)),
);
parentPort!.postMessage(null);
