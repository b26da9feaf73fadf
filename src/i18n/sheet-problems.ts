import { dimensionOf, type Finding } from '../engine';
import type { BadSheet, PackProblem } from '../formats/packs/pack';
import type { Bo4eReason, DoubtReason, SheetFileProblem } from '../formats/price-sheets/draft';
import { describeFileProblem } from './file-problems';
import type { Locale } from './locale';
import { describePath } from './paths';
import { describeProblem } from './problems';
import { PRICE_UNIT, QUANTITY_UNIT, terms } from './terms';

function describeBo4eReason(reason: Bo4eReason, { t }: Locale): string {
  return {
    'time-base': t(
      'Feste Beträge und Leistungspreise müssen je Monat, Quartal, Halbjahr oder Jahr gelten, Mengengrenzen je Jahr.',
      'Fixed amounts and capacity prices must be per month, quarter, half year or year, and energy limits per year.',
    ),
    zoning: t(
      'Arbeitspreise lassen sich nur nach WIRKARBEIT_TH staffeln, Leistungspreise nur nach LEISTUNG_TH; das gilt auch für ihre Grundpreise.',
      'Energy prices can only be banded by WIRKARBEIT_TH and capacity prices by LEISTUNG_TH; so can their base prices.',
    ),
    surcharge: t(
      'Bitte Zu- und Abschläge in die Preise einrechnen.',
      'Please work surcharges and discounts into the prices.',
    ),
    'banded-fee': t(
      'Messentgelte und Konzessionsabgabe haben einen Preis für alle Mengen.',
      'Meter fees and the concession levy have one price for all quantities.',
    ),
    'base-without-price': t(
      'Zu diesem Grundpreis fehlt der Arbeits- oder Leistungspreis.',
      'This base price has no energy or capacity price to go with.',
    ),
    'base-with-sigmoid': t('Eine Sigmoid-Formel hat keinen Grundpreis.', 'A sigmoid formula has no base price.'),
    'capacity-for-slp': t('Für SLP-Kunden wird keine Leistung gemessen.', 'No capacity is measured for SLP customers.'),
  }[reason];
}

export function describeSheetProblem(
  problem: SheetFileProblem | PackProblem | { code: 'not-a-backup' },
  locale: Locale,
): string {
  const { t } = locale;
  switch (problem.code) {
    case 'no-prices-found':
      return t(
        'In dieser Datei steht keine erkennbare Tabelle mit Gas-Netzentgelten. Fügen Sie nur die Tabelle als Text ein, oder legen Sie das Preisblatt neu an.',
        'This file has no recognisable table of gas network charges. Paste just the table as text, or make a new sheet.',
      );
    case 'other-document': {
      const kind = {
        'supply-tariff': t('der Tarif eines Lieferanten', 'a supplier’s tariff'),
        water: t('ein Preisblatt für Wasser', 'a price sheet for water'),
        heat: t('ein Preisblatt für Wärme', 'a price sheet for heat'),
        invoice: t('eine Rechnung', 'an invoice'),
        'connection-costs': t('ein Preisblatt für Netzanschlüsse', 'a price sheet for new connections'),
      }[problem.kind];
      return t(
        `Das ist ${kind}. Bitte das Preisblatt „Netzentgelte Gas“ des Netzbetreibers laden.`,
        `This is ${kind}. Please load the network operator’s sheet “Netzentgelte Gas”.`,
      );
    }
    case 'electricity-sheet':
      return t(
        'Das ist ein Preisblatt für Strom. Bitte das Gas-Preisblatt des Betreibers laden.',
        'This is a price sheet for electricity. Please load the operator’s gas sheet.',
      );
    case 'too-many-lines':
      return t(
        `Mehr als ${locale.number(problem.limit)} Zeilen sind zu viel für ein Preisblatt. Bitte nur den Teil mit den Preisen laden.`,
        `More than ${locale.number(problem.limit)} lines is too many for a price sheet. Please load only the part with the prices.`,
      );
    case 'backup-not-sheet':
      return t(
        'Das ist eine Sicherung. Bitte „Sicherung einspielen“ wählen.',
        'This is a backup. Please choose “Restore a backup”.',
      );
    case 'pack-not-sheet':
      return t('Das ist ein Paket. Bitte lesen Sie es als Paket ein.', 'This is a pack. Please import it as a pack.');
    case 'not-a-pack':
      return t(
        'Das ist kein Paket mit Preisblättern: „packVersion“ fehlt.',
        'This is no pack of price sheets: “packVersion” is missing.',
      );
    case 'too-many-sheets':
      return t(
        `Ein Paket fasst höchstens ${locale.number(problem.limit)} Preisblätter. Bitte teilen Sie es auf.`,
        `A pack holds at most ${locale.number(problem.limit)} sheets. Please split it.`,
      );
    case 'not-a-backup':
      return t('Das ist keine Sicherung dieser App.', 'This is not a backup of this app.');
    case 'bo4e-unsupported': {
      const refusal = t(
        `BO4E: Den Wert ${problem.found} bei ${problem.place} kann die App nicht berechnen.`,
        `BO4E: the app cannot price the value ${problem.found} at ${problem.place}.`,
      );
      return problem.reason ? `${refusal} ${describeBo4eReason(problem.reason, locale)}` : refusal;
    }
    case 'bo4e-conflict':
      return t(
        `BO4E: Der Wert ${problem.found} bei ${problem.place} passt nicht zu ${problem.otherFound} bei ${problem.otherPlace}. Bitte eines von beiden ändern oder entfernen.`,
        `BO4E: the value ${problem.found} at ${problem.place} conflicts with ${problem.otherFound} at ${problem.otherPlace}. Please change or remove one of them.`,
      );
    case 'bo4e-missing':
      return t(`BO4E: ${problem.place} fehlt.`, `BO4E: ${problem.place} is missing.`);
    case 'invalid-field':
    case 'newer-format':
    case 'no-table':
    case 'beyond-last-band':
    case 'sheets-tie':
    case 'outside-validity':
      return describeProblem(problem, locale);
    default:
      return describeFileProblem(problem, locale);
  }
}

