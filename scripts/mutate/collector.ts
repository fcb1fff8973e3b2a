// Stands in for Vitest's runner, which takes seconds to start. The assertions are Vitest's own.
// They look for the state of a worker, and need nothing in it.
const state = { config: { expect: {} }, environment: {}, metaEnv: process.env };
Object.assign(globalThis, { __vitest_worker__: state });

export const { expect, vi } = await import('vitest');

type Body = (...values: unknown[]) => unknown;
type Declare = (name: string, body: Body) => unknown;

/** The tests and hooks of the file that was imported last, in their order. */
export const collected: Record<'tests' | 'beforeAll' | 'beforeEach' | 'afterEach', Body[]> = {
  tests: [],
  beforeAll: [],
  beforeEach: [],
  afterEach: [],
};

function withEach(declare: Declare): Declare {
  const each = (rows: readonly unknown[]) => (name: string, body: Body) => {
    const areLists = rows.every(Array.isArray);
    for (const row of rows) declare(name, () => (areLists ? body(...(row as [])) : body(row)));
  };
  return Object.assign(declare, { each });
}

export const describe = withEach((_, body) => body());
export const test = withEach((_, body) => collected.tests.push(body));
export const beforeAll = (body: Body): number => collected.beforeAll.push(body);
export const beforeEach = (body: Body): number => collected.beforeEach.push(body);
export const afterEach = (body: Body): number => collected.afterEach.push(body);
