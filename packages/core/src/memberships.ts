import { toList } from './objects.ts';
import type { GroupInPlaces, Membership } from './types/profile.ts';

/** A profile's groups in one form, whether its policy allows one or many. No `in` is everywhere. */
export function membershipsOf(profile: {
  readonly group: string | readonly Membership[];
}): GroupInPlaces[] {
  return toList<Membership>(profile.group).map((held) =>
    typeof held === 'string' ? { group: held } : held,
  );
}
