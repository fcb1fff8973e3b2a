import { bundle, ESSENTIALS } from '../support/bundle.ts';

export async function size() {
  console.log('\nMinified by Vite and gzipped, without React');
  const sources = {
    'definePolicy, provider, Can, useCan': ESSENTIALS,
    'of which CASL': `export { Ability, ForbiddenError } from '@casl/ability'; export { AbilityProvider } from '@casl/react';`,
    'all of rolecall and rolecall/react': `export * from 'rolecall'; export * from 'rolecall/react';`,
  };
  for (const [name, source] of Object.entries(sources)) {
    console.log(`  ${name}: ${(await bundle(source)).bytes.toLocaleString('en')} bytes`);
  }
}
