import { render, renderHook } from '@testing-library/react';
import { PermissionProvider } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';

export const admin = { id: 'admin', group: 'administrator' };
export const therapist = { id: 'me', group: 'therapist' };
export const insurance = { id: 'c1', rate: 90, fundingSource: { fundingType: 'Insurance' } };
export const privatePay = { id: 'c2', rate: 70, fundingSource: { fundingType: 'private' } };

export const customUser = (basedOn, parts) => ({
  id: 'me',
  group: 'custom',
  custom: { basedOn, ...parts },
});

export function As({ profile, children, ...rest }) {
  return (
    <PermissionProvider policy={totalaba} profile={profile} {...rest}>
      {children}
    </PermissionProvider>
  );
}

/** Renders as a profile. `become` changes the profile and keeps the very same children. */
export function show(profile, children) {
  const view = render(<As profile={profile}>{children}</As>);
  return {
    ...view,
    text: () => view.container.textContent,
    become: (next) => view.rerender(<As profile={next}>{children}</As>),
  };
}

export function hookAs(profile, hook) {
  return renderHook(hook, { wrapper: ({ children }) => <As profile={profile}>{children}</As> })
    .result.current;
}
