import './styles.css';
import { Container, Flex, Text, Theme } from '@radix-ui/themes';
import { RouterProvider } from '@tanstack/react-router';
import { type ReactNode, StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { PermissionDevtools } from 'rolecall/devtools';
import { PermissionProvider, useLoaderAccess } from 'rolecall/react';
import { access } from './api.ts';
import { LANGUAGES, LanguageContext, reasonInSpanish, textIn } from './language.ts';
import { Picker } from './picker.tsx';
import { policy } from './policy.ts';
import { router } from './router.tsx';
import { PROFILES, TEAMS, USERS } from './sample-data.ts';

declare module 'rolecall/react' {
  interface Register {
    policy: typeof policy;
  }
}

function Pages(): ReactNode {
  useLoaderAccess(access, () => router.invalidate());
  return <RouterProvider router={router} />;
}

function App(): ReactNode {
  const [user, setUser] = useState('ana');
  const [language, setLanguage] = useState('en');
  const t = textIn(language);
  const formatReason = language === 'es' ? reasonInSpanish : undefined;
  useEffect(() => document.documentElement.setAttribute('lang', language), [language]);
  return (
    <PermissionProvider policy={policy} profile={PROFILES[user]} formatReason={formatReason}>
      <PermissionDevtools scopeLabels={{ teams: TEAMS }} />
      <LanguageContext value={language}>
        <Theme>
          <Container size="4" p="4">
            <Flex asChild gap="3" align="center" wrap="wrap">
              <header>
                <Text size="2" color="gray" mr="auto">
                  {t('Sample data. Nothing is stored.')}
                </Text>
                <Picker
                  aria-label={t('Signed in as')}
                  options={USERS}
                  value={user}
                  onChange={setUser}
                />
                <Picker
                  aria-label={t('Language')}
                  options={LANGUAGES}
                  value={language}
                  onChange={setLanguage}
                />
              </header>
            </Flex>
            <Pages />
          </Container>
        </Theme>
      </LanguageContext>
    </PermissionProvider>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
