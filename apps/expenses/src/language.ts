import { createContext, use } from 'react';
import type { FormatReason } from 'rolecall';
import spanish from './spanish.json';

export const LANGUAGES = { en: 'English', es: 'Español' };

export const LanguageContext = createContext('en');

// The English text is its own key. So are the policy's labels, and the reasons of its rules.
const SPANISH = new Map(Object.entries(spanish));
const inSpanish = (text = ''): string => SPANISH.get(text) ?? text;

type Translate = (text: string) => string;

export const textIn = (language: string): Translate => (language === 'es' ? inSpanish : String);
export const useText = (): Translate => textIn(use(LanguageContext));

export const reasonInSpanish: FormatReason = ({ allowed, code, params }) => {
  if (params.reason) return inSpanish(params.reason);
  const field = params.field ? `${inSpanish(params.fieldLabel)} de ` : '';
  const deed = `${inSpanish(params.actionLabel)} ${field}${inSpanish(params.subjectLabel)}`;
  if (code === 'notHeldHere') return `Solo puedes ${deed} en algunos equipos.`;
  if (code === 'otherRecordsOnly') return `Solo puedes ${deed} en algunos casos.`;
  if (!params.action) return 'No tienes acceso.';
  return allowed ? `Puedes ${deed}.` : `No puedes ${deed}.`;
};
