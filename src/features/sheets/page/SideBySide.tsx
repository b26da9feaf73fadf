import { type ReactElement, useMemo } from 'react';
import { Decimal, REFERENCE_CASES, sheetWarnings, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { sheetChoiceName } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { compareTexts } from '../../../i18n/texts/compare';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { useCatalogue } from '../../../storage/catalogue';
import { SheetCurves } from '../../../ui/charts/SheetCurves';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { type Choice, SelectField } from '../../../ui/controls/fields';
import { Caveats } from '../../../ui/domain/Caveats';
import { setParams } from '../../../ui/state/location';
import { allFacts } from './facts';
import { percent, ReferenceCases } from './ReferenceCases';

function changeRows(pair: readonly Tariff[], locale: Locale): string[][] {
  const facts = pair.map((tariff) => new Map(allFacts(tariff, locale).map((fact) => [fact.label, fact])));
  return [...new Set(facts.flatMap((one) => [...one.keys()]))].flatMap((label) => {
    const [before, after] = facts.map((one) => one.get(label));
    const figures =
      before?.figure && after?.figure ? ([new Decimal(before.figure), new Decimal(after.figure)] as const) : undefined;
    if (figures ? figures[0].eq(figures[1]) : before?.text === after?.text) return [];
    return [[label, before?.text ?? '–', after?.text ?? '–', figures ? percent(...figures, locale) : '']];
  });
}

export function SideBySide({ a, b }: { a: Tariff; b: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const choices = useCatalogue().tariffs.map((tariff): Choice<string> => [tariff.id, sheetChoiceName(tariff, locale)]);
  const drawn = useMemo(() => [...new Set([a, b])], [a, b]);
  const changes = changeRows([a, b], locale);
  const picker = (key: 'a' | 'b', tariff: Tariff, label: string): ReactElement => (
    <SelectField
      label={label}
      value={tariff.id}
      choices={choices}
      onChange={(id) => setParams({ [key]: id })}
      hint={
        <span className="flex flex-wrap gap-x-1.5">
          <Caveats tariff={tariff} warnings={sheetWarnings(tariff)} />
        </span>
      }
    />
  );
  return (
    <>
      <h1>{texts.sideBySide}</h1>
      <div className="grid max-w-3xl gap-3 sm:grid-cols-2">
        {picker('a', a, texts.earlier)}
        {picker('b', b, texts.later)}
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="grid gap-4">
          <Card title={texts.effect}>
            <ReferenceCases cases={REFERENCE_CASES} pair={[a, b]} names={[texts.earlier, texts.later]} />
          </Card>
          <Card title={texts.changes}>
            {changes.length === 0 ? (
              <p className="text-muted text-sm">{texts.noChanges}</p>
            ) : (
              <DataTable
                stacks
                label={texts.changes}
                headings={[commonTexts(locale).item, texts.earlier, texts.later, texts.change]}
                rows={changes}
              />
            )}
          </Card>
        </div>
        <Card title={compareTexts(locale).curves}>
          <SheetCurves tariffs={drawn} />
        </Card>
      </div>
    </>
  );
}
