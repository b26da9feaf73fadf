import { type ReactElement, useDeferredValue, useMemo, useRef } from 'react';
import { useLocale } from '../../../i18n/context';
import { editorTexts } from '../../../i18n/texts/editor';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { finishDraft } from '../../../storage/finish-draft';
import { SheetCurves } from '../../../ui/charts/SheetCurves';
import { Card } from '../../../ui/controls/Card';
import { Empty } from '../../../ui/controls/Notice';
import { Checks } from '../Checks';
import { DocumentPanel } from '../document/DocumentPanel';
import { type OpenDraft, updateDraft } from '../draft-store';
import { type Editing, EditingContext } from './context';
import { DoubtList } from './DoubtList';
import { previewOf } from './preview';
import { SaveBar } from './SaveBar';
import { SheetForm } from './SheetForm';

const UNDO_STEPS = 100;

function LivePreview({ draft }: { draft: OpenDraft }): ReactElement {
  const locale = useLocale();
  const settled = useDeferredValue(draft);
  const drawn = useMemo(() => [previewOf(settled)].filter((tariff) => tariff !== undefined), [settled]);
  const [tariff] = drawn;
  return (
    <Card title={sheetTexts(locale).checks}>
      {tariff ? (
        <>
          <Checks tariff={tariff} />
          <SheetCurves tariffs={drawn} />
        </>
      ) : (
        <Empty>{editorTexts(locale).noPreview}</Empty>
      )}
    </Card>
  );
}

export function Editor({ draft }: { draft: OpenDraft }): ReactElement {
  const { key, sheet, doubts, figures, evidence } = draft;
  const hasDocument = draft.sourceLines.length > 0;
  const finished = finishDraft(draft);
  const lastGroup = useRef<string>(undefined);

  const edit: Editing['edit'] = (change, group) => {
    const continues = group !== undefined && group === lastGroup.current;
    lastGroup.current = group;
    updateDraft(key, (current) => {
      const before = { sheet: current.sheet, doubts: current.doubts, figures: current.figures };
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
    <EditingContext value={{ sheet, doubts, figures, evidence, problems: finished.ok ? [] : finished.problems, edit }}>
      <h1>{editorTexts(useLocale()).title}</h1>
      <div className="flex flex-col gap-4 lg:grid lg:grid-cols-2 lg:items-start">
        {hasDocument && <DocumentPanel draft={draft} />}
        <div className="draft-form grid gap-4 lg:col-start-1 lg:row-start-1">
          <DoubtList />
          <SheetForm hasFixedId={Boolean(draft.original)} />
          {hasDocument && <LivePreview draft={draft} />}
        </div>
        {!hasDocument && (
          <div className="lg:sticky lg:top-3 lg:max-h-[calc(100dvh-5.5rem)] lg:overflow-y-auto">
            <LivePreview draft={draft} />
          </div>
        )}
      </div>
      <SaveBar draft={draft} finished={finished} onUndo={undo} />
    </EditingContext>
  );
}
