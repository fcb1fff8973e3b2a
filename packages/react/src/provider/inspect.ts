// What tools learn of the gates. An app without tools imports none of it.
import type { Ability } from 'rolecall';
import { WatchedAbility } from './inspect-ability.ts';
import { questionsOfCall, withSubjectName } from './inspect-questions.ts';
import type { Gate, GateDescription, PermissionStore } from './store.ts';

/** A mounted gate. */
export interface MountedGate extends Omit<GateDescription, 'kind'> {
  /** `ability` is asked straight of `useAbility()`, and `casl` through CASL's `Can` or hook. */
  readonly kind: GateDescription['kind'] | 'ability' | 'casl';
  /** What a tool finds its component by: the `dispatch` that React holds for it, or see `readIn`. */
  readonly read: unknown;
  /** CASL's `Can` has no hook of ours. Given its props, this gives the `read` of its gate. */
  readonly readIn?: ((props: Readonly<Record<string, unknown>>) => unknown) | undefined;
}

const listeners = new WeakMap<PermissionStore, Set<() => void>>();
const watchedByStandIn = new WeakMap<object, WatchedAbility>();

/**
 * The gates that are mounted and not hidden, in the order they mounted. What is asked straight of an
 * ability is among them once `watchAbilities` or `watchGates` has been called.
 */
export function listGates(store: PermissionStore): MountedGate[] {
  const own = [...store.gates]
    .filter(({ isVisible }) => isVisible)
    .sort((a, b) => a.state.order - b.state.order)
    .flatMap(gatesOf);
  const watched = watchedForCasl(store);
  return watched ? [...own, ...caslGates(watched)] : own;
}

function gatesOf({ describe, input, answer, rerender: read }: Gate): MountedGate[] {
  if (describe) {
    const { questions, ...description } = describe(input);
    return [{ ...description, questions: questions.map(withSubjectName), read }];
  }
  const watched = watchedByStandIn.get(answer as object);
  if (watched?.isShared) return caslGates(watched);
  const questions = watched?.notes.questions ?? [];
  return questions.length > 0 ? [{ kind: 'ability', questions, read }] : [];
}

/** The ability that the provider gives to CASL's components. */
function watchedForCasl(store: PermissionStore): WatchedAbility | undefined {
  const standIn = store.getState().lend?.(store.session().ability, store);
  return standIn && watchedByStandIn.get(standIn);
}

/** One for each different question, however many components ask it. */
function caslGates({ notes, ability }: WatchedAbility): MountedGate[] {
  function readIn(props: Readonly<Record<string, unknown>>): unknown {
    const action = props.I ?? props.do;
    if (action === undefined) return undefined;
    const about = props.of ?? props.a ?? props.an ?? props.this ?? props.on;
    const [question] = questionsOfCall(ability, 'can', [action, about, props.field]);
    return question && notes.find(question);
  }
  return notes.questions.map((question) => ({
    kind: 'casl',
    questions: [question],
    read: question,
    readIn,
  }));
}

/**
 * From now on, `useAbility()` and CASL's components get a stand-in for the ability that notes their
 * questions. Those that are mounted render again, so call it in an effect.
 */
export function watchAbilities(store: PermissionStore): void {
  if (store.getState().lend) return;
  const lent = new WeakMap<object, WeakMap<Ability, WatchedAbility>>();

  function lend(ability: Ability, asker: object): Ability {
    const own = lent.get(asker) ?? new WeakMap<Ability, WatchedAbility>();
    const watched = own.get(ability) ?? new WatchedAbility(ability, () => store.watcher?.());
    lent.set(asker, own.set(ability, watched));
    watchedByStandIn.set(watched.standIn, watched);
    // A component borrows at each render, which is when it asks about the records that it has now.
    if (asker !== store && !watched.isShared) watched.notes.startRound();
    return watched.standIn;
  }

  store.setState({ lend });
  const { ability } = store.session();
  for (const gate of store.gates) if (gate.answer === ability) gate.rerender();
}

/** Drops the questions of CASL's components that have unmounted. It may render the others again. */
export async function dropUnmounted(store: PermissionStore): Promise<void> {
  // An older @casl/react is given the result of `useAbility()` through a context of its own.
  const ofHooks = Array.from(store.gates, ({ answer }) => watchedByStandIn.get(answer as object));
  const watched = [watchedForCasl(store), ...ofHooks].filter((found) => !!found);
  await Promise.all(watched.map((each) => each.askAgainIfOutdated()));
}

/**
 * Calls `onChange`, in a microtask, after gates have mounted, rendered, unmounted or met a change of
 * profile. A render may be split over many tasks, so throttle any costly work. Call it in an effect.
 */
export function watchGates(store: PermissionStore, onChange: () => void): () => void {
  const own = listeners.get(store) ?? new Set();
  listeners.set(store, own.add(onChange));
  let queued = false;
  store.watcher ??= () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      if (own.size > 0) void dropUnmounted(store);
      for (const listener of own) listener();
    });
  };
  watchAbilities(store);
  void dropUnmounted(store);
  return () => {
    own.delete(onChange);
    if (own.size === 0) store.watcher = undefined;
  };
}
