'use client';

import { createContext, type ReactElement, type ReactNode, useContext, useMemo } from 'react';
import { PermissionProvider } from 'rolecall/react';
import { type Globals, PARAMETER } from '../constants.ts';
import { labelOf } from '../describe.ts';
import { readSetup } from '../setup.ts';
import type { RolecallParameters } from '../types.ts';
import { resolveView } from '../view.ts';
import { useDocsGlobals } from './docs-globals.ts';
import { PANE_ROLE } from './isolate-pane.ts';
import { OverviewReporter } from './overview-reporter.ts';
import { PaneReporter } from './pane-reporter.ts';
import { PanelReporter } from './panel-reporter.ts';

/** What the addon reads of Storybook's story context. */
interface StoryContext {
  readonly id: string;
  readonly viewMode?: string;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly globals: Globals;
  readonly storyGlobals?: Globals;
}

/** The profile that puts the provider in each state with no user. */
const ABSENT = { loading: undefined, signedOut: null, invalid: {} };

/** The id of the story that already has its provider. */
const Provided = createContext<string | undefined>(undefined);

/**
 * The addon's decorator. Storybook puts the decorators of your preview file outside those of addons:
 * if one of yours uses a gate, list this after it.
 */
export function withRolecall(Story: () => ReactNode, context: StoryContext): ReactElement {
  return (
    <StoryProvider context={context}>
      <Story />
    </StoryProvider>
  );
}

function StoryProvider(props: { context: StoryContext; children: ReactNode }): ReactNode {
  const { id, viewMode, parameters, globals, storyGlobals } = props.context;
  const given = parameters[PARAMETER] as RolecallParameters | undefined;
  const setup = useMemo(() => readSetup(given), [given]);
  const docsGlobals = useDocsGlobals();
  const isProvided = useContext(Provided) === id;
  if (!setup || isProvided) return props.children;

  const view = resolveView(setup, { ...globals, ...docsGlobals, ...storyGlobals }, storyGlobals);
  if (view.problem) {
    // A wrong pin is a fault in the story, and must fail its test. A stale link is nobody's fault.
    if (view.pinned) throw new Error(`The globals of this story are wrong. ${view.problem}`);
    return <Notice problem={view.problem} />;
  }
  const hasManager = viewMode === 'story' && !parameters.__isPortableStory && !docsGlobals;
  return (
    <PermissionProvider
      policy={setup.policy}
      formatReason={given?.formatReason}
      profile={view.absence ? ABSENT[view.absence] : view.profile}
      onError={(cause) => {
        // Unless it was asked for, an invalid profile is a team's own `abilityFor` that has thrown.
        if (view.absence) return;
        const message = `The policy gave no ability for ${labelOf(setup, view)}. ${cause.message}`;
        throw new Error(message, { cause });
      }}
    >
      <Provided.Provider value={id}>{props.children}</Provided.Provider>
      {hasManager && !PANE_ROLE && <PanelReporter storyId={id} />}
      {hasManager && PANE_ROLE === 'compare' && <PaneReporter />}
      {hasManager && PANE_ROLE === 'overview' && <OverviewReporter setup={setup} view={view} />}
    </PermissionProvider>
  );
}

const NOTICE_STYLE = {
  maxWidth: 520,
  margin: '48px auto',
  padding: '4px 20px',
  border: '1px solid #e0b252',
  borderRadius: 8,
  background: '#fff8e6',
  color: '#4a3500',
  font: '14px/1.5 system-ui, sans-serif',
  overflowWrap: 'anywhere',
} as const;

function Notice({ problem }: { problem: string }): ReactNode {
  return (
    <div role="alert" style={NOTICE_STYLE}>
      <p>
        <strong>Rolecall cannot tell whom to show this story to.</strong>
      </p>
      <p>{problem}</p>
      <p>Choose a group in the toolbar.</p>
    </div>
  );
}
