// The words of price sheets, and what each says of a figure. The patterns are for text as `toPlain` gives it.
import type { ConcessionGroup, Device, Interval, Metering, MeterType } from '../../../engine';
import { PERIOD_WORDS, type Period } from '../../values/price-units';

/** `other` is what never feeds a price table or a fee: special charges and one-off services. */
export type Topic = 'network' | 'metering' | 'levy' | 'example' | 'other';
/**
 * `inclusive` is one price for operation with reading, while `both` only names the two, as a title does.
 * `readout` may say how often a meter is read for any of the charges.
 */
export type Charge = 'operation' | 'reading' | 'readout' | 'billing' | 'inclusive' | 'both' | 'sum';

/** The facets that are named by one of a few words. */
export interface Named {
  topic: Topic;
  metering: Metering | 'both';
  charge: Charge;
  interval: Interval;
  type: MeterType;
  /** `extra` is equipment that the sheet format has no place for. */
  device: Device | 'extra';
  group: ConcessionGroup;
  tax: 'net' | 'gross';
  period: Period;
  model: 'steps' | 'zones';
  /** Of the whole price with upstream networks. */
  share: 'total' | 'part';
  age: 'old' | 'new';
}

const OPERATION = String.raw`(?:mess?-?\s?s?tellen-?\s?betrieb(?!er)(?:e?s\b)?|\bmsb\b|zahler(?:miete|bereitstellung|betrieb)|\bbetrieb de[rs] (?:messstelle|messeinrichtung|zahler)\w*)`;
const READING = String.raw`(?:\bmessung(?!en)|mess-?\s?dienst|messvorgang|\bmdl\b)`;
const READOUT = String.raw`\b(?:standard|fern)?a(?:b|us)les(?:ung|e)|(?:daten|wert)\S{0,2}\s?(?:bereitstell|ubertrag|ubermittl|versand)`;
const LOAD_METERING = String.raw`(?:leistungs|lastgang)-?\s?(?:ge)?-?\s?me|leistungserfass|lastgangzahl`;
const TIMES = String.raw`\s?(?:(?:x|-?mal)(?!\s?(?:tag|tgl|(?:am|pro|je) tag|monat|(?:im|pro) monat))(?:\s?jahrl\w*)?|(?:messung|ablesung|auslesung))`;
export const UPSTREAM = '(?:vorgelag|walz|upstream|fernleitung|vornetz)';
const TAX = String.raw`(?:\S+ ){0,2}(?:ust|mwst|umsatzst|mehrwertst)`;

