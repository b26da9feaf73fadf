import { type ReactElement, useState } from 'react';
import type { Mapping, Role } from '../../formats/site-lists/mapping';
import type { SiteListPreview } from '../../formats/site-lists/preview';
import { rowReader } from '../../formats/site-lists/sites';
import type { SiteListOptions, SiteTable } from '../../formats/site-lists/types';
import type { UsedColumn } from '../../formats/tables/lists/account';
import { useLocale } from '../../i18n/context';
import { describeQuestion, describeRowProblems, describeSiteListProblem } from '../../i18n/site-problems';
import { terms } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { siteTexts } from '../../i18n/texts/sites';
import { MAPPINGS, mappingId } from '../../storage/portfolios';
import { useCollection } from '../../storage/use-collection';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { DataTable } from '../../ui/controls/DataTable';
import { Fold } from '../../ui/controls/Fold';
import { Notice } from '../../ui/controls/Notice';
import { Question } from '../../ui/controls/Question';
import { ReadingAccount, TotalChecks } from '../../ui/domain/ReadingAccount';
import { MappingForm, mappingProblem } from './MappingForm';

const PREVIEW_ROWS = 8;

function FirstRows({ table }: { table: SiteTable }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  // A missing peak is no fault of the reading, and can be estimated.
  const readRow = rowReader(table, { estimate: true });
  const rows = table.rows.slice(0, PREVIEW_ROWS).map((row) => {
    const listed = readRow(row);
    if (!listed.ok)
      return [
        row.line,
        <span key="fault" className="text-danger">
          {describeRowProblems(listed.problems, locale)}
        </span>,
        '',
        '',
        '',
        '',
      ];
    const { name, operator, site } = listed.value;
    return [
      row.line,
      name,
      operator,
      term.metering[site.metering],
      locale.withUnit(site.annualKwh, 'kWh'),
      site.peakKw && locale.withUnit(site.peakKw, 'kW'),
    ];
  });
  return (
    <DataTable
      label={texts.preview}
      textColumns={4}
      headings={[texts.line, texts.role.name, term.operator, term.meteringType, term.annualKwh, term.peakKw]}
      rows={rows}
    />
  );
}

interface MappingPreviewProps {
  preview: SiteListPreview;
  /** Undefined until the user has answered or corrected something. */
  onUndo: (() => void) | undefined;
  onAnswer: (answer: SiteListOptions) => void;
  onAccept: (table: SiteTable) => void;
  onCancel: () => void;
}

function ListQuestion({
  preview: { question, outcomes },
  onAnswer,
}: Pick<MappingPreviewProps, 'preview' | 'onAnswer'>): ReactElement | undefined {
  const locale = useLocale();
  const texts = siteTexts(locale);
  if (!question) return undefined;
  const yes = question.topic === 'table' || question.topic === 'period' ? texts.all : texts.yes;
  const answers = question.answers.map(({ label, options }, place) => {
    const outcome = outcomes[place];
    return {
      label: typeof label === 'string' ? label : label ? yes : texts.no,
      outcome: outcome && `${texts.sites(outcome.sites)}, ${locale.withUnit(outcome.totalKwh, 'kWh')}`,
      // Each table may have its own question about its columns, and the answer itself settles that one.
      onChoose: () => onAnswer({ ...options, answered: question.topic === 'column' ? [] : [question.topic] }),
    };
  });
  return <Question text={describeQuestion(question, locale)} answers={answers} />;
}

/** What the user chose last time holds, but not against what this file states itself. */
function withRemembered({ mapping, account }: SiteListPreview, remembered: Mapping): Mapping {
  const isStated = (role: Role, used: UsedColumn['role']): boolean =>
    mapping.columns[role] === remembered.columns[role] &&
    account.used.some((one) => one.role === used && one.unitSource && one.unitSource !== 'heading');
  return {
    ...remembered,
    unitColumns: mapping.unitColumns,
    energyUnit: (isStated('annualKwh', 'consumption') ? mapping : remembered).energyUnit,
    powerUnit: (isStated('peakKw', 'peak') ? mapping : remembered).powerUnit,
    // The factors from m³ belong to one bill, so they are asked for again.
    stateNumber: undefined,
    kwhPerM3: undefined,
  };
}

export function MappingPreview({ preview, onUndo, onAnswer, onAccept, onCancel }: MappingPreviewProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { headings, rows, account } = preview;
  const known = useCollection(MAPPINGS).items.find((one) => mappingId(one.headings) === mappingId(headings));
  const remembered = onUndo ? undefined : known;
  const [mapping, setMapping] = useState(remembered ? withRemembered(preview, remembered.mapping) : preview.mapping);
  const table = { headings, rows, mapping };
  const problem = mappingProblem(mapping);
  const keyOf = ({ columns, energyUnit, powerUnit }: Mapping): string =>
    `${columns.annualKwh} ${columns.peakKw} ${energyUnit} ${powerUnit}`;
  const isAsSuggested = keyOf(mapping) === keyOf(preview.mapping);
  const isOpen = preview.question && (preview.question.topic !== 'column' || (isAsSuggested && !remembered));
  return (
    <Card title={texts.mappingTitle}>
      {remembered && <Notice tone="info">{texts.remembered}</Notice>}
      {isOpen && <ListQuestion preview={preview} onAnswer={onAnswer} />}
      {problem && <Notice>{describeSiteListProblem(problem, locale)}</Notice>}
      {!isOpen && (
        <ReadingAccount
          account={isAsSuggested ? account : { ...account, used: [] }}
          onTakeIn={(id) => onAnswer({ include: [id] })}
        />
      )}
      {!isOpen && isAsSuggested && <TotalChecks totals={account.totals} />}
      <Fold startsOpen={Boolean(problem)} summary={<span className="font-medium">{texts.changeColumns}</span>}>
        <MappingForm table={table} onChange={setMapping} />
      </Fold>
      {!problem && (
        <>
          <h3>{texts.preview}</h3>
          <FirstRows table={table} />
        </>
      )}
      <div className="flex flex-wrap justify-end gap-2">
        {onUndo && <Button onClick={onUndo}>{texts.undoAnswers}</Button>}
        <Button onClick={onCancel}>{commonTexts(locale).cancel}</Button>
        <Button look="primary" disabled={Boolean(problem || isOpen)} onClick={() => onAccept(table)}>
          {texts.accept(rows.length)}
        </Button>
      </div>
    </Card>
  );
}
