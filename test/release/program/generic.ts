// Wrappers that serve any policy, as a design system would write them.
import type { Ability, ActionName, FieldName, PolicyTypes, Question, SubjectName } from 'rolecall';
import {
  type CalendarRules,
  type FormAccess,
  filterMenu,
  findDenial,
  type ListRow,
  type MenuItem,
  type Requirement,
} from 'rolecall/react';

export function isEditable<T extends PolicyTypes, S extends SubjectName<T>>(
  form: FormAccess<T, S>,
  name: FieldName<T, S>,
) {
  return form.field(name).state === 'editable';
}

export function actionsOn<T extends PolicyTypes, S extends SubjectName<T>>(
  row: ListRow<T, S, object>,
  actions: ActionName<T, S>[],
) {
  return actions.filter((action) => row.can(action));
}

export function either<T extends PolicyTypes>(a: Question<T>, b: Question<T>): Requirement<T> {
  return { anyOf: [a, b] };
}

export function openedBy<T extends PolicyTypes>(
  rules: CalendarRules<T>,
  calendar: Question<T>,
): CalendarRules<T> {
  return { ...rules, calendar };
}

export function split<T extends PolicyTypes>(
  ability: Ability<T>,
  items: MenuItem<T>[],
  can: Requirement<T>,
) {
  return [
    filterMenu(ability, items),
    items.map((item) => findDenial(ability, item.can)),
    findDenial(ability, can),
  ];
}

export function itemFor<T extends PolicyTypes>(can: Question<T>): MenuItem<T> {
  return { can, children: [{ can: [can] }] };
}

export function requirementOf<T extends PolicyTypes>(item: MenuItem<T>): Requirement<T> {
  return item.can ?? [];
}
