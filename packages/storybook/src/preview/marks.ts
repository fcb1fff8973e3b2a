// Which parts of a pane to outline, and what to call each.
import { boxOf, kindOf, type Place, topicLabel } from '@rolecall/devtools/internal';
import type { Policy, Question } from 'rolecall';
import { disagreements, type GateAnswer, keyOf, recordName } from '../compare/answers.ts';

export type Tone = 'hidden' | 'locked' | 'extra' | 'pointed';

/** An outline around `nodes` or, where there are none, a line at the place where they would be. */
export interface Mark {
  readonly tone: Tone;
  readonly word: string;
  /** What it is about. Empty where the part itself says so. */
  readonly names: readonly string[];
  readonly place: Place;
  readonly nodes: readonly Node[];
}

interface Asked {
  readonly place: Place;
  readonly question: Question;
}

const TONES = {
  Hidden: 'hidden',
  Denied: 'hidden',

  Locked: 'locked',
  Extra: 'extra',
  Unlocked: 'extra',
} as const;

/** A mark for each gate that answers otherwise than the baseline's does. */
export function differenceMarks(
  policy: Policy,
  places: readonly Place[],
  own: readonly GateAnswer[],
  baseline: readonly GateAnswer[],
): Mark[] {
  const theirs = new Map(baseline.map((gate) => [gate.key, gate]));
  const disputes = new Map(
    own.map((gate) => {
      const other = theirs.get(gate.key);
      return [gate.key, { gate, records: other && disagreements(gate, other) }];
    }),
  );
  const found = askedIn(places, (question) =>
    Boolean(disputes.get(keyOf(question))?.records?.has(recordName(question))),
  );

  const marks: (Mark & { names: string[] })[] = [];
  for (const asked of found) {
    const { place, question } = asked;
    const { gate, records } = disputes.get(keyOf(question))!;
    const [ours, usual] = [gate.verdicts[recordName(question)], records?.get(recordName(question))];
    const hasLess = ours === 'no' || usual === 'yes';
    const word = wordFor(asked, hasLess);
    const nodes = hasLess ? drawn(place) : narrowed(policy, asked);
    // A field that is hidden is locked too, which goes without saying.
    if (word === 'Locked' && nodes.length === 0) continue;
    // One outline serves every question that has the same to say of the same part.
    const same = marks.find(
      (mark) =>
        mark.word === word &&
        mark.nodes[0] === nodes[0] &&
        (nodes[0] || isSameSpot(mark.place, place)),
    );
    const mark = same ?? { tone: TONES[word], word, names: [], place, nodes };
    if (!same) marks.push(mark);
    const name = nameOf(policy, asked);
    const namesItself = mark.tone !== 'hidden' && nodes.length > 0 && isExact(asked);
    if (!namesItself && !mark.names.includes(name)) mark.names.push(name);
  }
  return marks;
}

/** A mark for each gate that asks one of these questions. */
export function pointedMarks(
  policy: Policy,
  places: readonly Place[],
  keys: readonly string[],
): Mark[] {
  return askedIn(places, (question) => keys.includes(keyOf(question))).map((asked) => ({
    tone: 'pointed',
    word: '',
    names: [],
    place: asked.place,
    nodes: narrowed(policy, asked),
  }));
}

/**
 * Where the chosen questions are asked. A hook stands for its whole component, so it gives way to a
 * gate inside it that asks about the same action, such as a form to its fields.
 */
function askedIn(places: readonly Place[], isChosen: (question: Question) => boolean): Asked[] {
  const all = places.flatMap((place) =>
    place.gate.questions.filter(isChosen).map((question) => ({ place, question })),
  );
  const isInside = (inner: Place, outer: Place): boolean =>
    outer.nodes.some((node) => node.contains(inner.nodes[0] ?? inner.parent));
  const holds = (outer: Place, inner: Place): boolean =>
    isInside(inner, outer) && !isInside(outer, inner);
  const givesWay = (outer: Asked, inner: Asked): boolean =>
    inner.question.action === outer.question.action &&
    inner.question.subject === outer.question.subject &&
    (isExact(inner) ? isInside(inner.place, outer.place) : holds(outer.place, inner.place));
  // An ability that is asked above other gates is most likely a layer of data, and draws nothing itself.
  const isLayer = ({ place }: Asked): boolean =>
    place.gate.kind === 'ability' &&
    places.some((other) => other.gate.kind !== 'ability' && holds(place, other));
  // Each event of a calendar may ask all that the calendar does.
  const isEcho = ({ place }: Asked): boolean =>
    place.gate.kind === 'calendar' &&
    places.some((other) => other.gate.kind === 'calendar' && holds(other, place));
  const drawing = all.filter((asked) => !isLayer(asked) && !isEcho(asked));
  return drawing.filter(
    (outer) => isExact(outer) || !drawing.some((inner) => givesWay(outer, inner)),
  );
}

/** Whether a gate draws just what its question is about. */
function isExact({ place }: Asked): boolean {
  return ['can', 'not', 'casl', 'control', 'field'].includes(kindOf(place.gate));
}

/** What a gate does to its part of the page, as far as its kind tells. */
function wordFor({ place, question }: Asked, isDenied: boolean): keyof typeof TONES {
  const kind = kindOf(place.gate);
  const locks =
    kind === 'control' || (['form', 'field'].includes(kind) && question.action !== 'read');
  if (locks) return isDenied ? 'Locked' : 'Unlocked';
  if (kind === 'not') return isDenied ? 'Extra' : 'Hidden';
  if (!isDenied) return drawn(place).length > 0 ? 'Extra' : 'Hidden';
  const leavesOut = kind === 'menu' || (kind === 'list' && !('record' in question));
  return leavesOut || drawn(place).length === 0 ? 'Hidden' : 'Denied';
}

/** The shortest name that is clear beside the thing itself: a field's, or a menu item's subject's. */
function nameOf(policy: Policy, { place, question }: Asked): string {
  const label = topicLabel(policy, question);
  if (question.field !== undefined) return label.split(' › ').at(-1) ?? label;
  const isLink = place.gate.kind === 'menu' && question.action === 'read';
  return (isLink && policy.subjects[question.subject]?.label) || label;
}

function isSameSpot(a: Place, b: Place): boolean {
  return a.parent === b.parent && a.previous === b.previous;
}

function drawn({ nodes }: Place): Node[] {
  return nodes.filter((node) => boxOf(node));
}

/** A menu or a list draws many things. The one that bears the question's name is the one meant. */
function narrowed(policy: Policy, asked: Asked): Node[] {
  const nodes = drawn(asked.place);
  if (!['menu', 'list'].includes(asked.place.gate.kind)) return nodes;
  const name = nameOf(policy, asked).toLowerCase();
  const named = nodes
    .flatMap((node) => (node instanceof Element ? [...node.querySelectorAll('*')] : []))
    .find((element) => element.textContent?.trim().toLowerCase() === name && boxOf(element));
  return named ? [named] : nodes;
}
