import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { PermissionProvider } from 'rolecall/react';
import { totalaba } from 'rolecall/totalaba';
import { Clinic } from '../clinic.tsx';
import { browserStorage } from '../data/storage.ts';
import { SignIn } from './sign-in.tsx';
import { loadProfile, saveProfile } from './signed-in-user.ts';

/** The clinic as a site of its own: sign-in, the provider, and data that outlasts a reload. */
export function Site(): ReactNode {
  const navigate = useNavigate();
  const [profile, setProfile] = useState(() => loadProfile(browserStorage));

  function signIn(next: object | null): void {
    saveProfile(browserStorage, next);
    setProfile(next);
  }

  function signOut(): void {
    signIn(null);
    void navigate('/');
  }

  return (
    <PermissionProvider policy={totalaba} profile={profile}>
      {profile ? (
        <Clinic storage={browserStorage} onSignOut={signOut} />
      ) : (
        <SignIn onSignIn={signIn} />
      )}
    </PermissionProvider>
  );
}
