import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import type { Arguments, Command, Format, Report } from './command.ts';
import { diffCommand } from './diff-command.ts';
import { explainCommand } from './explain-command.ts';
import { lines, plain } from './formats.ts';
import { lintCommand } from './lint-command.ts';
import { matrixCommand } from './matrix-command.ts';

const COMMANDS = new Map<string, Command>([
  ['matrix', matrixCommand],
  ['explain', explainCommand],
  ['diff', diffCommand],
  ['lint', lintCommand],
]);

// Every option is read as a list, so that one given twice is noticed instead of overwritten.
const VALUES = { type: 'string', multiple: true } as const;
const OPTIONS = {
  as: VALUES,
  subject: VALUES,
  ignore: VALUES,
  record: VALUES,
  field: VALUES,
  format: VALUES,
  'fail-on': VALUES,
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const REPEATABLE = new Set(['as', 'subject', 'ignore']);

const OVERVIEW = `Usage: rolecall <command> <policy> [options]

Reviews a Rolecall policy.

Commands:
  matrix   What each group may do with each subject.
  explain  Who may do one thing, why, and what it would take.
  diff     What is gained and lost between two policies or two users.
  lint     Likely mistakes in a policy.

Examples:
  rolecall matrix src/policy.js --format markdown
  rolecall explain src/policy.js approve Invoice --as clerk
  rolecall diff old.json new.json --fail-on widening
  rolecall lint src/policy.js

"rolecall <command> --help" lists a command's options; "rolecall --version" prints the version.`;

const FOOTER = `<policy>  A JSON file, "-" for standard input, or a module: a path or a package entry, which is run.
          Add #name to pick one of several exports.
<who>     A group's name, or a profile: a JSON file, JSON text, or module#name. For several groups, or
          a group in some places: '{"id":"u1","group":[{"group":"editor","in":{"projects":["p1"]}}]}'

Exit code: 0 for fine, 1 for findings, 2 for bad input or for what cannot be told.`;

/** What a command line prints, and its exit code. */
export interface Outcome {
  readonly code: 0 | 1 | 2;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a command line. Whatever goes wrong becomes one line and the exit code 2. */
export async function run(argv: readonly string[]): Promise<Outcome> {
  try {
    const { output, failed, caveat } = await dispatch(argv);
    return { code: failed ? 1 : 0, stdout: output, stderr: caveat ? lines(caveat) : '' };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { code: 2, stdout: '', stderr: lines(`rolecall: ${plain(message)}`) };
  }
}

function parse(argv: readonly string[]): ReturnType<typeof parseArgs<ParseConfig>> {
  try {
    return parseArgs({ args: [...argv], options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.\s/);
    throw new Error(`${cause}. See "rolecall --help".`, { cause: error });
  }
}

interface ParseConfig {
  options: typeof OPTIONS;
  allowPositionals: true;
}

async function dispatch(argv: readonly string[]): Promise<Report> {
  const { values, positionals: words } = parse(argv);
  const { help, version, ...options } = values;
  const asksHelp = help || words[0] === 'help' || argv.length === 0;
  const [name = '', ...positionals] = words[0] === 'help' ? words.slice(1) : words;
  const command = COMMANDS.get(name);
  if (version) {
    const manifest = createRequire(import.meta.url)('rolecall/package.json') as { version: string };
    return { output: lines(manifest.version), failed: false };
  }
  if (asksHelp && (command || name === '')) {
    const text = command ? `Usage: ${command.usage}\n\n${command.help}` : OVERVIEW;
    return { output: lines(text, '', FOOTER), failed: false };
  }
  if (!command) {
    const problem = name ? `unknown command ${JSON.stringify(name)}` : 'no command was given';
    throw new Error(`${problem}. Valid: ${[...COMMANDS.keys()].join(', ')}.`);
  }

  checkArguments(name, command, positionals, options);
  const format = (options.format?.[0] ?? 'text') as Format;
  if (!command.formats.includes(format)) {
    const valid = command.formats.join(', ');
    throw new Error(`${name} has no format ${JSON.stringify(format)}. Valid: ${valid}.`);
  }
  return command.run({
    positionals,
    format,
    as: options.as ?? [],
    subject: options.subject ?? [],
    ignore: options.ignore ?? [],
    record: options.record?.[0],
    field: options.field?.[0],
    'fail-on': options['fail-on']?.[0],
  });
}

function checkArguments(
  name: string,
  command: Command,
  positionals: readonly string[],
  options: Readonly<Record<string, readonly string[]>>,
): void {
  const [fewest, most] = command.positionals;
  if (positionals.length < fewest || positionals.length > most) {
    const problem = positionals.length < fewest ? 'few' : 'many';
    throw new Error(`too ${problem} arguments. Usage: ${command.usage}`);
  }
  for (const [option, given] of Object.entries(options)) {
    if (option !== 'format' && !command.options.includes(option as keyof Arguments)) {
      throw new Error(`${name} does not take --${option}. Usage: ${command.usage}`);
    }
    if (given.length > 1 && !REPEATABLE.has(option)) {
      throw new Error(`--${option} is given twice.`);
    }
  }
  const all = [...positionals, ...Object.values(options).flat()];
  if (all.includes('')) throw new Error('an argument is empty.');
  if (all.indexOf('-') !== all.lastIndexOf('-')) {
    throw new Error('only one argument can be "-", standard input.');
  }
}
