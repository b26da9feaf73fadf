import { oneOf } from '../formats/link/param-values';
import { LANGUAGES, type Language } from '../i18n/locale';
import { keptText } from '../ui/state/kept-text';
import { setParams, useParam } from '../ui/state/location';

const lastChoice = keptText('language', 'localStorage');

function preferredLanguage(): Language {
  const wishes = [lastChoice.get(), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.map((wish) => oneOf(wish, LANGUAGES)).find(Boolean) ?? 'en';
}

const languageAtStart = preferredLanguage();

/** The link decides, then the last choice on this device, then the browser. */
export function useLanguage(): Language {
  return oneOf(useParam('lang'), LANGUAGES) ?? languageAtStart;
}

export function chooseLanguage(language: Language): void {
  setParams({ lang: language });
  lastChoice.set(language);
}
