// Words that mean the same in every kind of table. All patterns are matched against folded text.
import { fold } from '../../text/fold';
import { remembered } from '../../text/remember';

const MONTH =
  'jan(uar|uary|ner)?|feb(ruar|ruary)?|mar(z|ch)?|mrz|apr(il)?|ma[iy]|jun[ie]?|jul[iy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?';
const QUARTER = 'q ?[1-4]|[1-4] ?(q|quartal|quarter)|(i|ii|iii|iv) quartal|(quartal|quarter) ([1-4]|iv|i+)';
const HALF_YEAR = 'hj? ?[12]|[12] ?(hj|halbjahr)|halbjahr [12]';

export const MONTH_WORDS = new RegExp(`\\b(${MONTH})\\b`);
export const QUARTER_WORDS = new RegExp(`\\b(${QUARTER})\\b`);
export const HALF_YEAR_WORDS = new RegExp(`\\b(${HALF_YEAR})\\b`);
export const YEAR = /\b(19|20)\d\d\b/;

export const GAS_WORDS =
  /\b(?<!greenhouse )(erd|bio|stadt|natural )?gas(?!t|se|ol)|(?<!greenhouse |treibhaus|ab)gas\b|\bgaz\b/;
export const OTHER_MEDIA =
  /strom(?<!volumenstrom|massenstrom|gasstrom)(\b|verbr|bezug|menge|zahler|last|leistung|erzeug|kosten|preis|bedarf|netz|lief|arbeit|abnahme)|elektr|electri|\bel(ec)?\b|power (consum|us)|cooling|kuhlung|lighting|beleuchtung|gasol|warme\b|(fern|nah)warme|warme(verbrauch|menge|bezug|leistung|lieferung|zahler)|\bfw\b|\bheat\b|district heat|(?<!warm)wasser(\b|verbrauch|menge|bezug|zahler)|\bwater\b|heizol|\bol(\b|verbrauch|heiz|kessel)|\boil\b|pellet|hackschn|\bholz\b|\bwood(\b|chip)|biomass|kohle\b|\bcoal\b|geotherm|warmepumpe|nachtspeicher|diesel|kalte\b|dampf\b|steam|flussiggas|propan|\blpg\b|\bpv\b|photovolt|solar/;
export const CONSUMPTION_WORDS =
  /verbrauch(?!sstelle|sort|sart|sjahr|szeitraum|er)|menge|arbeit\b|bezug\b|abnahme\b|entnahme\b|ausspeisung|absatz|consum|usage|energ(y|ie)\b|quantity|volume|bedarf\b/;
export const READING_WORDS =
  /zahlerstand|zahlwerk|\b(anfangs|end|gas)?stand\b|reading|kumul|cumul|register|aufgelaufen|fortlaufend/;
export const MONEY_WORDS = /preise?\b|kosten\b|entgelt|betrag|\beur(o)?\b|\b(ct|cents?)\b|price|cost|charge/;
export const PLAN_WORDS =
  /prognose|\b(plan|soll)(wert|menge|verbrauch|zahl|leistung)?\b|forecast|budget|vorjahr|previous|last year|prior year|(?<!\bun|nicht )(bereinigt|adjusted|normali[sz]ed|(witterungs|klima)korrigiert|weather corrected)|vertrag|\bcontract(ed)?\b|bestell|vereinbart|grenz(e|wert)\b|\blimit\b/;
export const IDENTIFIER_WORDS =
  /nummer|nr\b|\bid\b|\bno\b|number|\bplz\b|postleitzahl|post ?code|\bzip\b|kostenstelle|konto|\blfd\b|\bpos\b|index|datensatz|record/;

/** True where the words name another medium, and not gas beside it. */
export function namesOtherMedium(words: string): boolean {
  return OTHER_MEDIA.test(words) && !GAS_WORDS.test(words.replace('flussiggas', ''));
}

const SUM =
  '\\w*summen?|gesamt|insgesamt|gesamtergebnis|teilergebnis|ergebnis|zusammen|ubertrag|(sub|grand )?totals?|sum|σ';
const STATISTIC =
  'max(imum|imal\\w*)?|min(imum|imal\\w*)?|mittel(wert)?|durchschnitt\\w*|average|mean|median|anzahl|count|hochstwert|spitze\\w*|ø|vorjahr|veranderung|differenz|abweichung|davon .*|of which .*';
const PLAIN_SUM = new RegExp(
  `^(${SUM})$|^(\\w*summen?|subtotal|sum of|grand total)\\b|\\b(\\w*summe|gesamt|insgesamt|ergebnis)$|^(gesamt|total |tages|monats|jahres)(verbrauch|menge|arbeit|bedarf|consumption|wert)`,
);
const PLAIN_STATISTIC = new RegExp(`^(${STATISTIC})( (je|pro|per) \\w+)?$`);
const LIKE_SUM = new RegExp(`\\b(${SUM}|alle|all|ges|region|gruppe|bereich|konzern|portfolio)\\b|gesamt`);

/** `hint` is a word that sums use, and names of sites too: Gesamtschule, Total Tankstelle. */
export const sumLabelIn: (text: string) => 'sum' | 'statistic' | 'hint' | undefined = remembered((text) => {
  if (text.length > 60) return undefined;
  const words = fold(text.replace('∑', 'summe ').replace(/[([].*[)\]]/, ''));
  if (PLAIN_SUM.test(words)) return 'sum';
  if (PLAIN_STATISTIC.test(words)) return 'statistic';
  return LIKE_SUM.test(words) ? 'hint' : undefined;
});
