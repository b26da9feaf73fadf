import { type DateRange, INVOICE_ITEMS } from '../../../engine';
import type { Locale } from '../../../i18n/locale';
import type { ParamChanges } from '../../../ui/state/location';

/** Those of one period do not belong to another. */
export const NO_INVOICED_ITEMS: ParamChanges = Object.fromEntries(
  INVOICE_ITEMS.map((item) => [`invoice-${item}`, null]),
);

export const invoiceParam = ({ from }: DateRange): string => `invoice-${from.slice(0, 7)}`;

export const monthName = ({ from }: DateRange, locale: Locale): string =>
  `${locale.month(from)}\u00a0${from.slice(0, 4)}`;
