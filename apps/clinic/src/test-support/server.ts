import dayjs from 'dayjs';
import { totalaba } from 'rolecall/totalaba';
import { createDatabase } from '../data/database.ts';
import { createReads } from '../data/reads.ts';
import { seed } from '../data/seed/index.ts';
import { createMemoryStorage } from '../data/storage.ts';
import { createWrites } from '../data/writes.ts';

/** A Wednesday. */
export const TODAY = '2026-03-04T10:20';

export function openDatabase(storage = createMemoryStorage()) {
  return createDatabase(seed(dayjs(TODAY)), storage);
}

/** The data layer as one user meets it. Its reads are of the data as it is now. */
export function serverFor(profile: object, database = openDatabase()) {
  const ability = totalaba.abilityFor(profile);
  return {
    ...createReads(ability, database.getSnapshot().tables),
    ...createWrites(ability, database, () => dayjs(TODAY)),
    stored: () => database.getSnapshot().tables,
  };
}

export function custom(basedOn: string, access: object) {
  return { id: 'staff-4', group: 'custom', custom: { basedOn, ...access } };
}
