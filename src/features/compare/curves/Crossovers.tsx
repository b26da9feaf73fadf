import { type ReactElement, useMemo } from 'react';
import {
  Decimal,
  dimensionOf,
  type Crossovers as Found,
  findCrossovers,
  findCrossoversByHours,
  findCrossoversBySize,
  meteringOf,
  TABLE_SLOTS,
  type Tariff,
} from '../../../engine';
import { listOf, oneOf } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { QUANTITY_UNIT, sheetChoiceName, sheetName, terms } from '../../../i18n/terms';
import { compareTexts } from '../../../i18n/texts/compare';
import { type Choice, SelectField } from '../../../ui/controls/fields';
import { LineSwatch } from '../../../ui/domain/Swatch';
import { setParams, useParam } from '../../../ui/state/location';
import type { Drawing } from './use-drawing';

interface Search {
  title: string;
  unit: string;
  found: (Found & { searchedFrom?: Decimal }) | undefined;
}

/** The whole charge first. Under SLP the one table is the whole charge. */
function searchesFor(
  a: Tariff,
  b: Tariff,
  rlmSite: Drawing['rlmSite'],
  metering: Drawing['metering'],
  locale: Locale,
): Search[] {
  const texts = compareTexts(locale);
  const tables = TABLE_SLOTS.filter((slot) => meteringOf(slot) === metering).map((slot) => ({
    title: metering === 'slp' ? `${texts.wholeCharge} SLP` : texts.partOnly(terms(locale).slot[slot]),
    unit: QUANTITY_UNIT[dimensionOf(slot)],
    found: findCrossovers(a, b, slot),
  }));
  if (metering === 'slp' || !rlmSite) return tables;
  const hours = new Decimal(rlmSite.annualKwh).div(rlmSite.peakKw);
  const whole = (fixed: string): string => `${texts.wholeCharge} ${texts.at(fixed)}`;
  return [
    {
      title: whole(locale.withUnit(rlmSite.annualKwh, 'kWh')),
      unit: 'h',
      found: findCrossoversByHours(a, b, rlmSite.annualKwh),
    },
    { title: whole(locale.withUnit(hours, 'h', 0)), unit: 'kWh', found: findCrossoversBySize(a, b, hours) },
    ...tables,
  ];
}

function Stretches({ title, unit, found }: Search): ReactElement | null {
  const locale = useLocale();
  const texts = compareTexts(locale);
  if (!found) return null;
  const { stretches, searchedFrom, searchedUpTo } = found;
  const quantity = (value: Decimal): string => locale.withUnit(value.toDecimalPlaces(value.gte(1000) ? 0 : 1), unit);
  const label = (index: number, from: Decimal): string =>
    index === 0 ? texts.upTo(quantity(stretches[1]?.from ?? searchedUpTo)) : texts.above(quantity(from));
  return (
    <div className="break-inside-avoid sm:col-span-2">
      <p className="text-muted text-xs">
        <span className="mr-1 font-semibold text-ink">{title}</span>{' '}
        {texts.searched(searchedFrom && quantity(searchedFrom), quantity(searchedUpTo))}
      </p>
      {stretches.length === 0 && <p>{texts.identical}</p>}
      <ul aria-label={title} className="grid grid-cols-[auto_1fr] gap-x-3 sm:grid-cols-[minmax(11rem,auto)_1fr]">
        {stretches.map(({ from, cheaper }, index) => (
          <li key={`${from}${cheaper.id}`} className="col-span-2 grid grid-cols-subgrid">
            <span className="figure">{stretches.length === 1 ? texts.always : label(index, from)}</span>
            <span>
              <LineSwatch id={cheaper.id} /> {sheetName(cheaper, locale)}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function Crossovers({ drawing }: { drawing: Drawing }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const enlargedSlot = oneOf(drawing.enlarged, TABLE_SLOTS);
  const metering = enlargedSlot ? meteringOf(enlargedSlot) : drawing.metering;
  const [firstId, secondId] = listOf(useParam('pair'));
  const candidates = drawing.drawn.filter((tariff) => tariff[metering]);
  const first = candidates.find(({ id }) => id === firstId) ?? candidates[0];
  const rest = candidates.filter((tariff) => tariff !== first);
  const second = rest.find(({ id }) => id === secondId) ?? rest[0];
  const searches = useMemo(
    () => (first && second ? searchesFor(first, second, drawing.rlmSite, metering, locale) : []),
    [first, second, drawing.rlmSite, metering, locale],
  );
  const choices = (tariffs: Tariff[]): Choice<string>[] =>
    tariffs.map((tariff) => [tariff.id, sheetChoiceName(tariff, locale)]);
  return (
    <div className="grid gap-x-4 gap-y-2 border-line border-t pt-3 text-sm sm:grid-cols-2">
      <h3 className="sm:col-span-2">{texts.crossovers}</h3>
      {first && second ? (
        <>
          <SelectField
            hideLabel
            className="print:hidden"
            label={texts.firstSheet}
            value={first.id}
            choices={choices(candidates)}
            onChange={(id) => setParams({ pair: `${id},${second.id}` })}
          />
          <SelectField
            hideLabel
            className="print:hidden"
            label={texts.secondSheet}
            value={second.id}
            choices={choices(rest)}
            onChange={(id) => setParams({ pair: `${first.id},${id}` })}
          />
          <p className="hidden sm:col-span-2 print:block">
            {sheetChoiceName(first, locale)} / {sheetChoiceName(second, locale)}
          </p>
        </>
      ) : (
        <p className="text-muted sm:col-span-2">{texts.needTwo}</p>
      )}
      {searches.map((search) => (
        <Stretches key={search.title} {...search} />
      ))}
    </div>
  );
}
