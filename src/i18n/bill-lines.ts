import {
  type BillLine,
  type CompiledBand,
  type ConcessionBasis,
  Decimal,
  type Dimension,
  type Figure,
  type Formula,
  type LineItem,
  printedPlaces,
  quantityPart,
  type YearShare,
} from '../engine';
import type { Locale } from './locale';
import { bandRange, meterLabel, meterSizeLabel, PRICE_UNIT, QUANTITY_UNIT, terms } from './terms';

export interface ExplainedLine {
  label: string;
  /** The band, or the rule that chose the price. */
  basis?: string;
  formula: string;
  /** The working behind the formula: zone shares, or how the price was derived. */
  details: string[];
}

function lineLabel(item: LineItem, locale: Locale): string {
  const { t } = locale;
  const term = terms(locale);
  switch (item.kind) {
    case 'base':
    case 'rebate':
    case 'concession':
      return term.part[item.kind];
    case 'energy':
    case 'capacity':
      return term.price[item.kind];
    case 'energy-base':
    case 'capacity-base': {
      const name = item.model === 'sockel' ? term.sockelAmount : term.part.base;
      return `${name} (${item.kind === 'energy-base' ? term.part.energy : term.part.capacity})`;
    }
    case 'rounding':
      return t('Rundung der Summe', 'Rounding of the total');
    case 'meter-operation': {
      const name = item.includesReading
        ? t('Messstellenbetrieb mit Messung', 'Meter operation with reading')
        : term.meterOperation;
      return `${name} ${meterLabel(item.size, item.type, locale)}`;
    }
    case 'reading': {
      const name = item.isSurcharge ? t('Aufschlag für Messung', 'Surcharge for reading') : term.reading;
      return item.interval ? `${name}, ${term.interval[item.interval]}` : name;
    }
    case 'billing':
      return `${term.billing}, ${term.interval[item.interval]}`;
    case 'device':
      return term.device[item.device];
  }
}

function concessionBasis(basis: ConcessionBasis, { t }: Locale): string {
  return {
    own: t('eigener Satz', 'your own rate'),
    sheet: t('Satz des Preisblatts', 'the sheet’s rate'),
    ceiling: t('gesetzlicher Höchstsatz', 'legal ceiling'),
    'exempt-volume': t('befreit über 5 Mio. kWh', 'exempt above 5 million kWh'),
    'exempt-price': t('befreit (Grenzpreis)', 'exempt (Grenzpreis)'),
  }[basis];
}

function lineBasis({ item, band }: BillLine, locale: Locale): string | undefined {
  const term = terms(locale);
  if (item.kind === 'concession') return `${term.concessionGroup[item.group]}, ${concessionBasis(item.basis, locale)}`;
  if (item.kind === 'reading' && item.isSurcharge)
    return locale.t('zusätzlich zur Standardablesung', 'on top of the standard reading');
  if (item.kind === 'reading' && !item.interval)
    return locale.t('Das Preisblatt nennt keinen Turnus', 'The sheet names no interval');
  if (item.kind === 'reading' && item.isStandard) return term.standardReading;
  if (item.kind === 'meter-operation' && item.insteadOf) {
    const size = meterSizeLabel(item.insteadOf, locale);
    return locale.t(
      `Geschätzt ist ${size}; dies ist die nächste Größe, die das Preisblatt nennt`,
      `The estimate is ${size}; this is the next size that the sheet prices`,
    );
  }
  if (!('model' in item)) return undefined;
  if (!band) return item.model === 'sigmoid' ? term.model.sigmoid : undefined;
  const name = item.model === 'steps' ? locale.t('Stufe', 'Step') : 'Zone';
  return `${name} ${band.index + 1}: ${bandRange(band, item.kind.startsWith('capacity') ? 'capacity' : 'energy', locale)}`;
}

/** Enough digits of an unrounded price that multiplying it out gives the line's cents. */
function derivedPrice(price: Decimal, quantity: Decimal): Decimal {
  return price.toDecimalPlaces(Math.max(6, quantity.toFixed(0).length + 3));
}

