import { compileClauses, unknownPath } from '../conditions/match.ts';
import { membershipsOf } from '../memberships.ts';
import type { Clause, Rule } from '../model.ts';
import { unique } from '../objects.ts';
import type { Finding } from '../reasons/finding.ts';
import { paramsOf, words } from '../reasons/words.ts';
import type { ReasonCode, ReasonParams } from '../types/decision.ts';
import { isGrant } from './check.ts';
import { startsOf } from './layers.ts';
import type { Rulebook } from './rulebook.ts';
import type { Ruling } from './wildcards.ts';

/** What a rule, or the lack of one, amounts to. It names fields, and never their values. */
export function explainRuling(rulebook: Rulebook, ruling: Ruling): Finding {
  const { asked, check, rule } = ruling;
  const info = rulebook.model.subjects[asked.subject];
  const { code, clauses = [], ...own } = rule ? byRule(rule) : byNoRule(rulebook, ruling);
  const missing = asked.record && unknownPath(clauses, asked.record);
  const missingLabel =
    missing && (info?.fieldLabels?.[missing] ?? words(missing.split('.').at(-1)!));
  const params = Object.entries({ ...paramsOf(info, asked), ...own, missing, missingLabel });
  return {
    code,
    params: Object.fromEntries(params.filter(([, value]) => value !== undefined)),
    conditional: check.conditional,
    source: rule?.source,
  };
}

/** A code, the params that go with it, and the clauses that a missing value may have upset. */
type Cause = { code: ReasonCode; clauses?: readonly Clause[] } & Partial<ReasonParams>;

function byRule({ denies, scope, when, reason, group }: NonNullable<Ruling['rule']>): Cause {
  if (!denies) return { code: 'granted', reason, group };
  if (scope) return { code: 'outOfScope', scope, clauses: when };
  return { code: 'denied', reason, group, someRecords: when && true, clauses: when };
}

/** Nothing granted it. The cause is what came nearest. */
function byNoRule(rulebook: Rulebook, { asked, check }: Ruling): Cause {
  const { model, profile } = rulebook;
  const { action, subject, record = {} } = asked;
  const groups = unique(membershipsOf(profile).map(({ group }) => group));
  if (groups.length === 0) return { code: 'noGroup' };

  const grants = (rule: Rule): boolean => isGrant(rule) && rule.actions.includes(action);
  const granting = check.branches.filter(({ rules }) => rules.some(grants));
  const nearest = granting.find(({ reach }) => !reach || reach.find(record))?.rules.find(grants);
  if (nearest)
    return { code: 'otherRecordsOnly', reason: nearest.otherwise, clauses: nearest.when };
  const elsewhere = granting[0]?.reach;
  if (elsewhere) {
    // Of several scopes, the one to name is the first that the record is outside.
    const clauses = elsewhere.places[0]!.when!;
    const outside = clauses.find((clause) => !compileClauses([clause])(record));
    const scope = elsewhere.scopes.find((own) => model.scopes[own]![subject] === outside?.path);
    return { code: 'notHeldHere', scope, clauses };
  }

  // A grant of other fields may have a sentence for those that it leaves out.
  const reason = rulebook
    .rulesOn(subject)
    .find((rule) => grants(rule) && rule.otherwise)?.otherwise;
  const extras = model.extras.filter(({ allow }) =>
    allow.get(subject)?.some((rule) => grants(rule) && !rule.fields),
  );
  if (extras.length > 0) {
    const needs = extras.map(({ source }) => source.name);
    return {
      code: 'needsPermission',
      reason,
      needs,
      needsLabels: extras.map(({ label }) => label),
    };
  }
  const canBeGranted =
    (action === 'create' || action === 'update') &&
    !profile.writable.includes(subject) &&
    groups
      .flatMap((group) => startsOf(group, profile.custom?.basedOn))
      .some((group) => model.groups[group]!.writable.includes(subject));
  const groupLabels = groups.map((group) => model.groups[group]!.label);
  return { code: canBeGranted ? 'needsWriteAccess' : 'notGranted', reason, groups, groupLabels };
}
