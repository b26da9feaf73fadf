import type { ReactElement } from 'react';
import { Decimal, REFERENCE_CASES } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { pairNames } from '../../../i18n/pair';
import { commonTexts } from '../../../i18n/texts/common';
import { pairTexts } from '../../../i18n/texts/pair';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { DataTable } from '../../../ui/controls/DataTable';
import { Fold } from '../../../ui/controls/Fold';
import { percent, ReferenceCases } from '../../../ui/domain/ReferenceCases';
import { priceFacts } from '../../../ui/domain/sheet-facts';
import type { Pair } from './choose-pair';

/** Only what both sheets state: bands that one alone has cannot be held against anything. */
function ChangedPrices({ pair: [a, b] }: { pair: Pair }): ReactElement {
  const locale = useLocale();
  const texts = pairTexts(locale);
  const later = new Map(priceFacts(b, locale).map((fact) => [fact.label, fact]));
  const rows = priceFacts(a, locale).flatMap(({ label, text, figure }) => {
    const after = later.get(label);
    const figures = figure && after?.figure ? ([new Decimal(figure), new Decimal(after.figure)] as const) : undefined;
    if (!after || (figures ? figures[0].eq(figures[1]) : text === after.text)) return [];
    return [[label, text, after.text, figures ? percent(...figures, locale) : '']];
  });
  if (rows.length === 0) return <p className="text-muted text-sm">{texts.noChanges}</p>;
  const headings = [commonTexts(locale).item, ...pairNames([a, b], locale), sheetTexts(locale).change];
  return <DataTable stacks label={texts.changedPrices} headings={headings} rows={rows} />;
}

/** The two sheets apart from this site. */
export function Details({ pair }: { pair: Pair }): ReactElement {
  const locale = useLocale();
  const [first = '', second = ''] = pairNames(pair, locale);
  return (
    <div className="card grid gap-1 print:hidden">
      <Fold summary={sheetTexts(locale).effect}>
        <ReferenceCases cases={REFERENCE_CASES} pair={pair} names={[first, second]} />
      </Fold>
      <Fold summary={pairTexts(locale).changedPrices}>
        <ChangedPrices pair={pair} />
      </Fold>
    </div>
  );
}
