import { createContext, use } from 'react';

import spanish from './spanish.json';

export type Language = 'en' | 'es';

export const LanguageContext = createContext<Language>('en');

/** The English text is its own key. So are the policy's labels, and the reasons of its rules. */
function inSpanish(text = ''): string {
  return (spanish as Record<string, string>)[text] ?? text;
}

type Translate = (text: string) => string;

export const textIn = (language: Language): Translate => (language === 'es' ? inSpanish : String);
export const useText = (): Translate => textIn(use(LanguageContext));
