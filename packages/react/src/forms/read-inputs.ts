import { isPlain, toList } from '@rolecall/core/internal';
import { entriesOf, inKindsOf, isFormData } from './form-data.ts';
import { isNothing, isPosition, partOf, UNCLEAR_ROWS, type Values } from './form-values.ts';

/** A value, and what is left of its name: `items[0][price]` is `['items', '0', 'price']`. */
interface Input {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** What a form holds, with dotted and bracketed names made into nested objects and lists. */
export function readInputs(values: object, record?: Values): Values {
  if (!isFormData(values)) return nest(Object.entries(values));
  return inKindsOf([record], nest(entriesOf(values))) as Values;
}

function nest(entries: readonly [name: string, value: unknown][]): Values {
  const inputs = entries
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({ path: name.replaceAll(']', '').split(/[.[]/), value }));
  return assembleParts(groupByKey(inputs), undefined);
}

function groupByKey(inputs: readonly Input[]): Map<string, Input[]> {
  const groups = new Map<string, Input[]>();
  for (const { path, value } of inputs) {
    const [key, ...rest] = path;
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    group.push({ path: rest, value });
    groups.set(key, group);
  }
  return groups;
}

/** One value, from the inputs that name it or its parts. */
function assemble(inputs: readonly Input[]): unknown {
  const whole = inputs.findLast(({ path }) => path.length === 0)?.value;
  const groups = groupByKey(inputs);
  if (groups.size === 0) return whole;

  const unnumbered = groups.get('');
  groups.delete('');
  const parts = assembleParts(groups, whole);
  // Positions alone name some rows of a list. An array, or a name with `[]`, gives all of them.
  const isWholeList = unnumbered !== undefined || Array.isArray(whole);
  if (!isWholeList || !(unnumbered || Object.keys(parts).every(isPosition))) return parts;
  if (hasShortColumn(unnumbered ?? [])) return UNCLEAR_ROWS;
  return [...Object.values(parts), ...itemsOf(unnumbered ?? [])];
}

function assembleParts(groups: Map<string, Input[]>, whole: unknown): Values {
  const parts = Array.from(groups, ([key, inputs]) => [
    key,
    assemble([{ path: [], value: partOf(whole, key) }, ...inputs]),
  ]);
  const rest = isPlain(whole) || Array.isArray(whole) ? Object.entries(whole) : [];
  return Object.fromEntries([...rest, ...parts]);
}

/** Whether some rows have sent nothing for a name such as `items[][done]`, as an unticked box does. */
function hasShortColumn(inputs: readonly Input[]): boolean {
  const columns = inputs.filter(({ path }) => path.length > 0);
  return new Set(columns.map(({ value }) => toList(value).length)).size > 1;
}

/** The items that `tags[]` or `items[][name]` give. A blank one only says that the list is there. */
function itemsOf(inputs: readonly Input[]): unknown[] {
  const items: Input[][] = [];
  for (const { path, value } of inputs) {
    for (const [index, item] of toList(value).entries()) {
      items[index] = [...(items[index] ?? []), { path, value: item }];
    }
  }
  return items.map(assemble).filter((item) => !isNothing(item));
}
