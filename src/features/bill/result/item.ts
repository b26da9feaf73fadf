import type { DateRange, Decimal } from '../../../engine';
import type { Locale } from '../../../i18n/locale';
import { daysLabel } from '../../../i18n/terms';

export interface Item {
  label: string;
  amount: Decimal;
  working: string[];
  isPartOfLast?: boolean;
}

/** Puts the days in front of a formula, and its result behind, where an item has several. */
export function dated(
  days: DateRange,
  formula: string,
  amount: Decimal,
  isOneOfSeveral: boolean,
  locale: Locale,
): string {
  return isOneOfSeveral ? `${daysLabel(days, locale)}: ${formula} = ${locale.euro(amount)}` : formula;
}
