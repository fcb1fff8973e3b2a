import { isFromCasl } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import type { Policy } from 'rolecall';
import { diff } from 'rolecall/review';
import { caslDifferences, type Section } from './casl-differences.ts';

/** What an override gains and loses against the real user. A session with no profile has nothing. */
export function differences(policy: Policy, real: Session, override: Session): Section[] {
  if (isFromCasl(policy)) return caslDifferences(policy, real.ability, override.ability);
  const changes = diff(
    { policy, profile: real.ability.profile },
    { policy, profile: override.ability.profile },
  );
  const having = (effect: string): string[] =>
    changes.filter((change) => change.effect === effect).map(({ description }) => description);
  return [
    { title: 'Gained', kind: 'gained', lines: having('gained') },
    { title: 'Lost', kind: 'lost', lines: having('lost') },
  ];
}
