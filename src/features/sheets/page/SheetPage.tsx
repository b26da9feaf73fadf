import { type ReactElement, useMemo } from 'react';
import { sheetWarnings, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { segmentName } from '../../../i18n/paths';
import { sheetName, terms } from '../../../i18n/terms';
import { compareTexts } from '../../../i18n/texts/compare';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { describeWarning } from '../../../i18n/warnings';
import { SheetCurves } from '../../../ui/charts/SheetCurves';
import { Card } from '../../../ui/controls/Card';
import { Notice, NoticeList } from '../../../ui/controls/Notice';
import { Caveats } from '../../../ui/domain/Caveats';
import { Source } from '../../../ui/domain/Source';
import { ruleFacts } from '../../../ui/domain/sheet-facts';
import { useParam } from '../../../ui/state/location';
import { Checks } from '../Checks';
import { SheetActions } from './SheetActions';
import { SheetTables } from './SheetTables';

export function SheetPage({ tariff }: { tariff: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const drawn = useMemo(() => [tariff], [tariff]);
  const warnings = sheetWarnings(tariff);
  const doubts = warnings.filter(({ code }) => code === 'doubtful-value');
  const missing = tariff.provenance?.notTranscribed?.map((part) => segmentName(part, locale)) ?? [];
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2">
        <h1 className="wrap-anywhere">{sheetName(tariff, locale)}</h1>
        <Caveats tariff={tariff} warnings={warnings} />
      </div>
      {useParam('saved') && <Notice tone="good">{texts.saved}</Notice>}
      <SheetActions tariff={tariff} />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <div className="grid gap-4">
          <SheetTables tariff={tariff} />
        </div>
        <div className="grid gap-4">
          <Card title={compareTexts(locale).curves}>
            <SheetCurves tariffs={drawn} />
          </Card>
          <Card title={texts.checks}>
            <Checks tariff={tariff} />
          </Card>
          <Card title={terms(locale).source}>
            <Source tariff={tariff} isInFull />
            <p className="text-muted text-xs">
              {ruleFacts(tariff, locale).map(({ label, text }) => `${label}: ${text}. `)}
              {missing.length > 0 && texts.notTranscribed(missing.join(', '))}
            </p>
            <NoticeList items={doubts.map((doubt) => describeWarning(doubt, locale))} />
          </Card>
        </div>
      </div>
    </>
  );
}
