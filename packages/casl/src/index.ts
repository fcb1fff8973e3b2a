export { fromCasl } from './from-casl.ts';
export type { CaslProfile, FromCaslOptions } from './types.ts';
