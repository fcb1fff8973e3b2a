import { ESSENTIALS, sizesOf } from '../support/bundle.ts';

export async function size() {
  console.log('\nBytes, minified and gzipped, without React');
  const sources = {
    'definePolicy, provider, Can, useCan': ESSENTIALS,
    'of which CASL': `export { Ability, ForbiddenError } from '@casl/ability'; export { AbilityProvider } from '@casl/react';`,
    'the same with fromCasl': `export { fromCasl } from 'rolecall/casl'; export { PermissionProvider, Can, useCan } from 'rolecall/react';`,
    'all of rolecall and rolecall/react': `export * from 'rolecall'; export * from 'rolecall/react';`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const { vite, esbuild } = await sizesOf(source);
    console.log(`  ${name}: Vite ${vite}, esbuild ${esbuild}`);
  }
}
