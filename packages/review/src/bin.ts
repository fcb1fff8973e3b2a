#!/usr/bin/env node
import { run } from './cli/run.ts';

// What a policy module prints as it loads must not end up in the JSON or the CSV.
console.log = console.error;
console.info = console.error;

const { code, stdout, stderr } = await run(process.argv.slice(2));
process.exitCode = code;
// A reader that stops early, as `head` does, is not a fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`rolecall: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? code : 2);
});
process.stderr.write(stderr, () => {
  // A policy module may have left a timer or a connection open.
  process.stdout.write(stdout, (error) => error || process.exit());
});
