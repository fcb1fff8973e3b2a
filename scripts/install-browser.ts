import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.ts';

function run(command: string): boolean {
  console.log(`No browser was found for the tests. Running: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

function install(): boolean {
  if (findBrowser()) return true;
  if (process.getuid?.() === 0) run('apt-get update -qq && apt-get install -y -qq chromium');
  if (findBrowser()) return true;
  return run('playwright install chromium') && findBrowser() !== undefined;
}

try {
  if (!install()) {
    throw new Error(
      [
        'The tests need Chromium or Chrome, and none could be installed. Do one of these:',
        '  Debian:    sudo apt-get install chromium',
        '  elsewhere: npx playwright install --with-deps chromium',
        '  or set CHROMIUM_PATH to the executable of a browser that you have.',
      ].join('\n'),
    );
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