export function describeDoubt(doubt: DoubtReason, locale: Locale): string {
  const { t, euro } = locale;
  switch (doubt.code) {
    case 'repaired-cell': {
      const read = /^[\d.]+$/.test(doubt.read) ? locale.number(doubt.read) : doubt.read;
      return t(
        `Gedruckt ist „${doubt.printed}“, gelesen als ${read}.`,
        `Printed as “${doubt.printed}”, read as ${read}.`,
      );
    }
    case 'limits-disagree':
      return t(
        `Die Zeile endet bei „${doubt.upTo}“, die nächste beginnt bei „${doubt.nextFrom}“.`,
        `The row ends at “${doubt.upTo}”, but the next starts at “${doubt.nextFrom}”.`,
      );
    case 'starts-above-zero':
      return t(
        `Die Tabelle beginnt erst bei „${doubt.from}“. Fehlt eine Zeile?`,
        `The table only starts at “${doubt.from}”. Is a row missing?`,
      );
    case 'low-confidence':
      return t(`„${doubt.printed}“ ist im Scan schlecht lesbar.`, `“${doubt.printed}” is hard to read in the scan.`);
    case 'empty-cell':
      return t('Die Zelle war leer oder unlesbar.', 'The cell was empty or unreadable.');
    case 'charges-jump':
      return t(
        'Das Entgelt springt zwischen dieser und der benachbarten Zeile. Ist ein Wert falsch gelesen?',
        'The charge jumps between this row and its neighbour. Is a value misread?',
      );
    case 'model-assumed': {
      const model = terms(locale).model[doubt.model];
      return t(
        `Gelesen als ${model}; weder Rechnung noch Beispiel bestätigen das.`,
        `Read as ${model}; neither arithmetic nor an example confirms it.`,
      );
    }
    case 'unit-by-arithmetic':
      return t(
        `Die Zahlen sprechen für ${doubt.unit}; die Beschriftung sagt das nicht.`,
        `The figures point to ${doubt.unit}; the labels do not say so.`,
      );
    case 'columns-assumed':
      return t(
        'Mehrere Spalten kommen in Frage. Ist die richtige gewählt?',
        'Several columns would fit. Is the right one chosen?',
      );
    case 'metering-assumed':
      return t('Ob die Tabelle für SLP oder RLM gilt, ist geraten.', 'Whether the table is for SLP or RLM is a guess.');
    case 'gross-prices':
      return t(
        'Die Preise scheinen Bruttopreise zu sein; die App braucht Nettopreise.',
        'The prices seem to be gross; the app needs net prices.',
      );
    case 'shared-base':
      return t(
        `Der Grundpreis ${doubt.printed} € steht neben der Tabelle und ist in jede Zeile eingerechnet.`,
        `The base price of ${doubt.printed} € stands beside the table and is included in each row.`,
      );
    case 'daily-base':
      return t(
        'Der Grundpreis je Tag ist mit 365 Tagen auf das Jahr umgerechnet.',
        'The base price per day is converted to a year of 365 days.',
      );
    case 'daily-fee':
      return t(
        'Der Preis je Tag ist mit 365 Tagen auf das Jahr umgerechnet.',
        'The price per day is converted to a year of 365 days.',
      );
    case 'reading-included':
      return t(
        'Gelesen als ein Preis für Messstellenbetrieb und Messung. Gibt es für die Messung einen eigenen?',
        'Read as one price for meter operation and reading. Has the reading a price of its own?',
      );
    case 'price-chosen':
      return t(
        `Dafür sind mehrere Preise gedruckt. Übernommen ist ${euro(doubt.taken)} („${doubt.text}“), nicht ${euro(doubt.left)}.`,
        `Several prices are printed for this. ${euro(doubt.taken)} was taken (“${doubt.text}”), not ${euro(doubt.left)}.`,
      );
    case 'line-not-read':
      return t(
        `Nicht übernommen: „${doubt.text}“. Fehlt von dort ein Preis?`,
        `Not taken over: “${doubt.text}”. Is a price from there missing?`,
      );
    case 'second-table':
      return t(
        'Es gibt dafür eine weitere Tabelle; sie ist nicht übernommen.',
        'There is another table for this; it was not taken over.',
      );
    case 'area-assumed':
      return t(
        `Diese Tabelle steht nur unter „${doubt.area}“. Gilt sie auch für dieses Netzgebiet?`,
        `This table is only printed under “${doubt.area}”. Does it apply to this network area too?`,
      );
    case 'parameters-by-position':
      return t(
        'Die Namen der Parameter waren unlesbar; sie sind nach ihrer Reihenfolge zugeordnet.',
        'The parameters’ names were unreadable; they were assigned by their order.',
      );
    case 'example-differs':
      return t(
        `Das Beispiel nennt ${euro(doubt.printed)}, gerechnet sind es ${euro(doubt.computed)}.`,
        `The example prints ${euro(doubt.printed)}, but it computes to ${euro(doubt.computed)}.`,
      );
    case 'validity-from-year':
      return t(
        `Nur das Jahr ${doubt.year} ist genannt; angenommen ist das ganze Kalenderjahr.`,
        `Only the year ${doubt.year} is named; the whole calendar year is assumed.`,
      );
    case 'picture-not-read':
      return t(
        `Seite ${doubt.page} zeigt ein Bild oder gezeichnete Schrift, die nicht gelesen ist. Bitte prüfen, ob dort Preise stehen.`,
        `Page ${doubt.page} shows a picture or drawn lettering that was not read. Please check whether it holds prices.`,
      );
    case 'stamp-not-read':
      return t(
        `Seite ${doubt.page} trägt einen Stempel, der nicht gelesen ist. Bitte prüfen, ob die Preise vorläufig sind.`,
        `Page ${doubt.page} bears a stamp that was not read. Please check whether the prices are provisional.`,
      );
    case 'struck-out':
      return t(
        `Auf Seite ${doubt.page} ist „${doubt.text}“ durchgestrichen und nicht übernommen.`,
        `On page ${doubt.page}, “${doubt.text}” is struck out and was left out.`,
      );
    case 'text-unclear':
      return t(
        `Auf Seite ${doubt.page} ist „${doubt.text}“ blass, überdruckt oder teils verdeckt. Bitte mit der Seite vergleichen.`,
        `On page ${doubt.page}, “${doubt.text}” is faint, overprinted or partly covered. Please compare with the page.`,
      );
    case 'cell-error':
      return t(
        `In der Zeile „${doubt.row}“ steht der Fehler ${doubt.printed} statt einer Zahl.`,
        `The row “${doubt.row}” shows the error ${doubt.printed} in place of a number.`,
      );
    case 'page-without-text':
      return t(
        `Seite ${doubt.page} hat keinen Text und ist nicht gelesen.`,
        `Page ${doubt.page} has no text and was not read.`,
      );
    case 'not-found':
      return t(
        'Nicht gefunden. Bitte ergänzen, falls das Preisblatt es nennt.',
        'Not found. Please add it if the sheet has it.',
      );
    case 'copied-prices':
      return t(
        'Aus dem Vorjahr übernommen und noch nicht als aktuell bestätigt.',
        'Copied from the year before and not yet confirmed as current.',
      );
    case 'exclusive-limits':
      return t(
        'Älteres BO4E: Eine gemeinsame Grenze zählt zur oberen Stufe.',
        'Older BO4E: a shared limit counts toward the upper step.',
      );
    case 'shared-limits':
      return t(
        'Eine gemeinsame Grenze ist zur unteren Stufe gezählt.',
        'A shared limit is counted toward the lower step.',
      );
    case 'not-imported':
      return t(`Nicht übernommen: ${doubt.name}`, `Not taken over: ${doubt.name}`);
    case 'bo4e-assumed':
      return t(
        `${doubt.place} fehlt; angenommen ist ${doubt.value}.`,
        `${doubt.place} is missing; ${doubt.value} is assumed.`,
      );
    case 'bo4e-part-year-capacity':
      return t(
        `Der Leistungspreis ist nach ${doubt.place} auf das Jahr hochgerechnet und gilt für die Jahreshöchstleistung, nicht für Monatsspitzen.`,
        `The capacity price is scaled to a year by ${doubt.place}, and applies to the year’s peak, not to monthly peaks.`,
      );
    case 'bo4e-variant':
      return t(`Diese Tabelle gilt nur für ${doubt.name}.`, `This table is only for ${doubt.name}.`);
    case 'bo4e-second-value':
      return t(
        `Die Datei nennt dafür einen weiteren Wert, der nicht übernommen ist: ${doubt.name}`,
        `The file has another value for this, which was not taken over: ${doubt.name}`,
      );
  }
}

