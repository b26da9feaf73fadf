import { type Context, createContext, use } from 'react';
import { LOCALES, type Locale, type Texts } from './locale';

export const LocaleContext: Context<Locale> = createContext(LOCALES.de);

export function useLocale(): Locale {
  return use(LocaleContext);
}

export function useTexts<T>(texts: Texts<T>): T {
  return texts(useLocale());
}
