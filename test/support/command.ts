import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
export const FIXED = ['--zone', 'UTC', '--now', '2024-05-15T10:30:00Z'];

/** Runs the built command at a fixed moment in UTC. Later flags override those. */
export function tempogram([command, ...rest], input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, command, ...FIXED, ...rest], {
    input,
    maxBuffer: 2 ** 28,
  });
  return { status, bytes: stdout, out: String(stdout), err: String(stderr) };
}

/** A folder that lasts for one test. The result gives a path in it, and writes the file if there is content. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'tempogram-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export const lines = (...all) => all.map((line) => `${line}\n`).join('');

/** Skips a test that drives the command through a POSIX shell, where there is none. */
export const needShell = ({ skip }) => skip(!!spawnSync('sh', ['-c', ':']).error, 'this machine has no sh');