export function describeFinding(finding: Finding, locale: Locale): string {
  const { t, euro, withUnit } = locale;
  const dimension = dimensionOf(finding.slot);
  const place = describePath(finding.path.replace(/\.\w+$/, ''), locale);
  switch (finding.code) {
    case 'jump': {
      const [at, by] = [withUnit(finding.at, QUANTITY_UNIT[dimension]), locale.signedEuro(finding.difference)];
      return t(`${place}: Bei ${at} springt das Entgelt um ${by}.`, `${place}: at ${at} the charge jumps by ${by}.`);
    }
    case 'sockel-mismatch':
      return t(
        `${place}: Der Sockel ist ${euro(finding.printed)}, die Zonen darunter ergeben ${euro(finding.zoneSum)}.`,
        `${place}: the Sockel is ${euro(finding.printed)}, but the zones below add up to ${euro(finding.zoneSum)}.`,
      );
    case 'factor-100': {
      const price = withUnit(finding.price, PRICE_UNIT[dimension]);
      const how = finding.direction === 'high' ? t('hoch', 'high') : t('niedrig', 'low');
      return t(
        `${place}: ${price} ist ungewöhnlich ${how}. Sind Euro und Cent vertauscht (Faktor 100)?`,
        `${place}: ${price} is unusually ${how}. Are euros and cents mixed up (a factor of 100)?`,
      );
    }
  }
}

export function describeBadSheet({ place, name, problems }: BadSheet, locale: Locale): string {
  const { t } = locale;
  const causes = problems.map((problem) => describeProblem(problem, locale)).join(' ');
  const repeated = t(
    'Ein früheres Preisblatt des Pakets hat dieselbe Kennung.',
    'An earlier sheet of the pack has the same id.',
  );
  return `${t('Preisblatt', 'Sheet')} ${place}${name && ` (${name})`}: ${causes || repeated}`;
}
