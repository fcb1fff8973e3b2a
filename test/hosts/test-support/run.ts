import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, dirname } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** A folder to run commands in, and the Node executable that they find there. */
export interface Place {
  folder: string;
  node?: string;
  env?: Record<string, string>;
}

const FROM_THE_RUNNER = /^(VITEST|NODE_ENV$|NODE_PATH$|MODE$|TEST$|INIT_CWD$|p?npm_)/;
const REGISTRY_SETTING = /^p?npm_config_(registry|cache|userconfig)$/;

/** A user's shell: nothing in it leads back to this checkout's packages or to the test runner. */
function environment({ node = process.execPath, env }: Place) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !FROM_THE_RUNNER.test(name) || REGISTRY_SETTING.test(name),
  );
  const path = process.env.PATH.split(delimiter).filter((part) => !part.includes('node_modules'));
  return {
    ...Object.fromEntries(inherited),
    PATH: [dirname(node), ...path].join(delimiter),
    CI: 'true',
    NEXT_TELEMETRY_DISABLED: '1',
    STORYBOOK_DISABLE_TELEMETRY: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    ...env,
  };
}

function launch(place: Place, [command, ...args]: string[]) {
  const child = spawn(command, args, {
    cwd: place.folder,
    env: environment(place),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let text = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => (text += part));
  return { child, closed: once(child, 'close'), output: () => stripVTControlCharacters(text) };
}

/** Runs a command to its end, whatever its exit code. */
export async function attempt(place: Place, ...command: string[]) {
  const { closed, output } = launch(place, command);
  const [code] = await closed;
  return { code, output: output() };
}

/** Runs a command that must succeed, and returns what it printed. */
export async function run(place: Place, ...command: string[]) {
  const { code, output } = await attempt(place, ...command);
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${output}`);
  return output;
}

/** Starts a server, and waits until it prints its loopback address. */
export async function start(place: Place, ...command: string[]) {
  const { child, closed, output } = launch(place, command);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [address] = /http:\/\/(127\.0\.0\.1|localhost):\d+(?=\D)/.exec(output()) ?? [];
      if (address) resolve(address);
    });
    closed.then(() => reject(new Error(`${command.join(' ')} ended:\n${output()}`)), reject);
  });
  return {
    url,
    output,
    async stop() {
      child.kill();
      await closed;
    },
  };
}

/** For a server that cannot pick a port by itself. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(port);
}
