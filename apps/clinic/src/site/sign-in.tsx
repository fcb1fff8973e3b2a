import './sign-in.css';
import { Button, Text, Textarea, Title } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { totalaba } from 'rolecall/totalaba';
import { Brand, Initials } from '../layout/brand.tsx';
import { sampleUsers } from './sample-users.ts';

interface SignInProps {
  onSignIn: (profile: object) => void;
}

export function SignIn({ onSignIn }: SignInProps): ReactNode {
  return (
    <main className="clinic-sign-in">
      <Brand />
      <div>
        <Title order={1} size="2rem">
          Who is signing in?
        </Title>
        <Text c="dimmed" mt={4}>
          One app and one policy. Pick a sample user to see what Rolecall shows them.
        </Text>
      </div>
      <ul>
        {sampleUsers.map(({ name, title, about, profile }) => (
          <li key={profile.id}>
            <button type="button" className="clinic-card" onClick={() => onSignIn(profile)}>
              <Initials name={name} />
              <span>
                <strong>{name}</strong> <em>{title}</em> {about}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <OwnProfile onSignIn={onSignIn} />
      <Text size="xs" c="dimmed">
        The practice, its people and their records are invented. Rolecall is not affiliated with
        TotalABA’s vendor.
      </Text>
    </main>
  );
}

function OwnProfile({ onSignIn }: SignInProps): ReactNode {
  const [text, setText] = useState(
    '{ "id": "staff-10", "group": "basicUser", "settings": { "allowScheduling": true } }',
  );
  const [error, setError] = useState<string>();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    try {
      onSignIn(totalaba.parseProfile(text));
    } catch (cause) {
      setError((cause as Error).message);
    }
  }

  return (
    <details>
      <summary>Sign in with a profile of your own</summary>
      <form onSubmit={submit}>
        <Textarea
          label="Profile, as JSON"
          rows={4}
          spellCheck={false}
          value={text}
          error={error}
          onChange={(event) => setText(event.target.value)}
        />
        <Button type="submit" mt="sm">
          Sign in
        </Button>
      </form>
    </details>
  );
}
