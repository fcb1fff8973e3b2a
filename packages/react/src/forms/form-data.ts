// A plain form sends only text, and nothing at all for a box that is not ticked.
import { append, isObject, isPlain, toList } from '@rolecall/core/internal';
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

/** A checkbox by itself, with a value of its own. The record tells whether it is a tick or that value. */
class LoneBox {
  readonly isTicked: boolean;
  readonly sent: unknown;

  constructor(isTicked: boolean, sent: unknown) {
    this.isTicked = isTicked;
    this.sent = sent;
  }
}

export function isFormData(values: unknown): values is PlainForm {
  return isFormElement(values) || typeof (values as FormData | undefined)?.getAll === 'function';
}

function isFormElement(values: unknown): values is HTMLFormElement {
  return typeof HTMLFormElement !== 'undefined' && values instanceof HTMLFormElement;
}

/** Each name with its value. A name that is repeated holds a list. */
export function entriesOf(form: PlainForm): Entry[] {
  if (isFormElement(form)) {
    const sent = new Map(entriesOf(new FormData(form)));
    for (const [name, inputs] of choicesIn(form))
      sent.set(name, readChoice(name, inputs, sent.get(name) ?? ''));
    return [...sent];
  }
  // React adds inputs of its own for a server action.
  const names = [...new Set(form.keys())].filter((name) => !name.startsWith('$ACTION_'));
  return names.map((name) => {
    // A file input with no file chosen still sends one, without a name.
    const all = form.getAll(name).filter((value) => typeof value === 'string' || value.name !== '');
    return [name, all.length > 1 ? all : all[0]];
  });
}

/** The inputs that send nothing when nothing is chosen, by name. */
function choicesIn(form: HTMLFormElement): Map<string, HTMLInputElement[]> {
  const choices = new Map<string, HTMLInputElement[]>();
  for (const input of form.elements as Iterable<HTMLInputElement>) {
    const isChoice = input.type === 'checkbox' || input.type === 'select-multiple';
    if (isChoice && input.name && !input.matches(':disabled')) append(choices, input.name, input);
  }
  return choices;
}

/** What the inputs of one name show, which may be more than they have `sent`. */
function readChoice(name: string, inputs: HTMLInputElement[], sent: unknown): unknown {
  if (inputs.some(({ type }) => type !== 'checkbox')) return sent;
  const ticks = inputs.map(({ checked }) => checked);
  const isList = name.includes('[]');
  if (inputs.every(({ value }) => value === 'on' || value === 'true'))
    return isList ? ticks : ticks.at(-1);
  return isList || ticks.length > 1 ? sent : new LoneBox(ticks.includes(true), sent);
}

/** One of the values, if they are all of one kind. Rows such as settings may each hold another. */
function sampleOf(stored: readonly unknown[]): unknown {
  const values = stored.filter((value) => value !== undefined && value !== null);
  return values.every((value) => typeof value === typeof values[0]) ? values[0] : undefined;
}

/**
 * Reads text as a tick, a list or "none" where the record shows that it is one. Other text stays text.
 * Rows may have moved, so `stored` is what every row holds in this place.
 */
export function inKindsOf(stored: readonly unknown[], given: unknown): unknown {
  const sample = sampleOf(stored);
  if (given instanceof LoneBox)
    return typeof sample === 'boolean' ? given.isTicked : inKindsOf(stored, given.sent);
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
