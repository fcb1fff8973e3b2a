import { parsePolicy } from 'rolecall';
import { totalaba } from 'rolecall/totalaba';
import { expectTypeOf } from 'vitest';
import { diff, lint, type MatrixRow, matrix, whatItWouldTake, whoCan } from './index.ts';

type Group = keyof typeof totalaba.groups;

expectTypeOf(matrix(totalaba)[0]?.group).toEqualTypeOf<Group | undefined>();
expectTypeOf(whoCan(totalaba, { action: 'signOff', subject: 'Session' })[0]?.group).toEqualTypeOf<Group | undefined>();
matrix(totalaba) satisfies MatrixRow[];
whoCan(totalaba, { action: 'manage', subject: 'Student', field: 'ssn' });
whatItWouldTake(totalaba, {}, { action: 'read', subject: 'all' });
// @ts-expect-error Students are not signed off.
whoCan(totalaba, { action: 'signOff', subject: 'Student' });
// @ts-expect-error There is no such field.
whatItWouldTake(totalaba, {}, { action: 'read', subject: 'Student', field: 'snn' });

const untyped = parsePolicy('{}');
whoCan(untyped, { action: 'any', subject: 'Any' });
diff({ policy: totalaba }, { policy: untyped });
lint(totalaba);
