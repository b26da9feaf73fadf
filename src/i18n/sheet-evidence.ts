import { EVIDENCE, type Evidence } from '../formats/price-sheets/bands/evidence';
import type { Locale } from './locale';

/** Drafts stored by earlier releases may name these too. All of them spoke against a reading. */
type Retired =
  | 'part-of-another-column'
  | 'part-of-total'
  | 'rebated-price'
  | 'special-price'
  | 'old-price'
  | 'price-with-taxes'
  | 'yearly-base-beside'
  | 'base-of-other-prices';

const TEXTS: Record<Evidence | Retired, [german: string, english: string]> = {
  'limits-link': ['Jede Stufe beginnt, wo die vorige endet.', 'Each band starts where the one before ends.'],
  'many-bands': [
    'Mehrere Zeilen mit steigenden Grenzen gehören zusammen.',
    'Several rows with rising limits belong together.',
  ],
  'round-limits': ['Die Grenzen sind runde Zahlen.', 'The limits are round numbers.'],
  'limits-apart': [
    'Unter- und Obergrenze stehen nicht nebeneinander.',
    'The lower and upper limits are not side by side.',
  ],
  'limit-missing': ['In einer Zeile steht keine Obergrenze.', 'A row has no upper limit.'],
  'one-limit-only': ['Je Zeile ist nur eine Grenze gedruckt.', 'Each row prints only one limit.'],
  'starts-with-row-number': [
    'Die erste Grenze könnte eine Zeilennummer sein.',
    'The first limit might be a row number.',
  ],
  'rows-regrouped': [
    'Die Zeilen sind aus anders angeordneten Zahlen gebildet.',
    'The rows were formed from figures in another order.',
  ],
  'figures-left-over': ['Einige Zahlen der Zeilen passen in keine Spalte.', 'Some figures in the rows fit no column.'],
  'prices-fall': ['Die Preise fallen mit der Menge.', 'The prices fall as the quantity rises.'],
  'headed-as-price': ['Die Preisspalte ist als Preis überschrieben.', 'The price column is headed as a price.'],
  'fine-decimals': ['Die Preise haben mehr als zwei Nachkommastellen.', 'The prices have more than two decimals.'],
  'whole-prices': ['Die Preise sind ganze Zahlen.', 'The prices are whole numbers.'],
  'part-of-another-column': [
    'Die Preise sind rechnerisch Teil einer anderen Spalte.',
    'By their arithmetic, the prices are part of another column.',
  ],
  'headed-as-other': ['Die Preisspalte ist anders überschrieben.', 'The price column is headed as something else.'],
  'prices-missing': ['In der Preisspalte fehlen Werte.', 'The price column has gaps.'],
  'part-of-total': ['Eine andere Spalte nennt den Gesamtpreis.', 'Another column gives the total price.'],
  'rebated-price': ['Die Preise sind als rabattiert überschrieben.', 'The prices are headed as rebated.'],
  'special-price': [
    'Die Preise gelten je Monat oder für unterbrechbare Nutzung.',
    'The prices are by the month, or for interruptible use.',
  ],
  'old-price': ['Die Preise sind als die bisherigen überschrieben.', 'The prices are headed as the earlier ones.'],
  'price-with-taxes': [
    'Die Preise enthalten laut Überschrift Steuern oder Abgaben.',
    'The heading says that the prices include taxes or levies.',
  ],
  'far-from-limits': [
    'Zwischen Grenzen und Preisen stehen weitere Spalten.',
    'Other columns stand between the limits and the prices.',
  ],
  'left-of-limits': ['Preise stehen links von den Grenzen.', 'Prices stand to the left of the limits.'],
  'rare-unit-stated': ['Die seltenere Einheit ist genannt.', 'The less usual unit is stated.'],
  'unit-stated': ['Die Einheit ist genannt.', 'The unit is stated.'],
  'low-first-price': ['Der erste Leistungspreis ist niedrig.', 'The first capacity price is low.'],
  'capacity-under-slp': [
    'Ein Leistungspreis steht unter einer SLP-Überschrift.',
    'A capacity price stands under an SLP heading.',
  ],
  'unusual-prices': ['Die Höhe der Preise ist ungewöhnlich.', 'The prices are of an unusual size.'],
  'other-unit-stated': [
    'Die Grenzen sind mit einer anderen Einheit überschrieben.',
    'The limits are headed with another unit.',
  ],
  'cheap-for-small-sites': [
    'Für kleine Mengen sind die Preise sehr niedrig.',
    'The prices are very low for small quantities.',
  ],
  'ends-early': ['Die Tabelle endet bei einer kleinen Menge.', 'The table ends at a small quantity.'],
  'dear-for-large-sites': [
    'Für große Mengen sind die Preise sehr hoch.',
    'The prices are very high for large quantities.',
  ],
  'rare-unit-not-stated': ['Die seltenere Einheit ist nicht genannt.', 'The less usual unit is not stated.'],
  'limits-too-high': ['Für Leistungen sind die Grenzen sehr hoch.', 'The limits are very high for capacities.'],
  'impossible-first-limit': [
    'Die erste Grenze passt nicht zu dieser Einheit.',
    'The first limit does not fit this unit.',
  ],
  'impossible-prices': ['Die Preise passen nicht zu dieser Einheit.', 'The prices do not fit this unit.'],
  'charges-join': ['Die Entgelte schließen an den Grenzen aneinander an.', 'The charges meet at the band edges.'],
  'zone-totals-agree': ['Die gedruckten Zonensummen stimmen.', 'The printed zone totals agree.'],
  'bases-rise': ['Die Grundbeträge steigen in üblicher Höhe.', 'The base amounts rise, and are of a usual size.'],
  'needs-no-base': ['Die Tabelle ist ohne Grundbeträge vollständig.', 'The table is complete without base amounts.'],
  'model-named': ['Das Preisblatt nennt dieses Modell.', 'The sheet names this model.'],
  'standing-charge': ['Ein Grundpreis je Zeile spricht für Stufen.', 'A standing charge in each row points to steps.'],
  'other-model-named': ['Das Preisblatt nennt ein anderes Modell.', 'The sheet names another model.'],
  'yearly-base-beside': [
    'Eine andere Spalte nennt den Grundpreis je Jahr.',
    'Another column gives the base price per year.',
  ],
  'period-stated': ['Der Zeitraum des Grundpreises ist genannt.', 'The base price’s period is stated.'],
  'headed-as-base': ['Die Grundbeträge sind als solche überschrieben.', 'The base amounts are headed as such.'],
  'rarer-model': ['Sockelbeträge sind seltener als Stufen.', 'Sockel amounts are rarer than steps.'],
  'period-not-stated': [
    'Der Zeitraum des Grundpreises ist nicht eindeutig genannt.',
    'The base price’s period is not clearly stated.',
  ],
  'base-column-unused': ['Eine Spalte mit Grundbeträgen bleibt ungenutzt.', 'A column of base amounts is left unused.'],
  'base-headed-as-other': [
    'Die Spalte der Grundbeträge ist anders überschrieben.',
    'The column of base amounts is headed as something else.',
  ],
  'base-of-other-prices': [
    'Die Grundbeträge gehören laut Überschrift zu anderen Preisen.',
    'The heading says that the base amounts belong to other prices.',
  ],
  'model-unproven': ['Nichts bestätigt das Modell.', 'Nothing confirms the model.'],
  'titled-as-total': ['Die Tabelle ist als Gesamtpreis überschrieben.', 'The table is titled as the total price.'],
  'titled-as-side-prices': [
    'Die Tabelle ist nicht als regulärer Nettopreis überschrieben.',
    'The table is titled as other than the regular net price.',
  ],
  'derived-from-another-table': [
    'Die Preise sind aus einer anderen Tabelle abgeleitet.',
    'The prices are derived from another table.',
  ],
  'single-price': [
    'Ein Preis mit Name und Einheit gilt für alle Mengen.',
    'One price, with its name and unit, holds for all quantities.',
  ],
  'base-table-joined': [
    'Die Grundpreise stammen aus einer Tabelle mit eigenen Grenzen.',
    'The base prices come from a table with limits of its own.',
  ],
  'example-agrees': ['Ein gedrucktes Beispiel geht auf.', 'A printed example comes out.'],
};

function isKnown(name: string): name is keyof typeof TEXTS {
  return Object.hasOwn(TEXTS, name);
}

/** A stored draft may hold a name that is no longer known. That is shown as it is. */
export function describeEvidence(name: string, { t }: Locale): string {
  return isKnown(name) ? t(...TEXTS[name]) : name;
}

export function speaksAgainst(name: string): boolean {
  return isKnown(name) && (EVIDENCE[name as Evidence] ?? -1) < 0;
}
