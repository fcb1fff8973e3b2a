import dayjs, { type Dayjs } from 'dayjs';
import { createContext, type ReactNode, useContext, useMemo, useSyncExternalStore } from 'react';
import { useAbility } from 'rolecall/react';
import type { Database } from './database.ts';
import { createReads, type Reads } from './reads.ts';
import { createWrites, type Writes } from './writes.ts';

/** All that a component can reach of the data. */
export interface Api extends Reads, Writes {
  readonly now: () => Dayjs;
  readonly reset: () => void;
  /** Why changes are not being saved. */
  readonly storageProblem: string | undefined;
}

const ApiContext = createContext<Api | null>(null);

interface DataProviderProps {
  database: Database;
  /** Stops the clock at this time. */
  today?: string | undefined;
  children: ReactNode;
}

/**
 * Stands in for a server. The API is made from the current ability while rendering, so a change of
 * user reaches the data and the gates in one render, and nothing is cached for the user before.
 */
export function DataProvider({ database, today, children }: DataProviderProps): ReactNode {
  const ability = useAbility();
  const { tables, problem } = useSyncExternalStore(
    database.subscribe,
    database.getSnapshot,
    database.getSnapshot,
  );
  const api = useMemo(() => {
    const now = (): Dayjs => dayjs(today);
    return {
      ...createReads(ability, tables),
      ...createWrites(ability, database, now),
      now,
      reset: database.reset,
      storageProblem: problem,
    };
  }, [ability, database, tables, problem, today]);
  return <ApiContext value={api}>{children}</ApiContext>;
}

export function useApi(): Api {
  const api = useContext(ApiContext);
  if (!api) throw new Error('useApi needs a <DataProvider> above it.');
  return api;
}
