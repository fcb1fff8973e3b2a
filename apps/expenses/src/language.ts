import { createContext, use } from 'react';

import spanish from './spanish.json';

export const LANGUAGES = { en: 'English', es: 'Español' };

export const LanguageContext = createContext('en');

// The English text is its own key. So are the policy's labels, and the reasons of its rules.
const SPANISH = new Map(Object.entries(spanish));
const inSpanish = (text = ''): string => SPANISH.get(text) ?? text;

type Translate = (text: string) => string;

export const textIn = (language: string): Translate => (language === 'es' ? inSpanish : String);
export const useText = (): Translate => textIn(use(LanguageContext));
