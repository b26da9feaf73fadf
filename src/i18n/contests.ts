import type { Tariff } from '../engine';
import { isOwn } from '../formats/bundled';
import type { Locale } from './locale';
import { originLabel, validityLabel } from './terms';
import { commonTexts } from './texts/common';

/** The shortest names that tell one operator's sheets for the same days apart. */
export function rivalLabels(sheets: readonly Tariff[], locale: Locale): string[] {
  const homeOf = (tariff: Tariff): string => {
    const { origin } = tariff;
    if (origin) return originLabel(origin, locale) + ('title' in origin ? ` ${origin.title}` : '');
    return isOwn(tariff) ? commonTexts(locale).own : locale.t('mitgeliefert', 'bundled');
  };
  const differ = (labels: string[]): boolean => new Set(labels).size === labels.length;
  const details: ((tariff: Tariff) => string)[] = [
    ({ source }) => source.title,
    (tariff) => validityLabel(tariff, locale),
    ({ id }) => id,
  ];
  const homes = sheets.map(homeOf);
  const detailed = details.map((detail) => sheets.map((tariff, at) => `${homes[at]}: ${detail(tariff)}`));
  return [homes, ...detailed].find(differ) ?? homes;
}
