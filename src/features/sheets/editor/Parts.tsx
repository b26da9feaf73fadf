import { type ReactElement, useId, useState } from 'react';
import { tableAt } from '../../../engine';
import type { DraftSheet } from '../../../formats/price-sheets/draft';
import { isSlot, PARTS, type Part } from '../../../formats/price-sheets/pointed/proposal';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { reviewTexts } from '../../../i18n/texts/review';
import { Button } from '../../../ui/controls/Button';
import { pointing } from '../document/pointing';
import { startMarking } from '../repair/framing';
import { useEditing } from './context';
import { DoubtList } from './DoubtList';
import { valueAt } from './edits';
import { PartFields } from './PartFields';
import { Proof } from './Proof';
import { type Standing, standingOf } from './standing';

const SIGNS: Record<Standing['state'], string> = { proven: '✓', read: '•', look: '!', absent: '–' };

export const partId = (part: Part): string => `part-${part}`;

function summaryOf(sheet: DraftSheet, part: Part, locale: Locale): string {
  const texts = reviewTexts(locale);
  const table = isSlot(part) ? tableAt(sheet, part) : undefined;
  if (table) return terms(locale).model[table.model] + ('bands' in table ? `, ${texts.rows(table.bands.length)}` : '');
  const count = Object.values(valueAt(sheet, part) ?? {}).flat().length;
  return count === 0 ? '' : part === 'examples' ? String(count) : texts.prices(count);
}

function PartLine({ part, hasDocument }: { part: Part; hasDocument: boolean }): ReactElement {
  const locale = useLocale();
  const texts = reviewTexts(locale);
  const editing = useEditing();
  const { sheet, figures = [], problems } = editing;
  const isThere = Boolean(valueAt(sheet, part));
  const [isOpen, setOpen] = useState(!hasDocument && isThere);
  const id = useId();
  const standing = standingOf(editing, part, problems);
  const { state, doubts } = standing;

  function toggle(): void {
    setOpen(!isOpen);
    const figure = figures.findIndex(({ paths }) => paths.some((path) => path.startsWith(`${part}.`)));
    const line = doubts.find((doubt) => doubt.line !== undefined)?.line;
    const near = figure >= 0 ? figure : figures.findIndex((one) => one.line >= (line ?? Infinity));
    if (!isOpen && near >= 0) pointing.update(() => ({ figure: near }));
  }

  return (
    <li className="part" data-state={state}>
      <button
        type="button"
        id={partId(part)}
        className="part-line"
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={toggle}
      >
        <span aria-hidden="true" className="part-sign">
          {SIGNS[state]}
        </span>
        <span className="grow">
          <span className="font-medium">{texts.part[part]}</span>{' '}
          <span className="whitespace-nowrap text-muted text-xs max-sm:hidden">{summaryOf(sheet, part, locale)}</span>
        </span>{' '}
        <span className="part-state">{(hasDocument ? texts.state : texts.typedState)[state]}</span>
      </button>
      <div id={id} className="grid gap-2 pb-2 text-sm empty:hidden sm:pl-7">
        <DoubtList doubts={doubts} />
        {hasDocument && (isOpen || state === 'look') && (
          <Proof
            standing={isOpen ? standing : { ...standing, proof: undefined, replays: [] }}
            isInFull={part === 'examples'}
          />
        )}
        {figures.length > 0 && !isThere && (isOpen || state === 'look') && (
          <Button
            className="justify-self-start"
            aria-label={texts.markPart(texts.part[part])}
            onClick={() => startMarking(part)}
          >
            {texts.markHere}
          </Button>
        )}
        {isOpen && <PartFields part={part} />}
      </div>
    </li>
  );
}

/** One line for each part, which leads to its place in the document and opens to its fields. */
export function Parts({ hasDocument }: { hasDocument: boolean }): ReactElement {
  return (
    <ul aria-label={reviewTexts(useLocale()).parts} className="card divide-y divide-line py-1">
      {PARTS.map((part) => (
        <PartLine key={part} part={part} hasDocument={hasDocument} />
      ))}
    </ul>
  );
}
