import { type ReactElement, useState } from 'react';
import { checkTables, type Result, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeProblem } from '../../../i18n/problems';
import { describeFinding } from '../../../i18n/sheet-problems';
import { sheetChoiceName } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { isOwn } from '../../../storage/bundled';
import { isIdTaken, useCatalogue } from '../../../storage/catalogue';
import { useChanges } from '../../../storage/changes';
import { findDuplicate, findPredecessor, freeId } from '../../../storage/sheets';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { downloadJson } from '../../../ui/controls/download';
import { WriteFailed } from '../../../ui/domain/StorageNotices';
import { noteFetched } from '../../../ui/state/errand';
import { hrefTo } from '../../../ui/state/location';
import { drafts, type OpenDraft, removeDrafts } from '../draft-store';
import { sheetChange } from '../import/saving';

interface SaveBarProps {
  draft: OpenDraft;
  finished: Result<Tariff>;
  onUndo: () => void;
}

export function SaveBar({ draft, finished, onUndo }: SaveBarProps): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const catalogue = useCatalogue();
  const { tariffs, byId, own } = catalogue;
  const changes = useChanges();
  const [rival, setRival] = useState<Tariff>();
  const tariff = finished.ok ? finished.value : undefined;
  const isTaken = (id: string): boolean => isIdTaken(catalogue, id);
  // Beside a document the checks stand far below, so the first slip is named here too.
  const slip = tariff && draft.sourceLines.length > 0 && checkTables(tariff).find(({ code }) => code !== 'jump');

  function leave(saved?: string): void {
    removeDrafts([draft.key]);
    if (saved) noteFetched(saved);
    // With more drafts waiting, their list is the next step.
    window.location.replace(hrefTo('sheets', saved && drafts.get().length === 0 ? { sheet: saved, saved: '1' } : {}));
  }

  function write(sheet: Tariff, id: string, replaced?: Tariff): void {
    setRival(undefined);
    changes.mutate([sheetChange(sheet, id, replaced)], {
      onSuccess: (isApplied) => (isApplied ? leave(id) : setRival({ ...sheet, id })),
    });
  }

  function save(sheet: Tariff): void {
    const loaded = [...own.items, ...tariffs];
    const existing = findDuplicate(sheet, loaded) ?? findPredecessor(sheet, loaded);
    if (draft.original) write(sheet, draft.original.id, draft.original);
    else if (existing) setRival(existing);
    else write(sheet, freeId(sheet.id, isTaken));
  }

  const current = rival && (byId.get(rival.id) ?? rival);
  const succeeds = !draft.original && current?.status === 'provisional' && tariff?.status === 'final';
  const duplicateText = current && isOwn(current) ? texts.duplicateOwn : texts.duplicateLoaded;
  return (
    <div className="sticky bottom-0 z-10 grid gap-2 rounded-t-xl border border-line bg-panel p-2 sm:p-3 shadow-lg">
      <WriteFailed error={changes.error} onDownload={() => tariff && downloadJson(`${tariff.id}.json`, tariff)} />
      <div className="flex flex-wrap items-center justify-end gap-2 max-sm:gap-1.5 max-sm:[&>button]:px-2.5 max-sm:[&>button]:text-xs">
        <p
          role="status"
          className={`line-clamp-2 min-w-full sm:min-w-48 flex-1 text-sm empty:hidden ${slip ? 'text-warn' : 'text-danger'}`}
        >
          {slip && describeFinding(slip, locale)}
          {!finished.ok &&
            finished.problems[0] &&
            `${texts.problems(finished.problems.length)}. ${describeProblem(finished.problems[0], locale)}`}
        </p>
        <Button disabled={draft.history.length === 0} onClick={onUndo}>
          <span aria-hidden="true" className="text-base sm:hidden">
            ↶
          </span>
          <span className="max-sm:sr-only">{texts.undo}</span>
        </Button>
        <Button onClick={() => leave()}>{sheetTexts(locale).discard}</Button>
        <Button look="primary" disabled={!tariff || changes.isPending} onClick={() => tariff && save(tariff)}>
          {texts.save}
        </Button>
      </div>
      {current && tariff && (
        <Dialog
          title={succeeds ? texts.successorTitle : texts.duplicateTitle}
          onClose={() => setRival(undefined)}
          actions={
            <>
              <Button onClick={() => write(tariff, freeId(tariff.id, isTaken))}>{texts.keepBoth}</Button>
              <Button look="primary" onClick={() => write(tariff, current.id, current)}>
                {succeeds ? texts.succeed : texts.replace}
              </Button>
            </>
          }
        >
          {(succeeds ? texts.successor : duplicateText)(sheetChoiceName(current, locale))}
        </Dialog>
      )}
    </div>
  );
}
