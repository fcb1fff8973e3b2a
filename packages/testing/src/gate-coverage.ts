import { declaredGroups } from '@rolecall/core/internal';
import { listGates, type PermissionStore } from '@rolecall/react/internal';
import {
  type Coverage,
  coverageMarkdown,
  coverageOf,
  outlineOf,
  type Sighting,
  sightingsOf,
} from '@rolecall/review/internal';
import { act, render } from '@testing-library/react';
import type { ReactNode } from 'react';
import type { Policy, PolicyTypes } from 'rolecall';
import { createHarness, type HarnessOptions } from './harness.ts';
import { profileOf, type TestUser } from './profile.ts';
import type { RenderAsResult } from './render-as.ts';

/** The options of `gateCoverage`. */
export interface GateCoverageOptions<T extends PolicyTypes = PolicyTypes>
  extends Pick<HarnessOptions, 'wrapper'> {
  /** Who to render as, by the name to show. Default: a plain member of each group. */
  readonly profiles?: Readonly<Record<string, TestUser<T>>> | undefined;
  /**
   * Runs after each render, with the names of the user and the screen: wait for data here, or open a
   * dialog. The gates from before it and from after it both count.
   */
  readonly ready?: ((view: RenderAsResult<T>, name: string, screen: string) => unknown) | undefined;
}

/** The result of `gateCoverage`. */
export interface GateCoverage extends Coverage {
  /** The report that the Storybook addon exports. */
  readonly markdown: string;
}

/**
 * Renders each screen as each group, and holds what they ask against the policy. What is asked
 * straight of `useAbility()`, or through CASL's `Can`, counts too.
 *
 * @example
 * const { unknown, markdown } = await gateCoverage(policy, { Inbox: <Inbox />, Team: <Team /> });
 * @throws if a screen throws, with its name and the user's, or if no screen has a gate.
 */
export function gateCoverage<T extends PolicyTypes>(
  policy: Policy<T>,
  screens: Readonly<Record<string, ReactNode>>,
  options?: GateCoverageOptions<NoInfer<T>>,
): Promise<GateCoverage>;
export async function gateCoverage(
  policy: Policy,
  screens: Readonly<Record<string, ReactNode>>,
  options: GateCoverageOptions = {},
): Promise<GateCoverage> {
  const users = options.profiles
    ? Object.entries(options.profiles)
    : declaredGroups(policy).map(({ group, label }) => [label, group] as const);
  const signedIn = users
    .map(([name, user]) => [name, profileOf(user)] as const)
    .filter(([, profile]) => profile);
  if (signedIn.length === 0) throw new Error('gateCoverage needs a profile that is signed in.');
  const outline = outlineOf(policy, Object.fromEntries(signedIn));

  async function visit(screen: string, name: string, user: TestUser): Promise<Sighting[]> {
    const { wrapper, setProfile, getStore } = createHarness(policy, user, options, true);
    const view = render(screens[screen], { wrapper });
    try {
      const first = look(getStore());
      await options.ready?.({ ...view, setProfile }, name, screen);
      await act(async () => {});
      return [...first, ...look(getStore())];
    } finally {
      view.unmount();
      view.container.remove();
    }
  }

  const seen: [string, Sighting[]][] = [];
  for (const screen of Object.keys(screens)) {
    const sightings: Sighting[] = [];
    for (const [name, user] of users) {
      try {
        sightings.push(...(await visit(screen, name, user)));
      } catch (cause) {
        const message = cause instanceof Error ? cause.message : String(cause);
        throw new Error(`The screen "${screen}" failed as ${name}: ${message}`, { cause });
      }
    }
    seen.push([screen, sightings]);
  }
  if (seen.every(([, sightings]) => sightings.length === 0)) {
    throw new Error(
      'gateCoverage found no gates. If they mount later, wait for them in `ready`. If a screen has a PermissionProvider of its own, render what is inside it.',
    );
  }
  const coverage = coverageOf(outline, seen);
  return { ...coverage, markdown: coverageMarkdown(coverage) };
}

function look(store: PermissionStore | undefined): Sighting[] {
  if (!store) return [];
  const questions = listGates(store).flatMap((gate) => gate.questions);
  return sightingsOf(questions, store.session().ability);
}
