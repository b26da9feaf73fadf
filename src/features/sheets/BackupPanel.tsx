import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { ok, type Result, refuse } from '../../engine';
import { useLocale } from '../../i18n/context';
import { describeSheetProblem } from '../../i18n/sheet-problems';
import { storageTexts } from '../../i18n/texts/storage';
import { type BackupProblem, MAX_BACKUP_MB, planRestore, type RestorePlan, readBackup } from '../../storage/backup';
import { useChanges } from '../../storage/changes';
import { readRecords, type StoredRecord } from '../../storage/database';
import { withoutDraftFiles } from '../../storage/drafts';
import { HOSTED_COPY_KIND } from '../../storage/packs';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { Dialog } from '../../ui/controls/Dialog';
import { FileButton } from '../../ui/controls/files';
import { Notice } from '../../ui/controls/Notice';
import { downloadRecords, WriteFailed } from '../../ui/domain/StorageNotices';

async function openBackup(file: File): Promise<Result<RestorePlan, BackupProblem>> {
  if (file.size > MAX_BACKUP_MB * 2 ** 20) return refuse({ code: 'file-too-large', limitMb: MAX_BACKUP_MB });
  const records = readBackup(new Uint8Array(await file.arrayBuffer()));
  return records.ok ? ok(await planRestore(records.value)) : records;
}

export function BackupPanel(): ReactElement {
  const locale = useLocale();
  const texts = storageTexts(locale);
  const changes = useChanges();
  const opening = useMutation({ mutationFn: openBackup });
  const saving = useMutation({
    mutationFn: async () =>
      downloadRecords(
        `gasnetzvergleich-backup-${new Date().toISOString().slice(0, 10)}.json`,
        withoutDraftFiles(await readRecords()).filter(({ key }) => !key.startsWith(`${HOSTED_COPY_KIND}/`)),
      ),
  });
  const plan = opening.data?.ok ? opening.data.value : undefined;
  const restore = (records: StoredRecord[]): void => {
    opening.reset();
    changes.mutate(records);
  };
  return (
    <Card title={texts.backup}>
      <p className="text-muted text-sm">{texts.backupHint}</p>
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => saving.mutate()}>{texts.download}</Button>
        <FileButton label={texts.restore} onFiles={([file]) => file && opening.mutate(file)} />
      </div>
      <WriteFailed error={changes.error ?? opening.error ?? saving.error} />
      {changes.isSuccess && <Notice tone="good">{texts.restored(changes.variables.length)}</Notice>}
      {opening.data?.ok === false && (
        <Notice tone="danger">
          {opening.data.problems.map((problem) => describeSheetProblem(problem, locale)).join(' ')}
        </Notice>
      )}
      {plan && (
        <Dialog
          title={texts.restore}
          onClose={opening.reset}
          actions={
            <>
              {plan.differing.length > 0 && (
                <Button onClick={() => restore([...plan.added, ...plan.differing])}>{texts.replaceAll}</Button>
              )}
              <Button look="primary" disabled={plan.added.length === 0} onClick={() => restore(plan.added)}>
                {texts.addNew}
              </Button>
            </>
          }
        >
          <p>{texts.plan(plan.added.length, plan.differing.length, plan.unchanged)}</p>
          <p className="wrap-anywhere text-muted">
            {plan.differing
              .slice(0, 20)
              .map(({ key }) => key)
              .join(', ')}
          </p>
        </Dialog>
      )}
    </Card>
  );
}