export const WORDS: { [Facet in keyof Named]: readonly [Named[Facet], string][] } = {
  topic: [
    [
      'example',
      String.raw`beispiel(?!sweise)|(?:^| )examples?\b|muster(?:be|ab)?rechnung|musterkunde|(?:abnahme|muster)fall`,
    ],
    [
      'other',
      [
        String.raw`sonder-?(?:netz)?entgelt|gesonderte\w? (?:netz)?entgelt|individull\w* (?:netz)?entgelt|sonderform|§ ?20 (?:\S+ ){0,2}gasnev|direktleitung`,
        String.raw`monatsleistung|monatliche\w? leistungs(?:preis|entgelt)|unterjahrige\w? (?:kapazit|netznutz|leistung)|unterbrechbar|abschaltbar`,
        'sperr|unterbrechung|wiederherstell|wiederanschl|inbetrieb|mahn|verzug|(?<!monats|jahres)inkasso|anfahrt|stundensatz|befund|zahler(?:wechsel|prufung|ausbau|einbau)',
        String.raw`(?:sonder|zusatz|neben)(?:dienst)?leistung|(?:sonstige|weitere|zusatzliche)\w? (?:dienst|leistung)|(?:sonder|zusatz|zwischen)ablesung|ausserturnus|ausserplan`,
        String.raw`(?:netz|haus)anschl|baukosten|\bbkz\b|mindermenge|vertragsstrafe|ponale|uberschreitung|einspeise|umlage|kommunalrabatt|preisnachlass|gemeinderabatt|odorier`,
      ].join('|'),
    ],
    ['levy', 'k[oe]nzession|\\bkav\\b'],
    [
      'network',
      'netz-?(?:entgelt|nutzung|zugang)|(?:arbeits|leistungs|zonen)(?:preis|entgelt)|preistabelle|ausspeiseentgelt',
    ],
    [
      'metering',
      String.raw`${OPERATION}|${READING}|${READOUT}|mess(?:entgelt|preis|einrichtung|gerat)|\bmess- |zahler|abrechnungs?(?:\b|preis|entgelt)|zusatz(?:gerat|ausstatt|einricht)`,
    ],
  ],
  metering: [
    ['both', 'mit ?(?:und|oder|/) ?ohne|ohne ?(?:und|oder|/) ?mit'],
    [
      'slp',
      String.raw`\bslp|standard-?\s?last|profilkunde|(?:nicht|ohne|\bo\.)[\s-]{0,3}(?:\S{1,20} )?(?:${LOAD_METERING}|rlm\b)|non-metered`,
    ],
    ['rlm', String.raw`\brlm|${LOAD_METERING}|lastgangkunde`],
  ],
  charge: [
    [
      'inclusive',
      String.raw`${OPERATION}[\s(]{1,3}(?:inkl|incl|einschl|mit\b)\S{0,12} ?(?:\S{1,20} )?(?:messung|messdienst|ablesung)`,
    ],
    [
      'both',
      String.raw`${OPERATION} ?(?:und|u\.|&|\+|/|,|sowie) ?(?:die )?${READING}|${READING}\w{0,9} ?(?:und|u\.|&|\+|/|,|sowie) (?:den )?${OPERATION}|mess(?:entgelte|preise)\b`,
    ],
    ['operation', OPERATION],
    ['billing', 'abrechnung'],
    ['reading', `${READING}|messentgelt|messpreis`],
    ['readout', READOUT],
    ['sum', 'summe|gesamt'],
  ],
  interval: [
    ['half-yearly', String.raw`halb-?\s?j(?:ahrl|\.)|1/2-?\s?jahrl|\b2${TIMES}`],
    ['quarterly', String.raw`viertel-?\s?j(?:ahrl|\.)|1/4-?\s?jahrl|quartals?(?:weise|ables|\b)|\b4${TIMES}`],
    ['monthly', String.raw`monatl|\bmtl\b|monats(?:ables|inkasso|mess)|\b12${TIMES}`],
    ['hourly', String.raw`stundl|\bstdl\b|stunden(?:wert|daten)(?!.*tagl)`],
    ['daily', String.raw`tagl(?:ich|\b)|\btgl\b|(?:x|mal) ?(?:am|pro|je) tag`],
    ['yearly', String.raw`\bj[ae]hrl(?!iche[rs]? (?:entgelt|preis|netz))|jahres(?:ables|inkasso|mess)|\b1${TIMES}`],
  ],
  type: [
    ['bellows', String.raw`balgen|\bbgz\b`],
    ['rotary', String.raw`drehkolben|\bdkz\b`],
    ['turbine', String.raw`turbinen|\btrz\b`],
  ],
  device: [
    ['converter', String.raw`umwerter|\b(?:meuw|muw|zmu)\b`],
    ['logger', 'logger|datenspeicher|registrier(?:gerat|einricht)|messwertspeicher|tarif(?:gerat|erfass)|\\bmrg\\b'],
    [
      'modem',
      String.raw`modem|\bzfa\b|\bdfu\b|fern(?:auslesung|ubertragung)|kommunikations(?:einrichtung|einheit|modul|gerat|komponente|anschl)`,
    ],
    ['extra', 'm-?bus|schnittstelle|impuls|adapter|gateway|trennschalt|vorkasse|prepay|encoder'],
  ],
  group: [
    ['special', String.raw`sonder-?\s?(?:vertr|kund|abnehm)|\bsvk\b`],
    ['cooking', 'koch|warmwasser'],
    ['tariff', String.raw`tarif-?\s?(?:kund|liefer|abnehm)|sonstige|ubrige|grundversorg|heiz`],
  ],
  tax: [
    ['net', String.raw`netto|(?:ohne|zzgl\.?|exkl\.?|zuzuglich) ${TAX}`],
    ['gross', String.raw`brutto|(?:\bmit|inkl\S*|einschl\S*) (?:${TAX}|konzession|ka\b)`],
  ],
  period: PERIOD_WORDS,
  model: [
    [
      'steps',
      '(?:stufen|staffel)(?:preis)?-?(?:modell|system|tarif|verfahren)|(?:gesamte|ganze|komplette)n? (?:jahres)?(?:menge|arbeit|verbrauch|leistung)[^.]{0,80}(?:stufe|preis)',
    ],
    [
      'zones',
      String.raw`durchlauf|zonen(?:preis)?-?(?:modell|system|tarif|verfahren)|auf die (?:\S+ )?zonen|(?:anteil|teil)\w* (?:\S+ ){0,4}zone|teilmenge|(?:menge|arbeit|leistung) [^.]{0,80}(?:verteilt|aufgeteilt|zerlegt)`,
    ],
  ],
  share: [
    ['total', String.raw`(?:\binkl|einschl|\bmit\b).{0,40}${UPSTREAM}\S*|gesamt|summe|\btotal`],
    ['part', String.raw`${UPSTREAM}|\bdavon|anteil|ortlich|\beigene|\blokal|ortsnetz$`],
  ],
  age: [
    ['old', String.raw`vorjahr|bisher|derzeit|\balt(?:er?|es)?\b|vorher|^bis (?:zum )?31\.`],
    ['new', String.raw`\bneu(?:e[rs]?|s)?\b|kunftig|endgultig`],
  ],
};

