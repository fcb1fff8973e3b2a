import { useDocumentTitle, useWindowEvent } from '@mantine/hooks';
import dayjs from 'dayjs';
import { type ReactNode, useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { PermissionDevtools } from 'rolecall/devtools';
import { PermissionProvider, usePermissionStatus } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { Clinic } from '../clinic.tsx';
import { createDatabase } from '../data/database.ts';
import { seed } from '../data/seed/index.ts';
import { browserStorage } from '../data/storage.ts';
import { menu } from '../menu.ts';
import { personas, scopeLabels } from './sample-users.ts';
import { SignIn } from './sign-in.tsx';
import { loadProfile, saveProfile } from './signed-in-user.ts';

/** The clinic as a site of its own: sign-in, the provider, and data that outlasts a reload. */
export function Site(): ReactNode {
  const [profile, setProfile] = useState(() => loadProfile(browserStorage));

  function signIn(next: object | null): void {
    saveProfile(browserStorage, next);
    setProfile(next);
  }

  return (
    <PermissionProvider policy={totalaba} profile={profile}>
      <PermissionDevtools personas={personas} scopeLabels={scopeLabels} />
      <Pages onProfile={signIn} />
    </PermissionProvider>
  );
}

function Pages({ onProfile }: { onProfile: (profile: object | null) => void }): ReactNode {
  const navigate = useNavigate();
  const [database] = useState(() => createDatabase(seed(dayjs()), browserStorage));
  useWindowEvent('storage', database.refresh);

  // The provider is asked, not the sign-in state, so that a devtools override counts.
  const isSignedOut = usePermissionStatus() === 'signedOut';
  const { pathname } = useLocation();
  useDocumentTitle(`${isSignedOut ? 'Sign in' : sectionOf(pathname)} · Larkspur Clinic`);

  function signOut(): void {
    onProfile(null);
    void navigate('/');
  }

  return isSignedOut ? (
    <SignIn onSignIn={onProfile} />
  ) : (
    <Clinic database={database} onSignOut={signOut} />
  );
}

/** Never the name of a record: a title stays in the browser's history after its reader has left. */
function sectionOf(pathname: string): string {
  const root = `/${pathname.split('/')[1]}`;
  const link = menu.flatMap(({ children }) => children).find(({ path }) => path === root);
  return link?.label ?? 'Not found';
}
