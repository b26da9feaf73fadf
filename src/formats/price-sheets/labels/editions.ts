import { DATE_IN_TEXT } from '../../values/dates';

/** What tells apart the price sheets that one document holds. */
export interface Edition {
  year?: number;
  /** As printed, such as "Netzgebiet Nord". */
  area?: string;
}

const AREA_WORD =
  '(?:[Nn]etzgebiet|Teilnetz(?:gebiet)?|Netzbereich|Netzteil|Netzregion|Versorgungsgebiet|Konzessionsgebiet|Tarifgebiet|Preisgebiet|Entgeltgebiet|Marktgebiet|Ortsnetz|Stadtgebiet|Gemeindegebiet|Gasnetzgebiet|Gasnetz|Erdgasnetz|Gebiet|Region|Netz)';
const NAME_WORD = String.raw`(?!(?:GmbH|AG|KG|Gas|Erdgas|SLP|RLM|GP|AP|LP|EUR|Euro|Cent|Ct|Kunden|Entnahme\p{L}*|Gesamt|Summe|Netto|Brutto)\b|\p{L}*(?:[Pp]reis|[Ee]ntgelt|[Ss]ockel))(?:\p{Lu}[\p{L}/-]{0,40}|\d{1,2}(?![\d.,]))`;
const AREA = new RegExp(
  String.raw`(?<![\p{L}-])${AREA_WORD}(?:e?s)?:? [„"]?(${NAME_WORD}(?: ${NAME_WORD}){0,2})|\b([HL]-Gas)\b`,
  'gu',
);
const YEAR = /(?<![\d,]|\d\.(?<!\d\d?\.\s?\d\d?\.)|\bG ?)20(?!00)[0-4]\d(?![\d]|[.,]\d|\s?[km]w\b|\s?[km]wh)/gi;
/** Prices start on the first of a month. Other dates say when something ended, or was written or decided. */
const OTHER_DATE = new RegExp(String.raw`(?:(?:(?<!preis)stand:?|beschluss vom)\s*|(?!0?1\.))${DATE_IN_TEXT}`, 'gi');

/** The years of prices that a label names. */
export function yearsIn(text: string): number[] {
  if (!text.includes('20')) return [];
  // In "01.01. bis 31.12.2027" the start has no year of its own.
  const starts = text.replace(/\b(0?1\.\d\d?\.)\s*(?:bis|[-–])\s*\d\d?\.\d\d?\./g, '$1').replace(OTHER_DATE, ' ');
  return [...starts.matchAll(YEAR)].map(([year]) => Number(year));
}

/** Such a word stands before many names that are no area's. */
export function isVague(area = ''): boolean {
  return /^(?:\w*[Nn]etz|Gebiet|Region|Marktgebiet)(?:e?s)? /.test(area) && !area.startsWith('Teilnetz');
}

export function areasIn(text: string): string[] {
  return [...text.matchAll(AREA)].flatMap((match) => {
    const [area, rest] = [match[0].replace(/[„":]/g, ''), text.slice(match.index + match[0].length)];
    const isCompany = isVague(area) && /\b(?:GmbH|AG|mbH|KG)\b/.test(rest);
    return isCompany ? [] : area;
  });
}

/** "Netzgebiet Nord" and "Netz Nord" are one area. */
export function keyOf(edition: Edition, aspect: keyof Edition): string {
  return aspect === 'year' ? String(edition.year ?? '') : (edition.area?.replace(/^\S+ /, '').toLowerCase() ?? '');
}

export function editionKey(edition: Edition): string {
  return keyOf(edition, 'year') + keyOf(edition, 'area');
}
