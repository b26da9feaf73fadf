import type { ReactElement } from 'react';
import { caveatsOf } from '../../engine';
import { useLocale } from '../../i18n/context';
import { compareTexts } from '../../i18n/texts/compare';
import { ReportHead, ReportSources } from '../../ui/domain/Report';
import { describeInputs } from './inputs';
import { allRows } from './ranking/groups';
import type { Comparison } from './use-comparison';

export function ComparisonHead({ comparison }: { comparison: Comparison }): ReactElement {
  const locale = useLocale();
  return <ReportHead title={compareTexts(locale).reportTitle} inputs={describeInputs(comparison, locale)} />;
}

export function ComparisonSources({ comparison }: { comparison: Comparison }): ReactElement {
  const sheets = allRows(comparison, useLocale()).flatMap(({ entry }) =>
    entry.state === 'unpriced' ? [] : { tariff: entry.tariff, warnings: caveatsOf(entry.bill) },
  );
  return <ReportSources sheets={sheets} />;
}
