import type { Ability } from 'rolecall';
import { Notes } from './inspect-notes.ts';
import { questionsOfCall } from './inspect-questions.ts';

type Listener = (event: object) => void;

/** An ability's stand-in, which answers as it does and notes what it is asked. */
export class WatchedAbility {
  readonly notes = new Notes();
  readonly standIn: Ability;
  /** Whether CASL's components have been given it, which an app may do through a context of its own. */
  isShared = false;
  readonly ability: Ability;
  readonly #onChange: () => void;
  /** CASL's components and hook each listen for `updated`, for as long as they are mounted. */
  readonly #listeners = new Set<Listener>();
  #rules: { readonly of: Ability['rules']; readonly copy: Ability['rules'] } | undefined;
  #state: 'current' | 'outdated' | 'asking' = 'current';
  #hasGivenRules = false;
  #lastMethod = '';

  constructor(ability: Ability, onChange: () => void) {
    this.ability = ability;
    this.#onChange = onChange;
    // A method keeps its identity, since it may be among the dependencies of an effect.
    const methods = new Map<string, unknown>();
    this.standIn = new Proxy(ability, {
      get: (_, key) => {
        if (key === 'rules') {
          this.#hasGivenRules = true;
          return this.#currentRules();
        }
        const value: unknown = Reflect.get(ability, key);
        if (typeof value !== 'function' || typeof key !== 'string' || key === 'constructor') {
          return value;
        }
        if (!methods.has(key)) methods.set(key, (...args: unknown[]) => this.#call(key, args));
        return methods.get(key);
      },
    });
  }

  /**
   * CASL's components share one ability, so nothing tells whose questions went with one that has
   * unmounted. Those that remain are told that the rules are new, and so ask again.
   */
  async askAgainIfOutdated(): Promise<void> {
    if (this.#state !== 'outdated') return;
    this.#state = 'asking';
    this.#rules = undefined;
    this.notes.startRound();
    const event = { rules: this.#currentRules(), target: this.standIn };
    for (const listener of this.#listeners) listener(event);
    // React has rendered them by the next task.
    await new Promise((resolve) => setTimeout(resolve));
    this.notes.dropEarlierRounds();
    this.#state = 'current';
    this.#onChange();
  }

  #currentRules(): Ability['rules'] {
    const { rules } = this.ability;
    if (this.#rules?.of !== rules) this.#rules = { of: rules, copy: [...rules] };
    return this.#rules.copy;
  }

  #call(method: string, args: unknown[]): unknown {
    const questions = questionsOfCall(this.ability, method, args);
    // In @casl/react 7, whatever listens reads `rules`. An older `Can` listens just before it asks, but
    // an older hook listens only to the ability that it mounted with, and so may never ask again.
    const isRepeatable = this.#hasGivenRules || this.#lastMethod === 'on';
    this.#lastMethod = method;
    for (const question of questions) this.notes.add(question, isRepeatable);
    if (questions.length > 0) this.#onChange();
    const result = Reflect.apply(Reflect.get(this.ability, method), this.ability, args);
    const isListening = method === 'on' && args[0] === 'updated';
    return isListening ? this.#follow(args[1] as Listener, result as () => void) : result;
  }

  #follow(listener: Listener, unsubscribe: () => void): () => void {
    this.#listeners.add(listener);
    this.isShared = true;
    return () => {
      unsubscribe();
      this.#listeners.delete(listener);
      // Asking again may itself remount components, which must not start another round.
      if (this.#state === 'current') this.#state = 'outdated';
      this.#onChange();
    };
  }
}
