import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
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

export const ESSENTIALS = `
  export { definePolicy } from 'rolecall';
  export { PermissionProvider, Can, useCan } from 'rolecall/react';
`;
