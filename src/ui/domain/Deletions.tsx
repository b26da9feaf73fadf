import type { ReactElement } from 'react';
import { useTexts } from '../../i18n/context';
import { storageTexts } from '../../i18n/texts/storage';
import { useChanges } from '../../storage/changes';
import type { StoredRecord } from '../../storage/database';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { createStore } from '../state/store';
import { downloadRecords, WriteFailed } from './StorageNotices';

/** A record as it was before it was deleted or written over. */
interface Deletion extends StoredRecord {
  name: string;
  /** Set where something took its place: whether that is still what is stored. */
  isWritten?: (stored: unknown) => boolean;
  /** What was deleted along with it. */
  others?: StoredRecord[];
}

const deletions = createStore<Deletion[]>([]);

export function offerUndo(record: Deletion): void {
  deletions.update((all) => [...all.filter(({ key }) => key !== record.key), record]);
}

/** Deletes without asking, because it can be undone for as long as the tab is open. */
export function DeleteButton({
  label,
  record,
  onDeleted,
}: {
  label: string;
  record: Deletion;
  onDeleted?: () => void;
}): ReactElement {
  const changes = useChanges();
  async function remove(): Promise<void> {
    if (!(await changes.mutateAsync([{ key: record.key }]).catch(() => false))) return;
    offerUndo(record);
    onDeleted?.();
  }
  return (
    <>
      <Button className="text-danger" onClick={remove}>
        {label}
      </Button>
      <WriteFailed error={changes.error} />
    </>
  );
}

function UndoNotice({ deletion }: { deletion: Deletion }): ReactElement {
  const texts = useTexts(storageTexts);
  const changes = useChanges();
  const { key, value, name, isWritten, others = [] } = deletion;
  const isFree = (stored: unknown): boolean => stored === undefined;
  const save = (): Promise<void> =>
    downloadRecords('gasnetzvergleich-deleted.json', [...(value ? [{ key, value }] : []), ...others]);
  const undo = (): void =>
    changes.mutate(
      [{ key, value, onlyIf: isWritten ?? isFree }, ...others.map((other) => ({ ...other, onlyIf: isFree }))],
      {
        onSuccess: (isApplied) => isApplied && deletions.update((all) => all.filter((other) => other !== deletion)),
      },
    );
  const isBlocked = changes.data === false;
  return (
    <>
      <Notice tone="info">
        {(isWritten ? texts.updated : texts.deleted)(name)} {isBlocked && texts.undoBlocked}{' '}
        <Button look="link" onClick={isBlocked ? save : undo}>
          {isBlocked ? texts.downloadInstead : texts.undo}
        </Button>
      </Notice>
      <WriteFailed error={changes.error} onDownload={save} />
    </>
  );
}

export function Deletions({ kind }: { kind: string }): ReactElement[] {
  return deletions
    .use()
    .filter(({ key }) => key.startsWith(`${kind}/`))
    .map((deletion) => <UndoNotice key={deletion.key} deletion={deletion} />);
}
