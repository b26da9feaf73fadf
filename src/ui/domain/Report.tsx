import type { ReactElement } from 'react';
import type { Tariff, Warning } from '../../engine';
import { useLocale } from '../../i18n/context';
import { sheetChoiceName } from '../../i18n/terms';
import { exportTexts } from '../../i18n/texts/exports';
import { describeWarning, describeWarnings, warningLabel } from '../../i18n/warnings';
import { SourceLinks } from './Source';

export function Facts({ rows }: { rows: readonly [string, string][] }): ReactElement {
  return (
    <dl className="grid gap-x-6 text-sm sm:grid-cols-[auto_1fr] print:grid-cols-[auto_1fr]">
      {rows.map(([label, value]) => (
        <div key={label} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-anywhere whitespace-pre-line">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The title of a printed report, what it rests on, and its date. */
export function ReportHead({ title, inputs }: { title: string; inputs: readonly [string, string][] }): ReactElement {
  const locale = useLocale();
  return (
    <div>
      <p className="wrap-anywhere mb-2 font-semibold text-2xl">{title}</p>
      <Facts rows={[...inputs, [exportTexts(locale).madeOn, locale.dateTime(Date.now())]]} />
    </div>
  );
}

/** On paper a badge cannot open, so its reasons are spelled out here. */
export function ReportSources({
  sheets,
}: {
  sheets: readonly { tariff: Tariff; warnings: readonly Warning[] }[];
}): ReactElement {
  const locale = useLocale();
  const general = (['provisional', 'second-hand'] as const).filter((code) =>
    sheets.some(({ warnings }) => warnings.some((warning) => warning.code === code)),
  );
  return (
    <div className="text-xs">
      <h2 className="mb-1">{exportTexts(locale).sources}</h2>
      {general.map((code) => (
        <p key={code} className="mb-1">
          <strong>{warningLabel({ code }, locale)}:</strong> {describeWarning({ code }, locale)}
        </p>
      ))}
      {sheets.map(({ tariff, warnings }) => (
        <p key={tariff.id} className="mb-1 break-inside-avoid text-muted">
          <span className="font-medium text-ink">{sheetChoiceName(tariff, locale)}.</span>{' '}
          <SourceLinks tariff={tariff} />{' '}
          {describeWarnings(
            warnings.filter(({ code }) => !general.some((one) => one === code)),
            locale,
          )}{' '}
          <span className="wrap-anywhere">{tariff.source.url}</span>
        </p>
      ))}
    </div>
  );
}
