// A plain form sends only text, and nothing at all for a box that is not ticked.
import { isObject, isPlain, toList } from '@rolecall/core/internal';
import { isBlank, partOf } from './form-values.ts';

type Entry = [name: string, value: unknown];

/** `URLSearchParams` passes for `FormData` here. */
type PlainForm = FormData | HTMLFormElement;

const TICKS = new Map<unknown, boolean>([
  ['on', true],
  ['true', true],
  ['1', true],
  ['off', false],
  ['false', false],
  ['0', false],
]);

export function isFormData(values: unknown): values is PlainForm {
  return isFormElement(values) || typeof (values as FormData | undefined)?.getAll === 'function';
}

function isFormElement(values: unknown): values is HTMLFormElement {
  return typeof HTMLFormElement !== 'undefined' && values instanceof HTMLFormElement;
}

/** Each name with its value. A name that is repeated holds a list. */
export function entriesOf(form: PlainForm): Entry[] {
  if (isFormElement(form)) {
    const data = new FormData(form);
    return [...entriesOf(data), ...choicesOf(form, data)];
  }
  // React adds inputs of its own for a server action.
  const names = [...new Set(form.keys())].filter((name) => !name.startsWith('$ACTION_'));
  return names.map((name) => {
    // A file input with no file chosen still sends one, without a name.
    const all = form.getAll(name).filter((value) => typeof value === 'string' || value.name !== '');
    return [name, all.length > 1 ? all : all[0]];
  });
}

/** What the elements show and their data does not: a tick or none, and a choice of nothing. */
function choicesOf(form: HTMLFormElement, data: FormData): Entry[] {
  return Array.from(form.elements as Iterable<HTMLInputElement>).flatMap((input): Entry[] => {
    const { name, type, value, checked } = input;
    const isChoice = type === 'checkbox' || type === 'select-multiple';
    if (!isChoice || name === '' || input.matches(':disabled')) return [];
    if (type === 'checkbox' && (value === 'on' || value === 'true')) return [[name, checked]];
    return data.has(name) ? [] : [[name, '']];
  });
}

/**
 * Reads text as a tick, a list or "none" where the record shows that it is one. Other text stays text.
 * Rows may have moved, so `stored` is what every row holds in this place, and the first value decides.
 */
export function inKindsOf(stored: readonly unknown[], given: unknown): unknown {
  const sample = stored.find((value) => value !== undefined && value !== null);
  // A hidden input before a checkbox gives the name twice once the box is ticked.
  const last = toList(given).at(-1);
  if (typeof sample === 'boolean' && TICKS.has(last)) return TICKS.get(last);

  const items = stored.filter(Array.isArray).flat();
  if (Array.isArray(given)) return given.map((item) => inKindsOf(items, item));
  if (isPlain(given)) {
    const storedAt = (key: string): unknown[] =>
      Array.isArray(sample) ? items : stored.map((whole) => partOf(whole, key));
    return Object.fromEntries(
      Object.entries(given).map(([key, part]) => [key, inKindsOf(storedAt(key), part)]),
    );
  }

  if (typeof given !== 'string') return given;
  if (Array.isArray(sample) && !items.some(isObject)) return isBlank(given) ? [] : [given];
  const holdsNoText = ['number', 'boolean'].includes(typeof sample) || sample instanceof Date;
  return holdsNoText && isBlank(given) ? null : given;
}
