import { declaredGroups } from '@rolecall/core/internal';
import type { ReactNode } from 'react';
import type { Policy } from 'rolecall';
import { type MatrixRow, matrix } from 'rolecall/review';
import { actionInWords, requirePolicy } from './labels.ts';
import { Block, isWithinReach, Legend, Notes, notesOn, Pills } from './parts.tsx';

/** The props of `GroupAccess`. */
export interface GroupAccessProps<P extends Policy = Policy> {
  policy: P;
  /** Default: each group in turn. */
  group?: P['$types']['group'] | undefined;
}

/**
 * A docs block: what a group can do, worked out from the policy. It needs no provider.
 *
 * @example
 * <GroupAccess policy={policy} group="approver" />
 * @throws if the policy has no such group.
 */
export function GroupAccess<P extends Policy>(props: GroupAccessProps<P>): ReactNode;
export function GroupAccess({ policy, group }: GroupAccessProps): ReactNode {
  requirePolicy('GroupAccess', policy);
  const groups = declaredGroups(policy).map((each) => each.group);
  if (group !== undefined && !groups.includes(group)) {
    throw new Error(`The policy has no group "${group}". The choices are: ${groups.join(', ')}.`);
  }
  const rows = matrix(policy);
  return (group === undefined ? groups : [group]).map((name) => (
    <GroupPage
      key={name}
      policy={policy}
      group={name}
      all={rows.filter((row) => row.group === name)}
    />
  ));
}

function GroupPage(props: { policy: Policy; group: string; all: readonly MatrixRow[] }): ReactNode {
  const { policy, group, all } = props;
  const { label, description } = policy.groups[group]!;
  const subjectOf = ({ subject }: MatrixRow): string => policy.subjects[subject]?.label ?? subject;
  const rows = all.filter(isWithinReach);
  const deeds = [...new Set(rows.map((row) => actionInWords(policy, row)))];
  const rowsOf = (deed: string): MatrixRow[] =>
    rows.filter((row) => actionInWords(policy, row) === deed);
  const unseen = all.filter((row) => row.action === 'read' && !isWithinReach(row));
  const notes = notesOn(deeds.flatMap(rowsOf));
  const restrictions = (policy.definition.restrictions ?? []).map(
    ({ reason, action, subject, when }) =>
      reason ??
      `Nobody can ${[action].flat().join(', ')} ${when ? 'some ' : ''}${[subject].flat().join(', ')}.`,
  );

  return (
    <Block title={label}>
      {description && <p>{description}</p>}
      <Legend rows={rows} />
      <table>
        <tbody>
          {deeds.map((deed) => (
            <tr key={deed}>
              <th scope="row">Can {deed}</th>
              <td>
                <Pills rows={rowsOf(deed)} notes={notes} nameOf={subjectOf} />
              </td>
            </tr>
          ))}
          {unseen.length > 0 && (
            <tr>
              <th scope="row">Does not see</th>
              <td>{unseen.map(subjectOf).join(', ')}</td>
            </tr>
          )}
        </tbody>
      </table>
      <Notes notes={notes} />
      {restrictions.length > 0 && (
        <>
          <h3>Restrictions, which hold for everyone</h3>
          <ul>
            {[...new Set(restrictions)].map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </>
      )}
    </Block>
  );
}
