import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject } from '@rolecall/core/internal';

/** Whether an argument is written as a path, so that it cannot be a package or a group. */
export function isPath(name: string): boolean {
  return /^(\.{1,2}$|\.{0,2}[\\/]|[a-z]:[\\/])/i.test(name);
}

/** Imports a file, or a package entry as the current folder would. */
export async function loadModule(name: string): Promise<Record<string, unknown>> {
  const isFile = /\.[cm]?[jt]sx?$/.test(name) && existsSync(name);
  if (!isFile && isPath(name)) throw new Error('no such file.');
  const url = isFile ? pathToFileURL(resolve(name)).href : resolvePackage(name);
  try {
    return (await import(url)) as Record<string, unknown>;
  } catch (error) {
    throw new Error(describeFailure(error), { cause: error });
  }
}

function resolvePackage(name: string): string {
  // Only a name of a package: `import` would also run a `data:` URL.
  if (!name.includes(':')) {
    // The command's own entries come second, so that they work where the package is not installed.
    for (const find of [resolveFromHere, (own: string): string => import.meta.resolve(own)]) {
      try {
        return find(name);
      } catch {}
    }
  }
  throw new Error('no such file, and no installed package has this entry.');
}

// Node can resolve an import only from the importing file, so a process in this folder is asked.
function resolveFromHere(name: string): string {
  const script = 'process.stdout.write(import.meta.resolve(process.argv[1]))';
  return execFileSync(process.execPath, ['--input-type=module', '-e', script, '--', name], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

function describeFailure(error: unknown): string {
  const { code, message = String(error) } = isObject(error) ? error : {};
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    return `Node ${process.versions.node} cannot import this kind of file. Node 22.18 and later import .ts files; otherwise set NODE_OPTIONS=--import=tsx, or give a .js or .json file.`;
  }
  return `it failed to load: ${String(message)}`;
}

/** The export at a dotted path, such as `profiles.editor`. */
export function exportAt(exports: Record<string, unknown>, path: string): unknown {
  return path.split('.').reduce<unknown>((value, step) => {
    const names = isObject(value) ? Object.keys(value) : [];
    if (names.includes(step)) return (value as Record<string, unknown>)[step];
    throw new Error(`nothing is exported as "${step}". Valid: ${names.join(', ') || 'none'}.`);
  }, exports);
}
