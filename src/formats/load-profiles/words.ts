// All patterns are matched against folded text, in which "value" is "valu".

import type { Vocabulary } from '../tables/lists/model';
import { CONSUMPTION_WORDS, MONTH_WORDS, QUARTER_WORDS, READING_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { LOCATION_ID } from '../values/cells';
import { unitIn } from '../values/units';
import { OBIS_CODE } from './obis';

export const LOCATION_WORDS =
  /lokation|\bm[ae]lo|zahlpunkt|messpunkt|messstelle|standort|location|\bsite\b|anlage|objekt|liegenschaft|(abnahme|liefer|verbrauchs|entnahme)stelle|metering point/;
/** What says that a column holds the values, though not of what. */
export const VALUE_WORDS = /\b(mess|stunden|last)?werte?\b|\b(valus?|load|power|(erd)?gas)\b|lastgang|leistung/;
export const UNIT_LABEL = /^(\w*einheit|units?|unit of measure\w*|uom|me|dimension)$/;
export const METER_WORDS = /zahler|meter|gerat/;
/** Whole words, since a site may be a Druckerei. A unit of energy beside them overrules them. */
export const MEASURAND_WORDS =
  /brennwert|heizwert|zustandszahl|\b[zk] zahl|temperat|temp\b|\b(gas|luft|betriebs|absolut|uber|eingangs|ausgangs|mess|netz)?druck\b|pressure|dichte|feuchte|gradtag|\bgtz\b|status|qualit|ersatzwert|kennzeichen|\bflag|faktor|factor|calorific/;
export const NOT_TAKEN_WORDS =
  /restnetz|eigendeck|einspeis|ruckspeis|feed in|blind|abweichung|nominier|allokation|\b(mittel(wert)?\b|durchschnitt|average)/;
export const PROVISIONAL_WORDS = /vorlaufig|provisional|preliminary|bilanzierung|^v\b/;
export const REGISTER_WORDS = /\b(ht|nt|hochtarif|niedertarif|t[12]|tarif [12]|(un)?gestort)\b/;
export const SUBSTITUTE_STATUS = /^(e|est\w*|67|l[23]|iu013)$|ersatz|berechnet|geschatzt|substitut|fraglich/;
export const TOTAL_WORDS = /summe|\bgesamt\b|insgesamt|\btotal\b|\bsum\b|\balle\b|σ/;

export const SUMMARY_WORDS =
  /\b(tages|monats|wochen)(summe|menge|wert|verbrauch|max)|\b(daily|monthly|max(imum)?|min(imum)?|spitze|peak)\b(?! ?\w*\d)/;
export const CUMULATED_WORDS = /kumul|cumul|aufgelaufen|fortlaufend/;

/** What says which quantity a series is, or when, and so not whose it is. */
const COMMON_WORD = new RegExp(
  '^((gas|erdgas|gesamt|stunden|norm|betriebs|mess|energie|wirk|haupt)*' +
    '(verbrauch|menge|arbeit|bezug|abnahme|entnahme|ausspeisung|energie|leistung|last|lastgang|werte?|volumen(strom)?|durchfluss|vorschub|zahler(stand)?|zahlwerk|stand|daten|profil)?|' +
    'consumption|usage|energy|quantity|volume|flow|power|load|valus?|meter|reading|data|profile|hourly|register|kumuliert|cumulative|differenz|delta|' +
    'vorlaufig\\w*|endgultig\\w*|provisional|preliminary|final|\\w*brennwert|bilanzierung|abrechnung|ersatzwerte?n?|gemessen\\w*|ist|summe|total|thermisch\\w*|' +
    'ht|nt|hochtarif|niedertarif|t[12]|(un)?gestort|v[nb]?|q[nb]?|inkl|incl|mit|in|im|je|pro|per|von|vom|bis|fur|der|des|of|for|h|hs|ho|rlm|alt|neu|anfang|beginn|ende|start|end|' +
    '[kmg]?wh?|kwt|[nb]?m3|cbm|tsd|tausend|einheit|unit|angaben|alle|export|(tabelle|sheet|blatt|teil|part|seite|page)\\d*|(19|20)\\d\\d)$',
);

/** The part of a heading or label that names a place: "Werk Nord" of "Verbrauch Werk Nord Januar (kWh)". */
export function placeIn(text: string): string {
  const id = LOCATION_ID.exec(text)?.[0];
  if (id) return id;
  const bare = text
    .replace(OBIS_CODE, ' ')
    .replace(/[([][^)\]]*[)\]]/g, (part) => (unitIn(part) ? ' ' : part))
    .replace(
      /\d{1,4}[./-]\d\d?([./-]\d{1,4}|\.)|\d\d[./-]20\d\d|20\d\d-\d\d|\b(kw|woche|week|teil|part|seite|page|blatt|tarif) ?\d+|15 ?min\w*/gi,
      ' ',
    );
  const isCommon = (word: string): boolean =>
    word.split(' ').every((part) => COMMON_WORD.test(part) || MONTH_WORDS.test(part) || QUARTER_WORDS.test(part));
  return bare
    .split(/[\s_]+/)
    .filter((word) => !isCommon(fold(word)))
    .join(' ');
}

export const isProfileHeading: Vocabulary = (text) => {
  const words = fold(text);
  return (
    unitIn(text) !== undefined ||
    /zeit|time|datum|date|\b(gas)?tag\b|\bday\b|stunde|hour|\b(von|bis|beginn|ende|start|end|from|to|jahr|year)\b|wert|valu|leistung|\bload\b/.test(
      words,
    ) ||
    [CONSUMPTION_WORDS, READING_WORDS, LOCATION_WORDS].some((pattern) => pattern.test(words))
  );
};

export function stampRoleIn(heading: string): 'start' | 'end' | undefined {
  const words = fold(heading);
  if (/\b(ende?\w*|bis|to|until)\b|endzeit|ende\b/.test(words) && !/\bvon\b/.test(words)) return 'end';
  return /beginn?|start|\b(von|ab|from)\b/.test(words) ? 'start' : undefined;
}
