// An edited user in a link. One who carries a hundred rules names the persona that they came from.
import { isFromCasl, isSameJson } from '@rolecall/core/internal';
import type { ParsedProfile } from 'rolecall';
import { decodeProfile, encodeProfile, type ProfileLink } from './link-text.ts';
import { findViewer, type Setup, type Viewer } from './setup.ts';

/**
 * The whole profile if it fits, so that the link outlives a change to the personas. CASL rules are
 * borrowed even then, since a date, a pattern or a class in one would not survive as JSON.
 * @throws if it is too long even with all that a viewer can lend.
 */
export function writeProfileLink(setup: Setup, profile: ParsedProfile): string {
  const borrowed = [...setup.personas, ...setup.groups]
    .map((viewer) => ({ viewer, link: borrowing(profile, viewer) }))
    .filter(({ link }) => link.borrows.attributes.length > 0 || link.borrows.custom)
    .sort(
      (a, b) =>
        Number(b.viewer.profile.id === profile.id) - Number(a.viewer.profile.id === profile.id),
    )
    .map(({ link }) => link);
  const links = isFromCasl(setup.policy) ? [...borrowed, { profile }] : [{ profile }, ...borrowed];
  const text = links.map(encodeProfile).find(Boolean);
  if (text) return text;
  throw new Error('This profile is over the limit of 8 kB for a link. Make it a persona instead.');
}

function borrowing(
  profile: ParsedProfile,
  { kind, name, profile: lender }: Viewer,
): Required<ProfileLink> {
  const isLent = ([key, value]: [string, unknown]): boolean =>
    Object.hasOwn(lender.attributes, key) && isSameJson(value, lender.attributes[key]);
  const attributes = Object.entries(profile.attributes);
  const custom = profile.custom !== undefined && isSameJson(profile.custom, lender.custom);
  return {
    profile: {
      ...profile,
      attributes: Object.fromEntries(attributes.filter((entry) => !isLent(entry))),
      custom: custom ? undefined : profile.custom,
    },
    borrows: { kind, name, attributes: attributes.filter(isLent).map(([key]) => key), custom },
  };
}

/** @throws if the link is damaged, its profile is wrong, or it borrows from somebody who is gone. */
export function readProfileLink(setup: Setup, value: unknown): ParsedProfile {
  const { profile, borrows } = decodeProfile(value);
  if (!borrows) return setup.policy.parseProfile(profile);
  const lender = findViewer(setup, borrows.kind, borrows.name).profile;
  const own = profile as Partial<ParsedProfile>;
  const lent = Object.entries(lender.attributes).filter(([key]) =>
    borrows.attributes.includes(key),
  );
  return setup.policy.parseProfile({
    ...own,
    attributes: { ...Object.fromEntries(lent), ...own.attributes },
    ...(borrows.custom && { custom: lender.custom }),
  });
}
