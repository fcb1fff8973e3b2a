// With no policy in `Register`, any name compiles. It is only compiled, apart from the rest.
import { Can, useAbility, useCan, useFormAccess, useProfile } from 'rolecall/react';

export function Anything({ action, subject }: { action: string; subject: string }) {
  const group: string | undefined = useProfile()?.group;
  const same = useAbility().profile?.group.toLowerCase() === group;
  const { state } = useFormAccess(subject).field('any.thing');
  const allowed: boolean = useCan(action, subject, { record: { id: 1 }, field: 'id' });
  return (
    <Can action={action} subject={subject}>
      {allowed && same && state}
    </Can>
  );
}
