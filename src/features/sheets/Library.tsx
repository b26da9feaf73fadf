import type { ReactElement } from 'react';
import { METERINGS, sheetWarnings } from '../../engine';
import { useLocale } from '../../i18n/context';
import { operatorName, terms, yearLabel } from '../../i18n/terms';
import { sheetTexts } from '../../i18n/texts/sheets';
import { useCatalogue } from '../../storage/catalogue';
import { SHEETS } from '../../storage/sheets';
import { Card } from '../../ui/controls/Card';
import { useShowMore } from '../../ui/controls/ShowMore';
import { Caveats } from '../../ui/domain/Caveats';
import { Deletions } from '../../ui/domain/Deletions';
import { NoMatch, SheetFilter } from '../../ui/domain/SheetFilter';
import { LoadNotices } from '../../ui/domain/StorageNotices';
import { LineSwatch } from '../../ui/domain/Swatch';
import { filterSheets } from '../../ui/domain/sheet-search';
import { hrefTo, useParam } from '../../ui/state/location';
import { BackupPanel } from './BackupPanel';
import { unreadableDrafts } from './draft-store';
import { DraftQueue } from './import/DraftQueue';
import { ImportPanel } from './import/ImportPanel';
import { PacksPanel } from './packs/PacksPanel';

const FIRST_ROWS = 50;

function SheetList(): ReactElement {
  const locale = useLocale();
  const term = terms(locale);
  const { tariffs } = useCatalogue();
  const listed = filterSheets(tariffs, useParam('q') ?? '', useParam('year') ?? '');
  const { shown, button } = useShowMore(listed.length, FIRST_ROWS);
  return (
    <Card title={sheetTexts(locale).library(tariffs.length)}>
      <div className="grid grid-cols-2 gap-3">
        <SheetFilter tariffs={tariffs} />
      </div>
      {listed.length === 0 && <NoMatch />}
      <ul className="divide-y divide-line text-sm">
        {listed.slice(0, shown).map((tariff) => (
          <li key={tariff.id} className="flex items-baseline gap-2 py-1.5">
            <LineSwatch id={tariff.id} />
            <span className="flex min-w-0 grow flex-wrap items-center gap-x-1.5">
              <a
                href={hrefTo('sheets', { sheet: tariff.id })}
                className="wrap-anywhere py-0.5 font-medium text-accent hover:underline"
              >
                {operatorName(tariff, locale)}{' '}
                <span className="font-normal text-muted">{yearLabel(tariff, locale)}</span>
              </a>
              <Caveats tariff={tariff} warnings={sheetWarnings(tariff)} />
            </span>
            <span className="whitespace-nowrap text-muted text-xs">
              {METERINGS.flatMap((metering) => (tariff[metering] ? term.metering[metering] : [])).join(', ')}
            </span>
          </li>
        ))}
      </ul>
      {button}
    </Card>
  );
}

export function Library(): ReactElement {
  const { own, packs } = useCatalogue();
  const unreadable = [...own.unreadable, ...packs.unreadable, ...unreadableDrafts.use()];
  return (
    <>
      <h1>{sheetTexts(useLocale()).title}</h1>
      <LoadNotices loaded={{ ...own, unreadable }} />
      <Deletions kind={SHEETS.kind} />
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)] lg:grid-rows-[auto_1fr]">
        <div className="grid gap-4 lg:col-start-2">
          <ImportPanel />
          <PacksPanel />
        </div>
        <div className="grid gap-4 lg:col-start-1 lg:row-span-2 lg:row-start-1">
          <DraftQueue />
          <SheetList />
        </div>
        <BackupPanel />
      </div>
    </>
  );
}
