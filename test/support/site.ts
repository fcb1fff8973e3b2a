import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildOnce } from './build-once.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Serves a folder on a free loopback port. Unknown paths get its index.html, as a router needs. */
export async function serve(folder: string, { base = '/', headers = {} } = {}) {
  // Not at the top, since many tests want only `root`.
  const { preview } = await import('vite');
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    base,
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  // Vite would compress each response anew, which only costs time on one machine.
  server.httpServer.prependListener(
    'request',
    (request) => delete request.headers['accept-encoding'],
  );
  return { url: server.resolvedUrls.local[0], folder, close: () => server.close() };
}

/** Serves a build of a Vite project, made once for the whole run. `development` keeps the devtools. */
export async function buildAndServe(
  project: string,
  mode: 'development' | 'production',
  options = {},
) {
  const folder = await buildOnce(`${project} for ${mode}`, (output) =>
    runTool(
      'vite/bin/vite.js',
      ['build', project, '--mode', mode, '--outDir', output, '--logLevel', 'error'],
      { NODE_ENV: mode },
    ),
  );
  return serve(folder, options);
}

/** The folder of a static Storybook, built once for the whole run. */
export function buildStorybook(configDir: string) {
  return buildOnce(`The Storybook of ${configDir}`, (output) =>
    runTool('storybook/dist/bin/dispatcher.js', [
      'build',
      '--config-dir',
      configDir,
      '--output-dir',
      output,
      '--quiet',
    ]),
  );
}

function runTool(bin: string, args: string[], variables = {}) {
  // Under Vitest's own variables, a tool would build for a test run.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV$|MODE$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...variables };
  return promisify(execFile)(process.execPath, [join(root, 'node_modules', bin), ...args], {
    cwd: root,
    env,
  });
}
