import { join, posix } from 'node:path';
import { API, SignatureKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import manifest from '../../package.json' with { type: 'json' };

const root = join(import.meta.dirname, '../..');

/** Members of members are followed this far, which reaches `CalendarRules.event.startField`. */
const DEPTH = 2;

/**
 * What a program can name in the built package, a line each: entries, exports, their members, the
 * options and props of functions, and the texts that a member may hold.
 */
export function listSurface(): string[] {
  const entries = Object.entries(manifest.exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([subpath, file]) => [
      posix.join('rolecall', subpath),
      join(root, file.replace(/js$/, 'd.ts')),
    ]);
  const api = new API({ cwd: root });
  try {
    const options = { strict: true, types: [] };
    const program = api.createProgram(
      entries.map(([, file]) => file),
      options,
    );
    const { checker } = program.getProject();
    const lines = entries.flatMap(([entry, file]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(file));
      const exports = checker.getExportsOfModule(module);
      return [
        entry,
        ...exports.flatMap((each) => linesOfExport(checker, `${entry} ${each.name}`, each)),
      ];
    });
    return [...new Set(lines)].sort();
  } finally {
    api.close();
  }
}

function linesOfExport(checker, name, exported): string[] {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const lines = [];
  if (symbol.flags & SymbolFlags.Type) {
    lines.push(
      `${name} (type)`,
      ...linesOfType(checker, name, checker.getDeclaredTypeOfSymbol(symbol), DEPTH),
    );
  }
  if (symbol.flags & SymbolFlags.Value) {
    lines.push(
      `${name} (value)`,
      ...linesOfType(checker, name, checker.getTypeOfSymbol(symbol), DEPTH),
    );
  }
  return lines;
}

function linesOfType(checker, name, type, depth): string[] {
  if (type.flags & TypeFlags.Union) {
    return type.getTypes().flatMap((member) => linesOfType(checker, name, member, depth));
  }
  if (type.flags & TypeFlags.StringLiteral) return [`${name} = '${type.value}'`];
  if (depth === 0 || !(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];

  const members = checker
    .getPropertiesOfType(type)
    .filter(isOurs)
    .flatMap((member) => {
      const path = `${name}.${member.name}`;
      return [path, ...linesOfType(checker, path, checker.getTypeOfSymbol(member), depth - 1)];
    });
  const parameters = checker.getSignaturesOfType(type, SignatureKind.Call).flatMap((signature) =>
    signature.getParameters().flatMap((parameter, index) => {
      const path = `${name}(${index + 1})`;
      return [path, ...linesOfType(checker, path, checker.getTypeOfSymbol(parameter), 1)];
    }),
  );
  return [...members, ...parameters];
}

/** What React, CASL and the language declare changes with their releases, not with ours. */
function isOurs({ declarations }) {
  return !declarations.some(({ path }) => /node_modules|lib\.[\w.]*d\.ts$/.test(path));
}
