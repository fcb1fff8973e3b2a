import * as fc from 'fast-check';
import { type Ability, type Policy, parsePolicy } from 'rolecall';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { type Change, diff, lint, matrix, whatItWouldTake, whoCan } from './index.ts';
import * as world from './test-support/arbitraries.ts';

const { answer, profileOf, QUESTIONS } = world;
const RUNS = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 50) };

// The generated questions and profiles name things that some of the policies lack.
beforeEach(() => {
  for (const method of ['warn', 'error'] as const) vi.spyOn(console, method).mockReturnValue();
});

function questionsFor(...policies: Policy[]) {
  return QUESTIONS.filter(
    ({ subject, action }) =>
      subject === 'all' ||
      action === 'manage' ||
      policies.some((policy) => policy.subjects[subject]?.actions.includes(action)),
  );
}

/** Each question that two abilities really answer differently, with the effect. */
function differences([before, after]: Ability[], questions: world.Asked[]) {
  return questions.flatMap((asked) => {
    const now = answer(after as Ability, asked);
    return answer(before as Ability, asked) === now
      ? []
      : [{ ...asked, effect: now ? 'gained' : 'lost' }];
  });
}

/** A difference that `changes` does not report. A change to an action accounts for `manage` too. */
function missed(changes: Change[], real: { action: string; subject: string; effect: string }[]) {
  return real.find(
    ({ action, subject, effect }) =>
      !changes.some(
        (change) =>
          change.effect === effect &&
          [change.action, 'manage'].includes(action) &&
          [change.subject, 'all'].includes(subject),
      ),
  );
}

describe('diff reports each question that is answered differently, in its direction', () => {
  test('for two profiles', () => {
    return fc.assert(
      fc.property(
        world.policy,
        world.someone,
        world.someone,
        fc.boolean(),
        (policy, one, other, isAlike) => {
          const alike = { ...one, memberships: other.memberships, group: other.group };
          const [first, second] = [one, isAlike ? alike : other].map((who) =>
            profileOf(who, policy),
          );
          const changes = diff({ policy, profile: first }, { policy, profile: second });
          const abilities = [policy.abilityFor(first), policy.abilityFor(second)];
          expect(missed(changes, differences(abilities, questionsFor(policy)))).toBeUndefined();
        },
      ),
      RUNS,
    );
  });

  test('for one profile under two policies, and for the policies as a whole', () => {
    return fc.assert(
      fc.property(world.versions, world.someone, ([old, next], who) => {
        const profile = profileOf(who, old, next);
        const questions = questionsFor(old, next);
        const real = differences([old.abilityFor(profile), next.abilityFor(profile)], questions);
        const own = diff({ policy: old, profile }, { policy: next, profile });
        expect(missed(own, real)).toBeUndefined();

        const whole = diff({ policy: old }, { policy: next });
        const custom = { allow: [{ action: 'manage', subject: 'all' }] };
        const greatest = [old, next].map((one) =>
          one.abilityFor({ ...profile, group: 'custom', custom }),
        );
        expect(missed(whole, differences(greatest, questions))).toBeUndefined();
        // A comparison of whole policies cannot see which fields a stored profile denies.
        const declaresMore = old.subjects.Note?.fields.length !== next.subjects.Note?.fields.length;
        if (!declaresMore || who.deny.length === 0) expect(missed(whole, real)).toBeUndefined();
      }),
      RUNS,
    );
  });

  test('for any member of a group, where only the conditions differ', () => {
    const reading = QUESTIONS.filter(
      ({ action, subject, field }) => action === 'read' && subject === 'Note' && !field,
    );
    return fc.assert(
      fc.property(world.rivals, world.member, (policies, member) => {
        const [old, next] = policies as [Policy, Policy];
        const changes = diff({ policy: old, group: 'base' }, { policy: next, group: 'base' });
        const abilities = policies.map((policy) => policy.abilityFor({ ...member, group: 'base' }));
        expect(missed(changes, differences(abilities, reading))).toBeUndefined();
      }),
      { ...RUNS, numRuns: RUNS.numRuns * 20 },
    );
  });
});

test('diff is empty for a policy with every list in it reversed', () => {
  return fc.assert(
    fc.property(world.policy, world.someone, (policy, who) => {
      const profile = profileOf(who, policy);
      const reverse = (_: string, value: unknown) =>
        Array.isArray(value) ? value.reverse() : value;
      const other = parsePolicy(JSON.parse(JSON.stringify(policy), reverse));
      expect(diff({ policy }, { policy: other })).toEqual([]);
      expect(diff({ policy, profile }, { policy: other, profile })).toEqual([]);
    }),
    RUNS,
  );
});

test('each suggestion allows the action, and there is one unless a restriction holds', () => {
  return fc.assert(
    fc.property(world.policy, world.someone, world.question, (policy, who, asked) => {
      fc.pre(questionsFor(policy).includes(asked));
      const profile = profileOf(who, policy);
      const { decision, restriction, suggestions } = whatItWouldTake(policy, profile, asked);
      expect(decision.allowed).toBe(answer(policy.abilityFor(profile), asked));
      expect(suggestions.length > 0).toBe(!decision.allowed && restriction === undefined);
      for (const suggestion of suggestions) {
        expect(answer(policy.abilityFor(JSON.stringify(suggestion.profile)), asked)).toBe(true);
        expect(suggestion.profile.id).toBe(profile.id);
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 4 },
  );
});

test('a row that is `full` or `none` is so for any member and any question', () => {
  return fc.assert(
    fc.property(
      world.policy,
      world.member,
      fc.constantFrom(...world.GROUPS),
      (policy, who, group) => {
        const ability = policy.abilityFor({ ...who, group });
        const rows = matrix(policy).filter((row) => row.group === group);
        for (const { subject, action, access, detail } of rows) {
          expect(detail !== undefined).toBe(access === 'partial');
          if (access === 'partial') continue;
          const own = QUESTIONS.filter((one) => one.subject === subject && one.action === action);
          expect(own.find((one) => answer(ability, one) !== (access === 'full'))).toBeUndefined();
        }
      },
    ),
    RUNS,
  );
});

test('whoCan lists each group with a member who may, with a detail unless all may', () => {
  return fc.assert(
    fc.property(world.policy, world.member, world.question, (policy, who, asked) => {
      const listed = whoCan(policy, asked);
      for (const group of world.GROUPS) {
        const entry = listed.find((one) => one.group === group);
        if (!entry?.detail)
          expect(answer(policy.abilityFor({ ...who, group }), asked)).toBe(!!entry);
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 4 },
  );
});

test('removing any rule that lint calls idle changes no answer', () => {
  return fc.assert(
    fc.property(world.policy, world.someone, fc.nat(), (policy, who, pick) => {
      const profile = profileOf(who, policy);
      const idle = lint(policy).filter(({ code }) => /redundant|useless/.test(code));
      fc.pre(idle.length > 0);
      const steps = idle[pick % idle.length]?.path.split(/[.[\]]/).filter(Boolean) ?? [];
      const definition = JSON.parse(JSON.stringify(policy));
      const index = Number(steps.pop());
      steps.reduce((part, step) => part[step], definition).splice(index, 1);
      const abilities = [policy, parsePolicy(definition)].map((one) => one.abilityFor(profile));
      expect(differences(abilities, questionsFor(policy))).toEqual([]);
    }),
    RUNS,
  );
});
