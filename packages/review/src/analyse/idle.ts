import type { Layer, Rule } from '@rolecall/core/internal';
import { append } from './access.ts';
import { widens } from './compare.ts';
import type { RulesOn } from './holders.ts';

/** What a list of rules stands between. */
export interface Surroundings {
  readonly denies: boolean;
  /** Denials that outrank the list. */
  readonly above: RulesOn;
  /** A rule is idle only if it changes nothing above each one of these. */
  readonly bases: readonly RulesOn[];
}

// Judging each rule beside all the others would take quadratic time. So only this many on a subject
// are looked at, in a way that can overlook an idle rule but never accuses a useful one.
const MAX_NEIGHBOURS = 50;

/**
 * The rules of a list, each as a layer of its own, that can all be removed with no change. Of two
 * that repeat each other, it is the later one.
 */
export function idleRules(
  { denies, above, bases }: Surroundings,
  layers: readonly Layer[],
  everything: RulesOn,
): Set<Layer> {
  const bySubject = new Map<string, Layer[]>();
  for (const layer of layers) for (const subject of layer.keys()) append(bySubject, subject, layer);
  const contexts = new Map(
    [...bySubject].map(([subject, peers]) => {
      // A denial does the most above a grant of everything, and a grant above nothing.
      const worst = denies ? everything(subject) : [];
      const own = bases.map((base) => base(subject));
      const context = {
        peers: peers.slice(0, MAX_NEIGHBOURS),
        higher: above(subject).slice(0, MAX_NEIGHBOURS),
        lowers: own.map((rules) => (rules.length > MAX_NEIGHBOURS ? worst : rules)),
      };
      return [subject, context];
    }),
  );

  const idle = new Set<Layer>();
  function isIdle(layer: Layer, rule: Rule): boolean {
    const { peers = [], higher = [], lowers = [] } = contexts.get(rule.subject) ?? {};
    const others = peers
      .filter((peer) => peer !== layer && !idle.has(peer))
      .flatMap((peer) => peer.get(rule.subject) ?? []);
    return lowers.every((lower) => {
      const without = [...higher, ...others, ...lower];
      const within = [...higher, rule, ...others, ...lower];
      const [less, more] = denies ? [within, without] : [without, within];
      return !rule.actions.some((action) => widens(less, more, action));
    });
  }
  for (const layer of [...layers].reverse()) {
    if ([...layer.values()].flat().every((rule) => isIdle(layer, rule))) idle.add(layer);
  }
  return idle;
}
