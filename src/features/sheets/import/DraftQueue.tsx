import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { sheetChoiceName, terms } from '../../../i18n/terms';
import { partTexts } from '../../../i18n/texts/parts';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { isIdTaken, useCatalogue } from '../../../storage/catalogue';
import { useChanges } from '../../../storage/changes';
import { doubtCount, type QueueEntry, type QueueState, queueOf } from '../../../storage/draft-queue';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { Dialog } from '../../../ui/controls/Dialog';
import { CheckField } from '../../../ui/controls/fields';
import { Notice } from '../../../ui/controls/Notice';
import { WriteFailed } from '../../../ui/domain/StorageNotices';
import { noteFetched } from '../../../ui/state/errand';
import { hrefTo } from '../../../ui/state/location';
import { marksOf } from '../document/marks';
import { drafts, type OpenDraft, removeDrafts } from '../draft-store';
import { KeepParts } from './KeepParts';
import { changesToSave, sheetsToSave, succession } from './saving';

const STATE_COLOR: Record<QueueState, string> = {
  ready: 'text-good',
  successor: 'text-good',
  doubts: 'text-warn',
  implausible: 'text-warn',
  moved: 'text-warn',
  differs: 'text-warn',
  waiting: 'text-ink',
  incomplete: 'text-danger',
  known: 'text-muted',
  edit: 'text-muted',
};

function describeState({ draft, state, doubts, missing = [] }: QueueEntry, locale: Locale): string {
  if (state === 'waiting') return partTexts(locale).waitsBriefly(missing);
  const texts = sheetTexts(locale);
  return state === 'doubts' ? texts.doubtCount(doubtCount({ ...draft, doubts })) : texts.state[state];
}

/** How a draft stands to the other files of its sheet. */
function describeRelations({ tariff, existing, partners, conflicts }: QueueEntry, locale: Locale): string[] {
  const texts = partTexts(locale);
  return [
    conflicts && texts.differsIn(conflicts),
    tariff && existing && texts.completes(sheetChoiceName(existing, locale)),
    partners.length > 0 && `${texts.oneSheetWith} ${partners.map(({ sheet }) => sheet.source?.title).join(', ')}`,
  ].filter((line) => typeof line === 'string');
}

function Row({ entry }: { entry: QueueEntry<OpenDraft> }): ReactElement {
  const { draft, state, tariff } = entry;
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const { operator, source, validFrom, status } = draft.sheet;
  const name = operator ?? source?.title ?? texts.unnamed;
  // Where nothing else asks for a look, this may be the only sign of a missed table.
  const unused = tariff ? marksOf(draft).filter((mark) => mark === 'unused').length : 0;
  const details = [...describeRelations(entry, locale), ...(unused > 0 ? [texts.unusedAmounts(unused)] : [])];
  const notes = [operator && source?.title, status === 'provisional' && terms(locale).status.provisional];
  return (
    <tr>
      <th scope="row" className="wrap-anywhere pl-0">
        <a
          href={hrefTo('sheets', { draft: draft.key })}
          className="block min-h-6 font-medium text-accent hover:underline"
        >
          {name}
          <span className="block font-normal text-muted text-xs">{notes.filter(Boolean).join(' · ')}</span>
        </a>
      </th>
      <td className="tabular-nums">{validFrom?.slice(0, 4) ?? '–'}</td>
      <td className={STATE_COLOR[state]}>
        {describeState(entry, locale)}
        {details.map((line) => (
          <span key={line} className="wrap-anywhere block text-muted text-xs">
            {line}
          </span>
        ))}
      </td>
      <td className="w-0 p-0">
        <button
          type="button"
          className="icon-button"
          aria-label={`${texts.discard}: ${name}`}
          title={texts.discard}
          onClick={() => removeDrafts([draft.key])}
        >
          ×
        </button>
      </td>
    </tr>
  );
}

function DiscardAll(): ReactElement {
  const texts = sheetTexts(useLocale());
  const [isAsking, setAsking] = useState(false);
  const keys = drafts.use().map(({ key }) => key);
  return (
    <>
      <Button onClick={() => setAsking(true)}>{texts.discardAll}</Button>
      {isAsking && (
        <Dialog
          title={texts.discardAll}
          onClose={() => setAsking(false)}
          actions={
            <Button look="primary" onClick={() => removeDrafts(keys)}>
              {texts.discard}
            </Button>
          }
        >
          {texts.discardQuestion(keys.length)}
        </Dialog>
      )}
    </>
  );
}

/** The drafts that wait, each with what keeps it from being saved. */
export function DraftQueue(): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const catalogue = useCatalogue();
  const changes = useChanges();
  const [replaces, setReplaces] = useState(false);
  const [keeps, setKeeps] = useState(true);
  const entries = queueOf(drafts.use(), [...catalogue.own.items, ...catalogue.tariffs]);
  const ready = sheetsToSave(entries);
  const successors = ready.filter(({ predecessor }) => predecessor).length;
  const lost = ready.flatMap(({ tariff, predecessor }) => {
    const parts = replaces && predecessor ? succession(predecessor, tariff).lost : [];
    return parts.length > 0 ? `${partTexts(locale).names(parts)} (${tariff.operator})` : [];
  });

  async function saveReady(): Promise<void> {
    const all = changesToSave(ready, { isTaken: (id) => isIdTaken(catalogue, id), replaces, keeps });
    // Awaited, so that the drafts also go if the user has left this page by then. A failure shows below.
    if (!(await changes.mutateAsync(all).catch(() => false))) return;
    removeDrafts(entries.flatMap(({ draft, tariff }) => (tariff ? draft.key : [])));
    for (const { value } of all.slice(-1)) noteFetched((value as Tariff).id);
  }

  return (
    <>
      {changes.data === true && <Notice tone="good">{texts.savedCount(changes.variables.length)}</Notice>}
      {changes.data === false && <Notice>{texts.changedMeanwhile}</Notice>}
      <WriteFailed error={changes.error} />
      {entries.length > 0 && (
        <Card title={texts.drafts(entries.length)}>
          {(ready.length > 0 || entries.length > 1) && (
            <div className="flex flex-wrap items-center gap-2">
              {ready.length > 0 && (
                <Button look="primary" disabled={changes.isPending} onClick={saveReady}>
                  {texts.saveReady(ready.length)}
                </Button>
              )}
              {entries.length > 1 && <DiscardAll />}
              {successors > 0 && (
                <CheckField label={texts.replaceProvisional(successors)} checked={replaces} onChange={setReplaces} />
              )}
            </div>
          )}
          <KeepParts lost={lost} isProvisional keeps={keeps} onChange={setKeeps} />
          <table className="data-table" aria-label={texts.drafts(entries.length)}>
            <thead>
              <tr>
                <th scope="col" className="pl-0">
                  {terms(locale).operator}
                </th>
                <th scope="col">{texts.year}</th>
                <th scope="col">{texts.stateHeading}</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {entries.map((entry) => (
                <Row key={entry.draft.key} entry={entry} />
              ))}
            </tbody>
          </table>
        </Card>
      )}
    </>
  );
}
