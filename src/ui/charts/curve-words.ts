import { type Decimal, dimensionOf, type Measure, type Span, type TableSlot, type Tariff } from '../../engine';
import type { Locale } from '../../i18n/locale';
import { PRICE_UNIT, QUANTITY_UNIT, sheetChoiceName, terms } from '../../i18n/terms';
import { chartTexts } from '../../i18n/texts/chart';
import type { CurveRow } from './curve-data';

/** How the axes, the tooltip and the table of one price chart write their figures. */
export interface CurveWords {
  names: string[];
  quantityTitle: string;
  valueTitle: string;
  quantity: (row: CurveRow) => string;
  value: (value: Decimal | undefined) => string;
  span: (span: Span | undefined) => string;
}

export function curveWords(drawn: readonly Tariff[], slot: TableSlot, measure: Measure, locale: Locale): CurveWords {
  const texts = chartTexts(locale);
  const term = terms(locale);
  const dimension = dimensionOf(slot);
  const [unit, places] = measure === 'cost' ? ['€', 2] : [PRICE_UNIT[dimension], 4];
  const value: CurveWords['value'] = (figure) => (figure ? locale.withUnit(figure, unit, places) : '–');
  return {
    names: drawn.map((tariff) => sheetChoiceName(tariff, locale)),
    quantityTitle: `${dimension === 'energy' ? term.annualKwh : term.peakKw} in ${QUANTITY_UNIT[dimension]}`,
    valueTitle: `${texts.measure[measure]} in ${measure === 'cost' ? term.perYear : unit}`,
    quantity: ({ position, isPastEdge }) => {
      const text = locale.withUnit(position, QUANTITY_UNIT[dimension]);
      return isPastEdge ? texts.pastEdge(text) : text;
    },
    value,
    span: (span) => (span ? `${locale.number(span.low, places)} – ${value(span.high)}` : '–'),
  };
}
