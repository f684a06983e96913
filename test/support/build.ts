import { execSync } from 'node:child_process';

/** The tests of the command and of the package run what is built, so it must be fresh. */
export default function build() {
  if (!process.env.SKIP_BUILD) execSync('npm run build', { stdio: 'pipe' });
}