const LEFT_OUT = String.raw`\b(?:ohne|zzgl\.?|exkl\w*\.?|zuzuglich)`;
/** What a label names without meaning it: "ohne Modem" is no device, and "zzgl. Konzessionsabgabe" no levy. */
export const NOT_MEANT: Partial<Record<keyof Named, RegExp>> = {
  topic: new RegExp(
    String.raw`(?:${LOAD_METERING})\S*|zum beispiel|(?:${LEFT_OUT}|\binkl\w*\.?|\beinschl\w*\.?) (?!(?:\S+ )?(?:leistungs|lastgang))[^:;)\t]*`,
    'g',
  ),
  charge: new RegExp(
    String.raw`(?:${LOAD_METERING})\S*|${LEFT_OUT} \S*(?:messung|abrechnung)|(?:€|euro?) ?(?:/|je|pro) ?(?:messung|abrechnung|ablesung)`,
    'g',
  ),
  device: new RegExp(String.raw`(?:${LEFT_OUT}|(?<=\S )(?:inkl\w*\.?|mit)) (?!(?:und|\S*messung))\S+`, 'g'),
  interval: /(?:\/|je|pro|im) ?quartal/g,
  model: /\b(?:kein\w{0,2}|nicht(?: mehr)?|statt|anstelle) (?:\w{1,12} )?(?:zonen|stufen|staffel|durchl)\w*/g,
};

/** The facets that a label has or lacks. */
export const FLAGS = {
  isStandard: /standard(?!-?\s?(?:last|\S*zahler))|regelfall|turnus/,
  isSurcharge:
    /zuschlag|aufschlag|aufpreis|mehr(?:preis|kosten)|zusatzlich|erhoh(?:t|en) sich|zuzuglich zu|zusatz(?:entgelt|kosten|preis)/,
  /** Of several prices for one thing, this is not the usual one. */
  isVariant: /festnetz|analog|\bedl|smart|elektronisch|(?:hoch|mittel)druck|\b[hm]d\b|sonder(?:entgelt|leistung)/,
  isRebated: /(?<!(?:ohne|vor|exkl\S*|nicht)[ -]\S*)(?:kommun(?!ikation)|rabatt|nachlass|ermassig|reduziert)/,
} as const;

export const BASE_WORDS = /grund(?:preis|entgelt|betrag)|sockel|vorzone|fix|kumul|kum\.|\bgp\b|\bbase\b/;
export const PRICE_WORDS = /arbeitspreis|leistungspreis|zonenpreis|\b(?:ap|lp)\b/;
export const QUANTITY_WORDS = /\b(?:[kmg]wh?|von|bis|ab)\b|grenze|menge|verbrauch|jahresarbeit/;
export const CHANGE_WORDS = /anderung|differenz|abweichung|\bdelta|%$/;
export const TOTAL_WORDS =
  /net(?:z|to)\S*(?:- )?entgelt|transportentgelt|gesamt|summe|zusammen(?: also)?$|jahres(?:entgelt|kosten)|netzkosten/;
/** The sum of one part is no total. */
export const SUBTOTAL =
  /(?:summe|gesamt\w*|netz\S*entgelt) (?:fur )?(?:die )?(?:arbeit|leistung)|(?:arbeits|leistungs)\w* gesamt/g;
