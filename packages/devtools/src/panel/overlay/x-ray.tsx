import type { MountedGate, Session } from '@rolecall/react/internal';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { Policy } from 'rolecall';
import { kindOf } from '../../gates/rows.ts';
import { topicLabel } from '../../labels.ts';
import { type Place, placesOf } from '../../page/fibers.ts';
import { type Box, boxOf, caretOf, isInView, rightEdge } from '../../page/measure.ts';
import { elementAt, outwardsFrom, parentOf } from '../../page/shadow-roots.ts';
import type { Picked } from './picker.tsx';
import { useMeasured } from './use-measured.ts';

interface XRayProps {
  policy: Policy;
  session: Session;
  mounted: readonly MountedGate[];
  /** While it is given, marks can be clicked. */
  onPick: ((picked: Picked) => void) | undefined;
}

/** Hidden gates that stand side by side, and so share a mark. */
interface Spot {
  readonly place: Place;
  readonly gates: MountedGate[];
}

interface Mark {
  readonly spot: number;
  readonly box: Box;
  /** Empty where it would cover another. */
  readonly label: string;
  readonly leftward: boolean;
}

const MAX_MARKS = 150;
const LABEL = { height: 18, perCharacter: 6.4, padding: 14 };

/** Marks where hidden content would be. Nothing is mounted to find out. */
export function XRay({ policy, session, mounted, onPick }: XRayProps): ReactNode {
  const spots = useMemo(
    () => spotsOf(placesOf(mounted).filter((place) => hides(place, session))),
    [mounted, session],
  );
  const marks = useMeasured(useCallback(() => marksOf(policy, spots), [policy, spots]));
  return marks.map(({ spot, box, label, leftward }) => (
    <div key={spot} className={`mark ${shapeOf(box)}`} style={box}>
      {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- Keyboards have the list of gates. */}
      <span
        className={`flag ${leftward ? 'leftward' : ''} ${onPick ? 'pickable' : ''}`}
        onClick={() => onPick?.({ name: 'the hidden content', gates: spots[spot]?.gates ?? [] })}
      >
        {label}
      </span>
    </div>
  ));
}

/** A line between inline things, a line between blocks, or a frame around a fallback. */
function shapeOf({ width, height }: Box): string {
  if (width === 0) return 'upright';
  return height === 0 ? 'flat' : 'frame';
}

/** Whether a `<Can>` or a form field is leaving its content out. */
function hides({ gate, nodes }: Place, { status, ability }: Session): boolean {
  const kind = kindOf(gate);
  // CASL's `Can` has no fallback, and its question does not say whether it has `not`.
  if (kind === 'casl') return nodes.length === 0;
  // A form field's first question is whether it can be read.
  const [question] = gate.questions;
  if (!question || (kind !== 'can' && kind !== 'not' && kind !== 'field')) return false;
  const { action, subject, ...options } = question;
  return status === 'loading' || ability.allows(action, subject, options) === (kind === 'not');
}

function spotsOf(places: readonly Place[]): Spot[] {
  const spots: Spot[] = [];
  for (const place of places) {
    const last = spots.at(-1);
    const isBeside =
      last?.place.parent === place.parent &&
      last.place.previous === place.previous &&
      last.place.nodes.length + place.nodes.length === 0;
    if (isBeside) last.gates.push(place.gate);
    else spots.push({ place, gates: [place.gate] });
  }
  return spots;
}

function marksOf(policy: Policy, spots: readonly Spot[]): Mark[] {
  const marks: Mark[] = [];
  const taken: Box[] = [];
  const edge = rightEdge();
  for (const [spot, { place, gates }] of spots.entries()) {
    if (marks.length === MAX_MARKS) break;
    // A fallback stands where the content would.
    const box = place.nodes[0] ? boxOf(place.nodes[0]) : caretOf(place);
    if (!box || !isInView(box) || isCovered(box, place)) continue;
    const { inverted, questions } = place.gate;
    const topic = questions[0] ? topicLabel(policy, questions[0]) : '';
    const label = `${inverted ? 'Not: ' : ''}${topic}${gates.length > 1 ? ` +${gates.length - 1}` : ''}`;
    const width = label.length * LABEL.perCharacter + LABEL.padding;
    const leftward = box.left + width > edge;
    const left = leftward ? box.left + box.width - width : box.left;
    const area = {
      left,
      top: box.top + (box.width > 0 ? 0 : box.height / 2),
      width,
      height: LABEL.height,
    };
    const fits = !taken.some((other) => overlap(other, area));
    if (fits) taken.push(area);
    marks.push({ spot, box, label: fits ? label : '', leftward });
  }
  return marks;
}

/** Whether something else, such as a modal or a fixed header, is drawn over the place. */
function isCovered({ left, top, height }: Box, { parent, nodes }: Place): boolean {
  const hit = elementAt(left + 1, top + height / 2);
  const owner = nodes[0]?.parentElement ?? parent;
  if (!hit || outwardsFrom(owner).includes(hit)) return false;
  return !outwardsFrom(hit).includes(parentOf(owner) ?? owner);
}

function overlap(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width && b.left < a.left + a.width && Math.abs(a.top - b.top) < a.height
  );
}
