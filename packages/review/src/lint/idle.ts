import { append, modelOf, type Rule } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { widens } from '../analyse/compare.ts';
import { everything, type Holding, holdingOf, stack } from '../analyse/holders.ts';
import { writtenWith } from '../analyse/wildcards.ts';
import type { RuleList, WrittenRule } from './lists.ts';

// Judging each rule beside all the others would take quadratic time. So only this many on a subject
// are looked at, in a way that can overlook an idle rule but never accuses a useful one.
const MAX_NEIGHBOURS = 50;

/** What stands around a list's rules on one subject. */
interface Neighbours {
  readonly higher: readonly Rule[];
  readonly peers: readonly WrittenRule[];
  readonly lowers: readonly (readonly Rule[])[];
}

function neighboursBySubject(policy: Policy, list: RuleList): Map<string, Neighbours> {
  const peersBySubject = new Map<string, WrittenRule[]>();
  for (const written of list.rules) {
    for (const subject of written.layer.keys()) append(peersBySubject, subject, written);
  }
  const neighbours = new Map<string, Neighbours>();
  for (const [subject, peers] of peersBySubject) {
    // A denial does the most above a grant of everything, and a grant above nothing.
    const worst = list.denies ? everything(modelOf(policy))(subject) : [];
    neighbours.set(subject, {
      higher: list.above(subject).slice(0, MAX_NEIGHBOURS),
      peers: peers.slice(0, MAX_NEIGHBOURS),
      lowers: list.bases
        .map((base) => base(subject))
        .map((rules) => (rules.length > MAX_NEIGHBOURS ? worst : rules)),
    });
  }
  return neighbours;
}

/** The rules of a list that can all be removed with no change. Of two alike, it is the later one. */
export function idleRules(policy: Policy, list: RuleList): Set<WrittenRule> {
  const neighbours = neighboursBySubject(policy, list);
  const idle = new Set<WrittenRule>();

  function isIdleOn(subject: string, written: WrittenRule): boolean {
    const { higher, peers, lowers } = neighbours.get(subject)!;
    const own = stack(written.layer)(subject);
    const others = stack(
      ...peers.filter((peer) => peer !== written && !idle.has(peer)).map(({ layer }) => layer),
    )(subject);
    return lowers.every((lower) => {
      const without = holdingOf(policy, subject, { rules: [...higher, ...others, ...lower] });
      const within = holdingOf(policy, subject, {
        rules: [...higher, ...own, ...others, ...lower],
      });
      return !own[0] || !makesDifference(own[0], without, within);
    });
  }

  for (const written of [...list.rules].reverse()) {
    if ([...written.layer.keys()].every((subject) => isIdleOn(subject, written))) idle.add(written);
  }
  return idle;
}

function makesDifference(rule: Rule, without: Holding, within: Holding): boolean {
  const { actions, denies, wildcards = [] } = rule;
  const gains = (less: Holding, more: Holding): boolean =>
    actions.some((action) => widens(less, more, action));
  if (denies) return gains(within, without);
  if (gains(without, within)) return true;
  // A question on `manage` or `all` needs a grant that is written so.
  return (
    wildcards.length > 0 && gains(writtenWith(wildcards, without), writtenWith(wildcards, within))
  );
}
