import { isFromCasl } from '@rolecall/core/internal';
import { createSession, type Session } from '@rolecall/react/internal';
import type { Policy, PolicyTypes, Profile } from 'rolecall';
import { tidy } from '../editor/profile-edits.ts';
import { toJsonText } from '../editor/profile-json.ts';
import { fitsPersona, readProfile } from '../editor/read-profile.ts';
import type { AnyPersona, AnyProfile } from '../persona.ts';
import type { PersonaName } from './format.ts';

/** Who the app is shown as: a profile, or one of the two states that have none. */
export type Override<T extends PolicyTypes = PolicyTypes> = Profile<T> | 'loading' | 'signedOut';

/** An override under any policy. */
export type AnyOverride = AnyProfile | 'loading' | 'signedOut';

/** More JSON than this leaves too little of a link's 8 kB for the address. */
const MAX_INLINE_BYTES = 4000;

export function sessionFor(policy: Policy, override: AnyOverride): Session {
  if (override === 'loading') return createSession(policy, undefined);
  return createSession(policy, override === 'signedOut' ? null : override);
}

/** The override that reproduces a session. An invalid profile has none. */
function overrideOf({ status, ability }: Session): AnyOverride | undefined {
  if (ability.profile) return tidy(ability.profile);
  return status === 'loading' || status === 'signedOut' ? status : undefined;
}

/** What links and storage hold of a session. A persona is named where its profile is large, or may hold rules. */
export function sharedAs(
  policy: Policy,
  session: Session,
  personas: readonly AnyPersona[] = [],
): AnyOverride | PersonaName | undefined {
  const override = overrideOf(session);
  if (typeof override !== 'object') return override;
  const isLarge = new Blob([toJsonText(override)]).size > MAX_INLINE_BYTES;
  if (!isLarge && !isFromCasl(policy)) return override;
  const named = personas.find(
    (persona) =>
      fitsPersona(policy, persona, override) && persona === findPersona(personas, persona.label),
  );
  return named ? { persona: named.label } : override;
}

export function findPersona(
  personas: readonly AnyPersona[] | undefined,
  label: string,
): AnyPersona | undefined {
  return personas?.find((persona) => persona.label === label);
}

/**
 * Checks an override from a link or from storage. The core forgives a grant that it does not know,
 * but what is left would not be the user that was meant, so here that is a fault too.
 */
export function checkOverride(policy: Policy, input: unknown): AnyOverride {
  if (input === 'loading' || input === 'signedOut') return input;
  const { profile, ignored } = readProfile(policy, input);
  if (ignored.length > 0) throw new Error(`The policy does not offer ${ignored.join(', ')}.`);
  return profile;
}
