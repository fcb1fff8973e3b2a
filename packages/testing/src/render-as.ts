import {
  type RenderHookOptions,
  type RenderHookResult,
  type RenderOptions,
  type RenderResult,
  render,
  renderHook,
} from '@testing-library/react';
import type { ReactNode } from 'react';
import type { Policy, PolicyTypes } from 'rolecall';
import { createHarness, type HarnessOptions } from './harness.ts';
import type { TestUser } from './profile.ts';

/** What the helpers add to the result of Testing Library. */
type ProfileControl<T extends PolicyTypes> = {
  /** Changes the profile as your back end would. Components keep their state. */
  readonly setProfile: (user: TestUser<T>) => void;
};

/** The options of `renderAs`: those of Testing Library's `render`, and `onError`. */
export interface RenderAsOptions
  extends Omit<RenderOptions, 'wrapper' | 'queries'>,
    HarnessOptions {}

/** The result of `renderAs`: that of Testing Library's `render`, and `setProfile`. */
export type RenderAsResult<T extends PolicyTypes = PolicyTypes> = RenderResult & ProfileControl<T>;

/**
 * Renders beneath a `PermissionProvider`, as a member of a group or as a profile.
 * @throws ProfileError if the profile is wrong and there is no `onError`.
 */
export function renderAs<T extends PolicyTypes>(
  policy: Policy<T>,
  user: TestUser<NoInfer<T>>,
  ui: ReactNode,
  options?: RenderAsOptions,
): RenderAsResult<T>;
export function renderAs(
  policy: Policy,
  user: TestUser,
  ui: ReactNode,
  options: RenderAsOptions = {},
): RenderAsResult {
  const { wrapper, setProfile } = createHarness(policy, user, options);
  const own: Omit<RenderOptions, 'queries'> = { ...options, wrapper };
  return { ...render(ui, own), setProfile };
}

/**
 * Runs a hook beneath a `PermissionProvider`, as a member of a group or as a profile.
 * @throws ProfileError if the profile is wrong and there is no `onError`.
 */
export function renderHookAs<T extends PolicyTypes, Result, Props>(
  policy: Policy<T>,
  user: TestUser<NoInfer<T>>,
  hook: (props: Props) => Result,
  options?: Omit<RenderHookOptions<Props>, 'wrapper' | 'queries'> & HarnessOptions,
): RenderHookResult<Result, Props> & ProfileControl<T>;
export function renderHookAs(
  policy: Policy,
  user: TestUser,
  hook: (props: unknown) => unknown,
  options: HarnessOptions = {},
): RenderHookResult<unknown, unknown> & ProfileControl<PolicyTypes> {
  const { wrapper, setProfile } = createHarness(policy, user, options);
  return { ...renderHook(hook, { ...options, wrapper }), setProfile };
}
