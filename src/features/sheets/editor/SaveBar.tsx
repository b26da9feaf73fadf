import { type ReactElement, useState } from 'react';
import type { Result, Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeProblem } from '../../../i18n/problems';
import { sheetChoiceName } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { partTexts } from '../../../i18n/texts/parts';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { isIdTaken, useCatalogue } from '../../../storage/catalogue';
import { useChanges } from '../../../storage/changes';
import { freeId } from '../../../storage/sheets';
import { Button } from '../../../ui/controls/Button';
import { downloadJson } from '../../../ui/controls/download';
import { WriteFailed } from '../../../ui/domain/StorageNotices';
import { noteFetched } from '../../../ui/state/errand';
import { hrefTo } from '../../../ui/state/location';
import { drafts, type OpenDraft, removeDrafts } from '../draft-store';
import { type Plan, planFor, sheetChange } from '../import/saving';
import { useEditing } from './context';
import { ReplaceDialog } from './ReplaceDialog';

interface SaveBarProps {
  draft: OpenDraft;
  finished: Result<Tariff>;
  onUndo: () => void;
}

/** What saving will do beyond this draft, or what it waits for. */
function Outlook({ draft, plan }: { draft: OpenDraft; plan: Plan<OpenDraft> }): ReactElement {
  const locale = useLocale();
  const texts = partTexts(locale);
  const waits = plan.action === 'wait';
  return (
    <>
      {plan.action === 'save' && plan.completed && `${texts.completes(sheetChoiceName(plan.completed, locale))}. `}
      {waits && plan.partners.length === 0 && (
        <>
          {texts.waitsFor(plan.missing, draft.sheet)}{' '}
          <a href={hrefTo('sheets')} className="text-accent underline">
            {texts.addFile}
          </a>
        </>
      )}
      {plan.partners.length > 0 && `${waits ? texts.reviewFirst : texts.oneSheetWith} `}
      {plan.partners.map(({ key, sheet }, place) => (
        <span key={key}>
          {place > 0 && ', '}
          <a href={hrefTo('sheets', { draft: key })} className="text-accent underline">
            {sheet.source?.title}
          </a>
        </span>
      ))}
    </>
  );
}

export function SaveBar({ draft, finished, onUndo }: SaveBarProps): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const catalogue = useCatalogue();
  const changes = useChanges();
  const [rivalId, setRivalId] = useState<string>();
  const plan = planFor(draft, drafts.use(), [...catalogue.own.items, ...catalogue.tariffs]);
  const tariff = plan.action === 'save' ? plan.tariff : finished.ok ? finished.value : undefined;
  const newId = ({ id }: Tariff): string => freeId(id, (wanted) => isIdTaken(catalogue, wanted));
  const { problems } = useEditing();

  function leave(saved?: string): void {
    removeDrafts([draft, ...(saved ? plan.partners : [])].map(({ key }) => key));
    if (saved) noteFetched(saved);
    // With more drafts waiting, their list is the next step.
    window.location.replace(hrefTo('sheets', saved && drafts.get().length === 0 ? { sheet: saved, saved: '1' } : {}));
  }

  function write(sheet: Tariff, replaced?: Tariff): void {
    const id = replaced?.id ?? newId(sheet);
    setRivalId(undefined);
    changes.mutate([sheetChange(sheet, id, replaced)], {
      onSuccess: (isApplied) => (isApplied ? leave(id) : setRivalId(id)),
    });
  }

  function save(): void {
    if (plan.action === 'ask') setRivalId(plan.rival.id);
    if (plan.action === 'save') write(plan.tariff, draft.original ?? plan.completed);
  }

  // Another tab may have written since the plan was made, and then the rival is what it stored.
  const rival = rivalId && (catalogue.own.items.find(({ id }) => id === rivalId) ?? catalogue.byId.get(rivalId));
  const next = plan.action === 'ask' ? plan.next : tariff && { sheet: tariff, doubts: [] };
  return (
    <div className="sticky bottom-0 z-10 grid gap-2 rounded-t-xl border border-line bg-panel p-2 sm:p-3 shadow-lg">
      <WriteFailed error={changes.error} onDownload={tariff && (() => downloadJson(`${tariff.id}.json`, tariff))} />
      <div className="flex flex-wrap items-center justify-end gap-2 max-sm:gap-1.5 max-sm:[&>button]:px-2.5 max-sm:[&>button]:text-xs">
        <p
          role="status"
          className={`wrap-anywhere min-w-full sm:min-w-48 flex-1 text-sm empty:hidden ${problems[0] ? 'line-clamp-2 text-danger' : ''}`}
        >
          {problems[0] && `${texts.problems(problems.length)}. ${describeProblem(problems[0], locale)}`}
          <Outlook draft={draft} plan={plan} />
        </p>
        <Button disabled={draft.history.length === 0} onClick={onUndo}>
          <span aria-hidden="true" className="text-base sm:hidden">
            ↶
          </span>
          <span className="max-sm:sr-only">{texts.undo}</span>
        </Button>
        <Button onClick={() => leave()}>{sheetTexts(locale).discard}</Button>
        <Button look="primary" disabled={!['save', 'ask'].includes(plan.action) || changes.isPending} onClick={save}>
          {texts.save}
        </Button>
      </div>
      {rival && next && (
        <ReplaceDialog
          old={rival}
          next={next}
          onReplace={(sheet) => write(sheet, rival)}
          onKeepBoth={write}
          onClose={() => setRivalId(undefined)}
        />
      )}
    </div>
  );
}
