import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A text as the release wrote it. */
export const sample = (name: string) =>
  readFileSync(join(import.meta.dirname, '../samples', name), 'utf8');
