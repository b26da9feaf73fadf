import type { ReactElement } from 'react';
import { checkTables, type Replay, replayExamples, type Tariff } from '../../engine';
import { useLocale } from '../../i18n/context';
import { describeProblems } from '../../i18n/problems';
import { describeFinding } from '../../i18n/sheet-problems';
import { siteLabel, terms } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { sheetTexts } from '../../i18n/texts/sheets';
import { DataTable } from '../../ui/controls/DataTable';
import { Notice } from '../../ui/controls/Notice';

const VERDICT_COLOR: Record<Replay['verdict'], string> = {
  matches: 'text-good',
  'known-deviation': 'text-warn',
  rounding: 'text-good',
  differs: 'text-danger',
  unpriced: 'text-danger',
};

export function Example({ replay }: { replay: Replay }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const term = terms(locale);
  const { example, verdict } = replay;
  const name = `${term.metering[example.metering]}, ${siteLabel(example, locale)}`;
  return (
    <div className="grid gap-1 text-sm">
      <p>
        {name}: <span className={`font-medium ${VERDICT_COLOR[verdict]}`}>{texts.verdict[verdict]}</span>
      </p>
      {replay.verdict === 'unpriced' ? (
        <p className="text-muted">{describeProblems(replay.problems, locale)}</p>
      ) : (
        <DataTable
          label={name}
          headings={[commonTexts(locale).item, texts.printed, texts.computed]}
          rows={replay.figures.map(({ figure, printed, computed }) => [
            figure === 'networkCharge' ? term.total[figure] : term.part[figure],
            locale.euro(printed),
            locale.euro(computed),
          ])}
        />
      )}
      {verdict === 'rounding' && <p className="text-muted text-xs">{texts.hiddenDigits}</p>}
      {verdict === 'known-deviation' && example.knownDeviation && (
        <p className="text-muted text-xs">{locale.note(example.knownDeviation.note)}</p>
      )}
    </div>
  );
}

/** What arithmetic says about a sheet: its edges, the size of its prices, and its own examples. */
export function Checks({ tariff }: { tariff: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const findings = checkTables(tariff);
  const replays = replayExamples(tariff);
  return (
    <>
      <Notice tone={findings.length === 0 ? 'good' : 'warn'}>
        {findings.length === 0 && texts.checksPass}
        <ul className="grid gap-1">
          {findings.map((finding) => (
            <li key={finding.code + finding.path}>{describeFinding(finding, locale)}</li>
          ))}
        </ul>
        {findings.some(({ code }) => code === 'jump') && <p className="mt-1">{texts.jumpsHappen}</p>}
      </Notice>
      {replays.length > 0 && <h3>{texts.examples}</h3>}
      {[...replays.entries()].map(([place, replay]) => (
        <Example key={place} replay={replay} />
      ))}
    </>
  );
}
