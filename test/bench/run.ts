// Runs the benchmarks on the built package: all of them, or those named, as in `bench checkField`.
import { cpus } from 'node:os';
import { JSDOM } from 'jsdom';

// React and the provider look at these as they load, so the benchmarks are imported afterwards.
process.env.NODE_ENV = 'production';
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });

const { checkByType, checkField, checkContract, filterSessions, perRequest } = await import(
  './checks.ts'
);
const { rowGates } = await import('./gates.ts');
const { growth, memory } = await import('./growth.ts');
const { manyRules, sharedList, manyPlaces } = await import('./scale.ts');
const { product } = await import('./product.ts');
const { throughFromCasl } = await import('./from-casl.ts');
const { size } = await import('./size.ts');
const { paint } = await import('./paint.ts');
const all = {
  checkByType,
  checkField,
  checkContract,
  filterSessions,
  rowGates,
  perRequest,
  manyRules,
  sharedList,
  manyPlaces,
  product,
  throughFromCasl,
  growth,
  memory,
  size,
  paint,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);
const unknown = names.find((name) => !(name in all));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Valid: ${Object.keys(all).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.log('A ratio is that side’s time over the first side’s.');
for (const name of names) await all[name]();
