import type { ReactElement } from 'react';
import type { Account, SetAside, UsedColumn } from '../../formats/tables/lists/account';
import { useLocale } from '../../i18n/context';
import { accountTexts } from '../../i18n/texts/account';
import { Button } from '../controls/Button';
import { Fold } from '../controls/Fold';
import { Notice } from '../controls/Notice';
import { useShowMore } from '../controls/ShowMore';

const NAMED_COLUMNS = 4;
const FIRST_ASIDE = 8;

function Used({ used }: { used: UsedColumn }): ReactElement {
  const texts = accountTexts(useLocale());
  const { role, worksheet, line, column, unit, unitSource, evidence } = used;
  const place = [worksheet && texts.worksheet(worksheet), texts.table(line), texts.column(column)];
  return (
    <li className="wrap-anywhere">
      <span className="font-medium">{texts.role[role]}:</span> {place.filter(Boolean).join(', ')}, in{' '}
      {texts.unit(unit, unitSource)}.{' '}
      <span className="text-muted">{evidence.map((name) => texts.reason[name]).join(' · ')}</span>
    </li>
  );
}

function AsideList({ parts, onTakeIn }: { parts: SetAside[]; onTakeIn: (id: string) => void }): ReactElement {
  const texts = accountTexts(useLocale());
  const { shown, button } = useShowMore(parts.length, FIRST_ASIDE);
  return (
    <>
      <ul className="max-w-3xl divide-y divide-line text-sm">
        {[...parts.slice(0, shown).entries()].map(([place, { id, what, worksheet, line, label, reason }]) => (
          <li key={place} className="flex min-h-9 items-center justify-between gap-3 py-1">
            <span className="wrap-anywhere">
              <span className="text-muted">
                {what === 'worksheet'
                  ? texts.worksheet(worksheet)
                  : [worksheet, texts.what(what, line)].filter(Boolean).join(', ')}
                :
              </span>{' '}
              {label}{' '}
              <span className="badge">
                <span>{texts.reason[reason]}</span>
              </span>
            </span>
            {id && (
              <Button look="chip" aria-label={`${texts.takeIn}: ${label}`} onClick={() => onTakeIn(id)}>
                {texts.takeIn}
              </Button>
            )}
          </li>
        ))}
      </ul>
      {button}
    </>
  );
}

/** Whether the file's own totals come out. */
export function TotalChecks({ totals }: Pick<Account, 'totals'>): ReactElement | null {
  const locale = useLocale();
  const texts = accountTexts(locale);
  const differing = totals.find(({ agrees }) => !agrees);
  if (totals.length === 0) return null;
  const figure = (value: number): string => locale.number(Number(value.toFixed(3)));
  return differing ? (
    <Notice>{texts.totalDiffers(figure(differing.stated), figure(differing.read))}</Notice>
  ) : (
    <p className="text-good text-sm">✓ {texts.totalAgrees}</p>
  );
}

/** What a reader used and why, and all that it set aside. */
export function ReadingAccount({
  account: { used, setAside },
  onTakeIn,
}: {
  account: Account;
  onTakeIn: (id: string) => void;
}): ReactElement {
  const texts = accountTexts(useLocale());
  // A whole table or column matters more than a row.
  const parts = setAside.toSorted((a, b) => Number(a.what === 'row') - Number(b.what === 'row'));
  return (
    <div className="grid gap-1 print:hidden">
      <ul className="grid gap-1 text-sm">
        {[...used.slice(0, NAMED_COLUMNS).entries()].map(([place, one]) => (
          <Used key={place} used={one} />
        ))}
        {used.length > NAMED_COLUMNS && <li className="text-muted">{texts.more(used.length - NAMED_COLUMNS)}</li>}
      </ul>
      {parts.length > 0 && (
        <Fold startsOpen summary={<span className="font-medium">{texts.setAside(parts.length)}</span>}>
          <AsideList parts={parts} onTakeIn={onTakeIn} />
        </Fold>
      )}
    </div>
  );
}
