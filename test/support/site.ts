import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { preview } from 'vite';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Serves a folder on a free loopback port. Unknown paths get its index.html, as a router needs. */
export async function serve(folder: string, { base = '/', headers = {} } = {}) {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    base,
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  return { url: server.resolvedUrls.local[0], folder, close: () => server.close() };
}

/** Builds a Vite project into a temporary folder, and serves it. `development` keeps the devtools. */
export async function buildAndServe(
  project: string,
  mode: 'development' | 'production',
  options = {},
) {
  const folder = mkdtempSync(join(tmpdir(), 'rolecall-site-'));
  const build = spawnSync(
    process.execPath,
    [
      join(root, 'node_modules/vite/bin/vite.js'),
      'build',
      project,
      '--mode',
      mode,
      '--outDir',
      folder,
      '--emptyOutDir',
    ],
    { cwd: root, env: { ...process.env, NODE_ENV: mode }, encoding: 'utf8' },
  );
  if (build.status !== 0)
    throw new Error(`${project} did not build:\n${build.stdout}${build.stderr}`);
  const site = await serve(folder, options);
  return {
    ...site,
    async close() {
      await site.close();
      rmSync(folder, { recursive: true });
    },
  };
}
