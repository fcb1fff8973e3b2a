import { isFromCasl } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import type { Policy } from 'rolecall';
import { type Change, diff } from 'rolecall/review';
import { caslDifferences, type Section } from './casl-differences.ts';

/** What an override gains and loses against the real user. A session with no profile has nothing. */
export function differences(policy: Policy, real: Session, override: Session): Section[] {
  if (isFromCasl(policy)) return caslDifferences(policy, real.ability, override.ability);
  const changes = diff(
    { policy, profile: real.ability.profile },
    { policy, profile: override.ability.profile },
  );
  function having(effect: Change['effect']): string[] {
    const own = changes.filter((change) => change.effect === effect);
    const lines = own
      .filter(({ only }) => only !== 'sharedRecords')
      .map(({ description }) => description);
    // These come once for each action, and concern a kind of record that few apps have.
    if (lines.length < own.length)
      lines.push('Some changes to records that are in several places at once, if there are any.');
    return lines;
  }
  return [
    { title: 'Gained', kind: 'gained', lines: having('gained') },
    { title: 'Lost', kind: 'lost', lines: having('lost') },
  ];
}
