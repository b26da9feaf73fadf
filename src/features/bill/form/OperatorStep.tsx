import { type ReactElement, useMemo, useState } from 'react';
import type { Contest, DateRange, Tariff } from '../../../engine';
import { groupByOperator } from '../../../formats/text/operator-names';
import { useLocale } from '../../../i18n/context';
import { operatorName, yearLabel } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { useCatalogue } from '../../../storage/catalogue';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { TextField } from '../../../ui/controls/fields';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { ImportSheetLink } from '../../../ui/domain/ImportSheetLink';
import { SheetChoice } from '../../../ui/domain/SheetChoice';
import { filterSheets } from '../../../ui/domain/sheet-search';
import { setParams, useParam } from '../../../ui/state/location';

const FIRST_MATCHES = 4;

function Operator({ sheets }: { sheets: readonly Tariff[] }): ReactElement {
  const locale = useLocale();
  return (
    <span className="wrap-anywhere block text-left text-sm">
      <span className="block font-medium">{sheets[0] && operatorName(sheets[0], locale)}</span>
      <span className="text-muted text-xs">
        {billTexts(locale).pricesFor([...new Set(sheets.map((tariff) => yearLabel(tariff, locale)))].join(', '))}
      </span>
    </span>
  );
}

function Search({ keeps, onChosen }: { keeps?: DateRange; onChosen: () => void }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const [query, setQuery] = useState('');
  const { tariffs } = useCatalogue();
  const matches = useMemo(
    () => groupByOperator(query.trim() ? filterSheets(tariffs, query, '') : [], ({ operator }) => operator),
    [tariffs, query],
  );
  const { shown, button } = useShowMore(matches.length, FIRST_MATCHES);
  function choose({ operator }: Tariff): void {
    setParams({ operator, sheet: null, estimate: null, ...keeps });
    onChosen();
  }
  return (
    <>
      <TextField
        type="search"
        name="sheet"
        label={texts.operatorSearch}
        hint={texts.operatorHint}
        value={query}
        onChange={setQuery}
      />
      <ul className="grid gap-1 empty:hidden">
        {matches.slice(0, shown).map((sheets) => (
          <li key={sheets[0].id}>
            <Button className="w-full justify-start border-line" onClick={() => choose(sheets[0])}>
              <Operator sheets={sheets} />
            </Button>
          </li>
        ))}
      </ul>
      {button}
      <p role="status" className="text-muted text-sm">
        {query.trim() && matches.length === 0 ? texts.operatorNotLoaded : texts.operatorMissing} {texts.sheetOnWebsite}{' '}
        <ImportSheetLink />
      </p>
    </>
  );
}

interface OperatorStepProps {
  sheets: readonly Tariff[];
  contests: readonly Contest[];
  isOptional: boolean;
  /** The days of a result that is on show. Without them, the period follows the operator's newest sheet. */
  keeps?: DateRange;
}

export function OperatorStep({ sheets, contests, isOptional, keeps }: OperatorStepProps): ReactElement {
  const texts = billTexts(useLocale());
  const named = useParam('sheet');
  // The chosen button disappears, so the keyboard's place moves to the one that takes over.
  const [wasJustChosen, setJustChosen] = useState(false);
  return (
    <Card title={texts.operatorStep(isOptional && sheets.length === 0)}>
      {sheets.length === 0 ? (
        <Search keeps={keeps} onChosen={() => setJustChosen(true)} />
      ) : (
        <div className="flex items-center justify-between gap-3">
          <Operator sheets={sheets} />
          <Button look="chip" autoFocus={wasJustChosen} onClick={() => setParams({ operator: null, sheet: null })}>
            {texts.changeOperator}
          </Button>
        </div>
      )}
      {contests.map((contest) => (
        <SheetChoice
          key={contest.from}
          contest={contest}
          onChosen={({ id }) => contest.sheets.some((one) => one.id === named) && setParams({ sheet: id })}
        />
      ))}
    </Card>
  );
}
