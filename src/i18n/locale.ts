import { Decimal, type Figure, type IsoDate, type Note, printedPlaces, roundTo } from '../engine';
import type { DecimalMark } from '../formats/values/numbers';

export const LANGUAGES = ['de', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Everything that depends on the language. */
export interface Locale {
  language: Language;
  decimalMark: DecimalMark;
  /** Both wordings stand side by side, so neither can be forgotten. */
  t: (de: string, en: string) => string;
  /** Without `places`, a string keeps its printed digits and anything else shows up to six. */
  number: (value: Figure | number, places?: number) => string;
  /** 1,5 Mio. or 1.5m, for axes and presets. */
  short: (value: number) => string;
  withUnit: (value: Figure | number, unit: string, places?: number) => string;
  euro: (value: Figure | number, places?: number) => string;
  signedEuro: (value: Decimal) => string;
  signedPercent: (value: Decimal) => string;
  count: (count: number, de: [string, string], en: [string, string]) => string;
  date: (date: IsoDate) => string;
  month: (date: IsoDate) => string;
  /** An instant in German time, whatever the browser's zone. */
  dateTime: (epochMs: number) => string;
  note: (note: Note) => string;
}

const NO_BREAK_SPACE = '\u00a0';

function createLocale(language: Language): Locale {
  const tag = language === 'de' ? 'de-DE' : 'en-GB';
  const t: Locale['t'] = (de, en) => (language === 'de' ? de : en);
  const numberFormats: Intl.NumberFormat[] = [];
  const day = { day: '2-digit', month: language === 'de' ? '2-digit' : 'short', year: 'numeric' } as const;
  const dateFormat = new Intl.DateTimeFormat(tag, { ...day, timeZone: 'UTC' });
  const timeFormat = new Intl.DateTimeFormat(tag, {
    ...day,
    hour: '2-digit',
    minute: '2-digit',
    timeZone: 'Europe/Berlin',
  });

  const number: Locale['number'] = (value, places) => {
    const rounded = roundTo(new Decimal(value), places ?? (typeof value === 'string' ? 20 : 6));
    const digits = places ?? (typeof value === 'string' ? printedPlaces(value) : rounded.decimalPlaces());
    numberFormats[digits] ??= new Intl.NumberFormat(tag, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    return numberFormats[digits].format(rounded.toFixed() as Intl.StringNumericLiteral).replace('-', '−');
  };
  const withUnit: Locale['withUnit'] = (value, unit, places) => `${number(value, places)}${NO_BREAK_SPACE}${unit}`;
  const euro: Locale['euro'] = (value, places = 2) => withUnit(value, '€', places);
  const plus = (value: Decimal, places: number): string => (roundTo(value, places).gt(0) ? '+' : '');

  return {
    language,
    decimalMark: language === 'de' ? ',' : '.',
    t,
    number,
    withUnit,
    euro,
    short: (value) => {
      if (value >= 1e9) return number(value / 1e9) + t(`${NO_BREAK_SPACE}Mrd.`, 'bn');
      return value >= 1e6 ? number(value / 1e6) + t(`${NO_BREAK_SPACE}Mio.`, 'm') : number(value);
    },
    signedEuro: (value) => plus(value, 2) + euro(value),
    signedPercent: (value) => plus(value, 1) + withUnit(value, '%', 1),
    count: (count, de, en) => `${number(count)} ${count === 1 ? t(de[0], en[0]) : t(de[1], en[1])}`,
    date: (date) => dateFormat.format(Date.parse(date)),
    month: (date) => new Date(date).toLocaleDateString(tag, { month: 'short', timeZone: 'UTC' }),
    dateTime: (epochMs) => timeFormat.format(epochMs),
    note: (note) => (typeof note === 'string' ? note : note[language]),
  };
}

export const LOCALES: Record<Language, Locale> = { de: createLocale('de'), en: createLocale('en') };

export type Texts<T> = (locale: Locale) => T;

/** Builds a set of texts once per language. */
export function defineTexts<T>(build: Texts<T>): Texts<T> {
  const built: Partial<Record<Language, T>> = {};
  return (locale) => {
    built[locale.language] ??= build(locale);
    return built[locale.language] as T;
  };
}