function explainFormula(formula: Formula, locale: Locale): [formula: string, ...details: string[]] {
  const { t, number, withUnit, euro } = locale;
  const unitPrice = (price: Figure, dimension: Dimension): string =>
    withUnit(typeof price === 'string' ? price : price.toFixed(), PRICE_UNIT[dimension]);
  const product = (quantity: Decimal, price: Figure, dimension: Dimension): string =>
    `${withUnit(quantity, QUANTITY_UNIT[dimension])} × ${unitPrice(price, dimension)}`;
  const unrounded = (euros: Decimal): string => euro(euros, Math.min(5, Math.max(2, euros.decimalPlaces())));

  switch (formula.type) {
    case 'fixed': {
      const price = euro(formula.price, Math.max(2, printedPlaces(String(formula.price))));
      return [formula.per === 'month' ? `12 × ${price}${t('/Monat', '/month')}` : `${price}${t('/Jahr', '/year')}`];
    }
    case 'unit-price':
      return [product(formula.quantity, formula.price, formula.dimension)];
    case 'above-sockel': {
      const { band, quantity, dimension } = formula;
      const price = band.isImplied ? derivedPrice(band.price, quantity) : band.printedPrice;
      const main = `(${number(quantity)} − ${number(band.lower)}) ${QUANTITY_UNIT[dimension]} × ${unitPrice(price, dimension)}`;
      if (!band.isImplied) return [main];
      const printed = unitPrice(band.printedPrice, dimension);
      return [
        main,
        t(
          `Preis aus den Sockelbeträgen abgeleitet; gedruckt: ${printed}`,
          `Price implied by the Sockel amounts; printed: ${printed}`,
        ),
      ];
    }
    case 'zones': {
      const { quantity, dimension } = formula;
      const share = (zone: CompiledBand): string => {
        const top = Decimal.min(quantity, zone.upTo ?? quantity);
        return `Zone ${zone.index + 1}: ${product(top.minus(zone.lower), zone.printedPrice, dimension)} = ${unrounded(quantityPart(zone, top))}`;
      };
      const total = withUnit(quantity, QUANTITY_UNIT[dimension]);
      return [t(`${total}, verteilt auf die Zonen`, `${total}, spread over the zones`), ...formula.zones.map(share)];
    }
    case 'sigmoid': {
      const { table, at, quantity, dimension } = formula;
      const price = derivedPrice(formula.price, quantity);
      const power = `(${number(at)} / ${number(table.turningPoint)})^${number(table.exponent)}`;
      const working = `${number(table.localStamp)} / (1 + ${power}) + ${number(table.transportStamp)}`;
      return [product(quantity, price, dimension), `${working} ≈ ${unitPrice(price, dimension)}`];
    }
    case 'average-price': {
      const { quantity, annualAmount, annualKwh } = formula;
      const main = `${withUnit(quantity, 'kWh')} × ${unrounded(annualAmount)} / ${withUnit(annualKwh, 'kWh')}`;
      return [main, t('Zum Durchschnittspreis des Jahres', 'At the year’s average price')];
    }
    case 'so-far':
      return [
        [formula.now, formula.before ?? []]
          .flat()
          .map(({ amount }) => euro(amount))
          .join(' − '),
      ];
    case 'percent':
      return [`${withUnit(formula.percent, '%')} × ${euro(formula.of)}`];
    case 'total-rounding':
      return [
        t(
          `Der Betreiber rundet erst die Summe: ungerundet ${unrounded(formula.unrounded)}, die Zeilen ergeben ${euro(formula.shown)}`,
          `The operator rounds only the total: ${unrounded(formula.unrounded)} unrounded, while the lines add up to ${euro(formula.shown)}`,
        ),
      ];
  }
}

export function withShares(formula: string, shares: readonly YearShare[] | undefined, { t }: Locale): string {
  const fractions = (shares ?? []).map(({ days, daysInYear }) => `${days}/${daysInYear}`);
  const isWholeYear = shares?.length === 1 && shares[0]?.days === shares[0]?.daysInYear;
  if (fractions.length === 0 || isWholeYear) return formula;
  const unit = shares?.[0]?.isByMonths ? '' : t(' Tage', ' days');
  return `${formula} × ${fractions.length > 1 ? `(${fractions.join(' + ')})` : fractions[0]}${unit}`;
}

export function explainLine(line: BillLine, locale: Locale): ExplainedLine {
  const [formula, ...details] = explainFormula(line.formula, locale);
  return {
    label: lineLabel(line.item, locale),
    basis: lineBasis(line, locale),
    formula: withShares(formula, line.shares, locale),
    details,
  };
}
