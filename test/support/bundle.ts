import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { build } from 'vite';

/** What a production build of `source` ships, from the built package and without React. */
export async function bundle(source: string) {
  // Inside the package, so that `rolecall` resolves through its own `exports`.
  const entry = fileURLToPath(new URL('./entry.js', import.meta.url));
  const { output } = await build({
    configFile: false,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        enforce: 'pre',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: [/^react($|\/)/],
        preserveEntrySignatures: 'strict',
        tsconfig: false,
      },
    },
  });
  const code = output.map((chunk) => chunk.code).join('');
  return {
    code,
    bytes: gzipSync(code, { level: 9 }).length,
    modules: output.flatMap((chunk) => chunk.moduleIds),
  };
}

/** The gzipped bytes of `source` under each of two bundlers. */
export async function sizesOf(source: string) {
  const { outputFiles } = await esbuild({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    // Without this, the workspace's `paths` would lead to the source and not to the build.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  return {
    vite: (await bundle(source)).bytes,
    esbuild: gzipSync(outputFiles[0].contents, { level: 9 }).length,
  };
}

export const ESSENTIALS = `
  export { definePolicy } from 'rolecall';
  export { PermissionProvider, Can, useCan } from 'rolecall/react';
`;
