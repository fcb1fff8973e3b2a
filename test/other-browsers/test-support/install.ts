import { spawnSync } from 'node:child_process';

/** Each program that the journey runs, and the Debian package that has it. */
const PACKAGES = {
  'firefox-esr': 'firefox-esr',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
};

export function pathOf(program: keyof typeof PACKAGES) {
  return spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).stdout.trim();
}

function missingPackages() {
  return Object.entries(PACKAGES)
    .filter(([program]) => !pathOf(program))
    .map(([, name]) => name)
    .join(' ');
}

/** Installs the browsers, as root. A browser that is missing is a failure, never a skipped test. */
export function setup() {
  if (missingPackages() && process.getuid?.() === 0) {
    const install = `apt-get install -y -qq --no-install-recommends ${missingPackages()}`;
    spawnSync(`apt-get update -qq && ${install}`, {
      shell: true,
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  if (missingPackages()) {
    throw new Error(`These tests need Debian, and: sudo apt-get install ${missingPackages()}`);
  }
}
