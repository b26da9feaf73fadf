import type { ReactElement, ReactNode } from 'react';
import {
  type BandTable,
  bandsOf,
  dimensionOf,
  pathsTouch,
  printedPlaces,
  type TableSlot,
  type Tariff,
  tablesOf,
} from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { PRICE_UNIT, QUANTITY_UNIT, terms } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { type Fact, feeFacts, sigmoidFacts } from '../../../ui/domain/sheet-facts';
import { TermHelp } from '../../../ui/domain/TermHelp';

function FactTable({ label, facts }: { label: string; facts: Fact[] }): ReactElement {
  const texts = commonTexts(useLocale());
  return (
    <DataTable label={label} headings={[texts.item, texts.value]} rows={facts.map((fact) => [fact.label, fact.text])} />
  );
}

function Bands({ tariff, table, slot }: { tariff: Tariff; table: BandTable; slot: TableSlot }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const term = terms(locale);
  const dimension = dimensionOf(slot);
  const bands = bandsOf(table, dimension);
  const hasImplied = bands.some((band) => band.isImplied);
  const baseHeading =
    table.model !== 'zones' &&
    `${table.model === 'sockel' ? term.sockelAmount : term.part.base} ${table.basePer === 'month' ? term.perMonth : term.perYear}`;
  const places = (figures: string[]): number => Math.max(2, ...figures.map(printedPlaces));
  const [basePlaces, pricePlaces] = [
    places(bands.map((band) => band.printedBase)),
    places(bands.map((band) => band.printedPrice)),
  ];
  const marked = (text: string, index: number, field: string): ReactNode =>
    tariff.doubts?.some(
      ({ path }) => path.includes('.bands.') && pathsTouch(path, `${slot}.bands.${index}.${field}`),
    ) ? (
      <mark className="rounded bg-warn-wash px-1 text-warn">{text} ?</mark>
    ) : (
      text
    );
  return (
    <DataTable
      label={term.slot[slot]}
      textColumns={0}
      headings={[
        `${texts.upTo} ${QUANTITY_UNIT[dimension]}`,
        ...(baseHeading ? [baseHeading] : []),
        `${term.price[dimension]} ${PRICE_UNIT[dimension]}`,
        ...(hasImplied ? [texts.impliedPrice] : []),
      ]}
      rows={bands.map(({ index, upTo, printedBase, printedPrice, price, isImplied }) => [
        marked(upTo ? locale.number(upTo) : texts.open, index, 'upTo'),
        ...(baseHeading ? [marked(locale.number(printedBase, basePlaces), index, 'base')] : []),
        marked(locale.number(printedPrice, pricePlaces), index, 'price'),
        ...(hasImplied ? [isImplied ? locale.number(price, 6) : '–'] : []),
      ])}
    />
  );
}

export function SheetTables({ tariff }: { tariff: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const term = terms(locale);
  const fees = feeFacts(tariff, locale);
  return (
    <>
      {tablesOf(tariff).map(({ slot, table }) => (
        <Card
          key={slot}
          title={term.slot[slot]}
          aside={
            <span className="flex items-center text-muted text-sm">
              {term.model[table.model]}
              <TermHelp term={table.model} />
            </span>
          }
        >
          {table.model === 'sigmoid' ? (
            <FactTable label={term.slot[slot]} facts={sigmoidFacts(table, slot, locale)} />
          ) : (
            <Bands tariff={tariff} table={table} slot={slot} />
          )}
          {table.model === 'zones' && table.base !== undefined && (
            <p className="text-sm">
              {texts.baseBesideZones(
                locale.withUnit(
                  table.base,
                  table.basePer === 'month' ? term.perMonth : term.perYear,
                  Math.max(2, printedPlaces(table.base)),
                ),
              )}
            </p>
          )}
        </Card>
      ))}
      {fees.length > 0 && (
        <Card title={texts.fees}>
          <FactTable label={texts.fees} facts={fees} />
        </Card>
      )}
    </>
  );
}
