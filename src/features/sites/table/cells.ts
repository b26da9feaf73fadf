import { Decimal } from '../../../engine';
import { type Cell, cellText } from '../../../formats/document/model';
import type { Mapping, QuantityRole } from '../../../formats/site-lists/mapping';
import { UNIT_SIZES } from '../../../formats/site-lists/mapping';
import { type DecimalMark, readDigits } from '../../../formats/values/numbers';
import { PLAUSIBLE, readPlausibly } from '../../../formats/values/plausible';
import type { Locale } from '../../../i18n/locale';

/** A quantity shows in the app's language, whatever the file's was. Anything else shows as the file has it. */
export function shownText(
  cell: Cell | undefined,
  isQuantity: boolean,
  mark: DecimalMark | undefined,
  locale: Locale,
): string {
  const digits = typeof cell === 'number' ? cellText(cell) : mark && readDigits(cell ?? '', mark);
  return isQuantity && digits ? locale.number(digits) : cellText(cell);
}

/** A typed quantity is kept as a number in its column's unit, so the file's decimal mark cannot reread it. */
export function typedCell(
  text: string,
  role: QuantityRole | undefined,
  { energyUnit, powerUnit, unitColumns }: Mapping,
  locale: Locale,
): Cell {
  if (!role) return text.trim();
  const unit = role === 'annualKwh' ? energyUnit : powerUnit;
  // What is plausible is known for kWh and kW. Where both readings are, the app's language decides, and the cell shows it.
  const isPlausible = unit.startsWith('k') && unitColumns?.[role] === undefined ? PLAUSIBLE[role] : () => false;
  const readings = readPlausibly(
    [{ text }],
    role === 'annualKwh' ? 'energy' : 'power',
    locale.decimalMark,
    isPlausible,
  );
  const [read] = readings.at(-1) ?? [];
  if (!read) return text.trim();
  if (!/w/i.test(text)) return Number(read);
  const value = new Decimal(read);
  // Where the rows differ in their unit, the typed one stays with the figure.
  const keepsUnit = unit === 'm³' || unitColumns?.[role] !== undefined;
  return keepsUnit ? `${value.round()} ${role === 'peakKw' ? 'kW' : 'kWh'}` : value.div(UNIT_SIZES[unit]).toNumber();
}
