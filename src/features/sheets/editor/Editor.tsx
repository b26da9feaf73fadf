import { lazy, type ReactElement, Suspense, useDeferredValue, useEffect, useMemo, useRef } from 'react';
import { useLocale } from '../../../i18n/context';
import { editorTexts } from '../../../i18n/texts/editor';
import { reviewTexts } from '../../../i18n/texts/review';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { finishDraft, finishParts } from '../../../storage/finish-draft';
import { SheetCurves } from '../../../ui/charts/SheetCurves';
import { Card } from '../../../ui/controls/Card';
import { Fold } from '../../../ui/controls/Fold';
import { Empty, Loading } from '../../../ui/controls/Notice';
import { Checks } from '../Checks';
import { DocumentPanel } from '../document/DocumentPanel';
import { REVIEW_ID } from '../document/pointing';
import { type OpenDraft, updateDraft } from '../draft-store';
import { closeFrame, framing } from '../repair/framing';
import { type Editing, EditingContext } from './context';
import { General, More } from './HeaderFields';
import { OtherYear } from './OtherYear';
import { Parts } from './Parts';
import { previewOf } from './preview';
import { SaveBar } from './SaveBar';

const UNDO_STEPS = 100;
const RepairPanel = lazy(() => import('../repair/RepairPanel'));

function Preview({ draft, withChecks }: { draft: OpenDraft; withChecks?: boolean }): ReactElement {
  const locale = useLocale();
  const settled = useDeferredValue(draft);
  const drawn = useMemo(() => [previewOf(settled)].filter((tariff) => tariff !== undefined), [settled]);
  const [tariff] = drawn;
  if (!tariff) return <Empty>{editorTexts(locale).noPreview}</Empty>;
  return (
    <>
      {withChecks && <Checks tariff={tariff} />}
      <SheetCurves tariffs={drawn} />
    </>
  );
}

export function Editor({ draft }: { draft: OpenDraft }): ReactElement {
  const { key, sheet, doubts, figures, evidence } = draft;
  const hasDocument = draft.sourceLines.length > 0;
  const finished = finishDraft(draft);
  // A table that another file may bring is no fault of this draft.
  const checked = draft.original ? finished : finishParts(draft);
  const locale = useLocale();
  const { frame } = framing.use();
  const lastGroup = useRef<string>(undefined);
  useEffect(() => closeFrame, []);

  const edit: Editing['edit'] = (change, group) => {
    const continues = group !== undefined && group === lastGroup.current;
    lastGroup.current = group;
    updateDraft(key, (current) => {
      const before = {
        sheet: current.sheet,
        doubts: current.doubts,
        figures: current.figures,
        evidence: current.evidence,
      };
      return {
        ...current,
        ...change(before),
        history: continues ? current.history : [...current.history.slice(-UNDO_STEPS), before],
      };
    });
  };
  const undo = (): void => {
    lastGroup.current = undefined;
    updateDraft(key, (current) => ({ ...current, ...current.history.at(-1), history: current.history.slice(0, -1) }));
  };

  return (
    <EditingContext value={{ sheet, doubts, figures, evidence, problems: checked.ok ? [] : checked.problems, edit }}>
      <h1>{editorTexts(locale).title}</h1>
      <div id={REVIEW_ID} className="flex scroll-mt-3 flex-col gap-4 lg:grid lg:grid-cols-2 lg:items-start">
        {hasDocument && <DocumentPanel draft={draft} />}
        <div className="draft-form min-w-0 lg:col-start-1 lg:row-start-1">
          {frame && (
            <Suspense fallback={<Loading />}>
              <RepairPanel key={`${frame.figures} ${frame.pasted}`} draft={draft} frame={frame} />
            </Suspense>
          )}
          <div hidden={frame !== undefined} className="grid gap-4">
            {!hasDocument && <General />}
            <Parts hasDocument={hasDocument} />
            <OtherYear draft={draft} />
            {hasDocument && <General />}
            <More hasFixedId={Boolean(draft.original)} />
            {hasDocument && (
              <Fold className="card" summary={<span className="font-semibold">{reviewTexts(locale).curves}</span>}>
                <Preview draft={draft} />
              </Fold>
            )}
          </div>
        </div>
        {!hasDocument && (
          <div className="lg:sticky lg:top-3 lg:max-h-[calc(100dvh-5.5rem)] lg:overflow-y-auto">
            <Card title={sheetTexts(locale).checks}>
              <Preview draft={draft} withChecks />
            </Card>
          </div>
        )}
      </div>
      {!frame && <SaveBar draft={draft} finished={finished} onUndo={undo} />}
    </EditingContext>
  );
}
