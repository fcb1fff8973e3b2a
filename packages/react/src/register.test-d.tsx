import { createRef } from 'react';
import { type CalendarRules, Can, Control, type FormAccess, FormField, filterMenu, findDenial, findMenuItem, type ListAccess, type MenuItem, type Requirement, RouteGuard, useAbility, useCalendarAccess, useCan, useDecision, useFormAccess, useListAccess, useMenu } from 'rolecall/react';
import { type Contract, calendarRules, type StaffMember, type totalaba } from 'rolecall/totalaba';
import { expectTypeOf } from 'vitest';

declare module 'rolecall/react' {
  interface Register {
    policy: typeof totalaba;
  }
}

declare const contract: Contract;
declare const staff: StaffMember[];

export function Gates() {
  useCan('signOff', 'Session', { record: { status: 'ready' } });
  useDecision('read', 'Student', { field: 'address.city' });
  // @ts-expect-error an action that the subject lacks
  useCan('signOff', 'Contract');
  // @ts-expect-error a misspelt subject
  useDecision('read', 'Students');
  // @ts-expect-error a value of the wrong type
  useCan('update', 'Contract', { record: { rate: 'high' } });
  // @ts-expect-error a misspelt field
  useAbility().allows('read', 'Student', { field: 'snn' });
  useCan([{ action: 'run', subject: 'Report' }]);
  // @ts-expect-error an action that the subject lacks
  useDecision({ anyOf: [{ action: 'run', subject: 'Student' }] });
  return (
    <>
      <Can action="update" subject="Contract" record={contract} field="rate" fallback={({ reason }) => reason}>
        {({ allowed }) => expectTypeOf(allowed).toBeBoolean()}
      </Can>
      {/* @ts-expect-error an action that the subject lacks */}
      <Can action="signOff" subject="Contract" />
      {/* @ts-expect-error a field of another subject */}
      <Can action="read" subject="Contract" field="ssn" />
      {/* @ts-expect-error a misspelt action */}
      <Control action="updat" subject="Contract"><button type="button">Edit</button></Control>
      <Can can={{ anyOf: [{ action: 'run', subject: 'Report' }, [{ action: 'update', subject: 'Contract', record: contract }]] }} />
      {/* @ts-expect-error an action that the subject lacks */}
      <Control can={[{ action: 'run', subject: 'Student' }]}><b /></Control>
      {/* @ts-expect-error a question and a requirement at once */}
      <Can action="read" subject="Student" can={[]} />
      {/* @ts-expect-error a record that the requirement would ignore */}
      <Can can={[]} record={contract} />
      {/* @ts-expect-error a misspelt prop */}
      <Can action="update" subject="Contract" recrod={contract} />
      <Can action="read" subject="Student" value="students" ref={createRef<HTMLElement>()} data-testid="tab" />
      <RouteGuard can={[{ action: 'run', subject: 'Report' }]} />
      {/* @ts-expect-error an action that the subject lacks */}
      <RouteGuard can={{ action: 'run', subject: 'Student' }} />
    </>
  );
}

interface Item extends MenuItem<typeof totalaba> {
  label: string;
  path?: string;
  children?: Item[];
}
declare const items: Item[];
interface Link extends MenuItem<typeof totalaba> {
  path: string;
}
declare const links: Link[];
declare const pages: (Link & { label: string })[];

export function Menus() {
  expectTypeOf(useMenu(items)).toEqualTypeOf<Item[]>();
  expectTypeOf(findMenuItem(items, (item) => item.path === '/')?.label).toEqualTypeOf<string | undefined>();
  // Neither type redeclares `children`, so a child may lack the path.
  expectTypeOf(findMenuItem(links, ({ path }) => path === '/')!.path).toEqualTypeOf<string | undefined>();
  expectTypeOf(findMenuItem(pages, ({ path }) => path === '/')!.path).toEqualTypeOf<string | undefined>();
  expectTypeOf(findMenuItem(pages, (item) => 'path' in item && item.path === '/')!.can).toExtend<Requirement<typeof totalaba>>();
  // @ts-expect-error no item has this key
  findMenuItem(links, ({ href }) => href === '/');
  const group = findMenuItem([{ path: '/a', children: [{ path: '/b' }] }], ({ path }) => path === '/b');
  expectTypeOf(group?.can).toExtend<Parameters<typeof RouteGuard>[0]['can']>();
  const inline = useMenu([
    { label: 'Home' },
    { label: 'Work', children: [{ label: 'Sessions', can: { action: 'read', subject: 'Session' } }] },
  ]);
  expectTypeOf(inline[0]?.label).toEqualTypeOf<'Home' | 'Work' | undefined>();
  // @ts-expect-error a misspelt subject, at depth
  useMenu([{ label: 'Work', children: [{ label: 'Sessions', can: { action: 'read', subject: 'Sesion' } }] }]);
}

export function FormsListsAndCalendars() {
  const list = useListAccess('StaffMember', staff);
  expectTypeOf(list.rows[0]?.values.payRate).toEqualTypeOf<number | undefined>();
  expectTypeOf(list.columns(['name', 'payRate'])).toEqualTypeOf<('name' | 'payRate')[]>();
  list.columns([{ field: 'name', title: 'Name' }, { title: 'Actions' }]);
  // @ts-expect-error a misspelt column
  list.columns([{ field: 'nmae' }]);
  // @ts-expect-error an action that the subject lacks
  list.rows[0]?.can('signOff');
  expectTypeOf(useCalendarAccess(calendarRules).assignees(staff)[0]?.name).toEqualTypeOf<string | undefined>();

  const form = useFormAccess('Contract', { record: contract });
  // @ts-expect-error a field of another subject
  form.field('ssn');
  return (
    <>
      <FormField form={form} name="rate">{({ props }) => <input {...props} />}</FormField>
      {/* @ts-expect-error a field of another subject */}
      <FormField form={form} name="ssn">{() => null}</FormField>
    </>
  );
}

export function TypesOfAPolicy() {
  type Policy = typeof totalaba;
  const form: FormAccess<Policy['$types'], 'Contract'> = useFormAccess('Contract');
  const list: ListAccess<Policy['$types'], 'StaffMember', StaffMember> = useListAccess('StaffMember', staff);
  const rules: CalendarRules<Policy['$types']> = calendarRules;
  const can: Requirement<Policy> = [{ action: 'manage', subject: 'Student' }, { action: 'read', subject: 'all' }];
  const menu: MenuItem<Policy>[] = [{ can }];
  useCan(can);
  useMenu(menu);
  filterMenu(useAbility(), menu);
  findDenial(useAbility(), can);
  expectTypeOf(<RouteGuard can={can}><Can action="manage" subject="all" /></RouteGuard>);
  // @ts-expect-error an action that no subject has
  expectTypeOf(<Can action="fly" subject="all" />);
  useCan({ action: 'manage', subject: 'all' });
  useCan('manage', 'Student');
  useCalendarAccess(rules);
  // @ts-expect-error a field of another subject
  form.field('ssn');
  // @ts-expect-error an action that the subject lacks
  list.rows[0]?.can('signOff');
  // @ts-expect-error an action that the subject lacks
  const item: MenuItem<Policy> = { can: { action: 'run', subject: 'Student' } };
  return <Can can={item.can ?? can}><FormField form={form} name="rate">{() => null}</FormField></Can>;
}
