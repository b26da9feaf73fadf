// All patterns are matched against folded text. Within a list, an earlier pattern is the better fit.
import {
  type ConcessionGroup,
  METER_SIZES,
  type Metering,
  type MeterSize,
  type MeterType,
  type Reading,
} from '../../engine';
import type { Vocabulary } from '../tables/lists/model';
import { CONSUMPTION_WORDS, GAS_WORDS, MONTH_WORDS, namesOtherMedium, QUARTER_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { unitIn } from '../values/units';
import type { QuantityRole, Role, TenderRole } from './mapping';

export const ROLE_HEADINGS: Record<Exclude<Role, QuantityRole | TenderRole>, RegExp[]> = {
  operator: [
    /netzbetreiber(?!\s?(nr|nummer|code|id))|\bvnb\b|operator|\bdso\b/,
    /^(netz|gasnetz|netzgebiet|network|grid|betreiber)$/,
    /netzbetreiber\s?(nr|nummer|code|id)/,
  ],
  metering: [
    /zahlverfahren|messart|messverfahren|bilanzierung(sart|smethode|sverfahren)|metering|slp rlm|rlm slp/,
    /^(typ|type|art|profil|profile|messung|lastprofil|kundentyp|kundenart)$/,
  ],
  meterSize: [/zahlergrosse|meter size/, /^(zahler|meter|zahlertyp)$/],
  meterType: [/zahler ?(bau)?art|meter type/, /^(zahler|meter|zahlertyp|bauart)$/],
  reading: [/ableseturnus|ableseintervall|reading interval/, /ablesung/],
  concession: [/\bka gruppe/, /konzession|concession/],
  inhabitants: [/einwohner|inhabitants|population/],
  name: [
    /^(standort|name|bezeichnung|site|abnahmestelle|lieferstelle|verbrauchsstelle|entnahmestelle|objekt|liegenschaft|gebaude|filiale|location|building)( name)?$/,
    /name|standort|kunde$|customer$|objekt|liegenschaft/,
  ],
};

export const PEAK_WORDS =
  /hochstleistung|hochstlast|spitze|\bpeak|\bpmax|\bmax\w* (\w+ )?(\w*leistung|last|load|demand|kw|stunde\w*)|jahresleistung|stundenmax|stundenhochst/;
export const POWER_WORDS = /leistung(?!smess)|capacity|kapazitat|demand|\bload\b/;
export const INSTALLED_WORDS = /anschluss|install|nenn|kessel|vorhalte/;
export const ANNUAL_WORDS =
  /jahres(gas|erdgas)?(verbrauch|menge|arbeit|abnahme|bedarf|summe|bezug)|annual|yearly|\bjvp\b/;
/** A ratio or a difference, and what only looks like a consumption. */
export const DERIVED_WORDS =
  /\b(je|pro|per) (?!jahr|year|annum|standort|site)\w|spezifisch|\bspez\b|specific|kennwert|kennzahl|intensit|anteil|share|abweichung|differenz|veranderung|einsparung|co2|emission|stunden\b|hours|(?<!wh )brennwert|primar|source energy|zustandszahl|flache|\barea\b|faktor|\b(rating|score|eui|ft2|sq ?ft|sf|ghg)\b|gradtag|degree|temperat/;
/** Heat is gas only where the file says what is burnt. */
export const HEAT_WORDS =
  /\b(heiz|raum|nutz|prozess)?warme(?!pumpe)\w*|\bheiz(?!ol|strom)\w*|(?<!district )\bheat(ing)?\b(?! (oil|pump))|\bthermal\b|warmwasser|hot water|brennstoff\w*|\b(fossil|fuls?)\b/g;
export const SUPPLY_WORDS =
  /liefer(beginn|ende|start|zeitraum|ung|ab|bis|von)?\b|vertrag|laufzeit|bindung|kundigung|supply|delivery|contract/;
export const SHORT_PERIOD_WORDS = /monat|month|quartal|quarter|\btag\b|tages|taglich|daily|woche|week|halbjahr/;

export const METERING_WORDS: readonly [Metering, RegExp][] = [
  ['slp', /slp|standardlast|ohne leistung|nicht leistung/],
  ['rlm', /rlm|lastgang|leistungs/],
];
export const READING_WORDS: readonly [Reading, RegExp][] = [
  ['half-yearly', /halb|half/],
  ['quarterly', /viertel|quart/],
  ['monthly', /monat|month/],
  ['daily', /tag|daily/],
  ['hourly', /stund|hour/],
  ['yearly', /jahr|year|annual/],
  ['standard', /standard(?! ?(last|load))/],
];
const METER_TYPE_WORDS: readonly [MeterType, RegExp][] = [
  ['bellows', /balgen|bellows|diaphragm|\bbgz\b/],
  ['rotary', /drehkolben|rotary|\bdkz\b/],
  ['turbine', /turbine|\btrz\b/],
];
/** Sheets have no price for these by name, so they count as meters whose type is not stated. */
const OTHER_METER_TYPES = /ultraschall|ultrasonic|wirbel|vortex/;
export const GROUP_WORDS: readonly [ConcessionGroup, RegExp][] = [
  ['cooking', /koch|cook/],
  ['special', /sonder|special/],
  ['tariff', /tarif|grundvers|basic/],
];

export function choiceIn<T>(text: string, words: readonly [T, RegExp][]): T | undefined {
  const folded = fold(text);
  return words.find(([, pattern]) => pattern.test(folded))?.[0];
}

export function meterSizeIn(text: string): MeterSize | undefined {
  // After its G, a size may be followed by words, as in "G100 Drehkolben".
  const digits = /^\D*g\s?([\d.,]*\d)\D*$/i.exec(text)?.[1] ?? text.replace(/^.*g\s?/i, '');
  return METER_SIZES.find((known) => known === `G${digits.replace(',', '.')}`);
}

export function meterTypeIn(text: string): MeterType | undefined {
  return choiceIn(text, METER_TYPE_WORDS);
}

export function namesMeterType(text: string): boolean {
  return meterTypeIn(text) !== undefined || OTHER_METER_TYPES.test(fold(text));
}

const HEADING_WORDS = [
  ...Object.values(ROLE_HEADINGS).flat(),
  PEAK_WORDS,
  POWER_WORDS,
  ANNUAL_WORDS,
  CONSUMPTION_WORDS,
  /^(plz|ort|adresse|einheit|unit|summe|gesamt|total|jahr|monat|month)$/,
];
const ALONE = [GAS_WORDS, MONTH_WORDS, QUARTER_WORDS];

export const isSiteHeading: Vocabulary = (text) => {
  const words = fold(text);
  const isShort = words.length < 12;
  return (
    unitIn(text) !== undefined ||
    HEADING_WORDS.some((pattern) => pattern.test(words)) ||
    (isShort && (ALONE.some((pattern) => pattern.test(words)) || namesOtherMedium(words)))
  );
};
