import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { isPackFile } from '../../../formats/packs/sniff';
import { useLocale } from '../../../i18n/context';
import { describeSheetProblem } from '../../../i18n/sheet-problems';
import { commonTexts } from '../../../i18n/texts/common';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { DropZone, FileButton, PasteButton } from '../../../ui/controls/files';
import { Notice } from '../../../ui/controls/Notice';
import { Progress } from '../../../ui/controls/Progress';
import { BLANK_SHEET, editSheet, showDraft } from '../drafts';
import { previewPacks } from '../packs/waiting';
import { cancelImport, importFiles, importing } from './importing';

const SHOWN_PROBLEMS = 5;

export function ImportPanel(): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const { waiting, done, share, refusals } = importing.use();
  const total = done + waiting.length;
  const reading = useMutation({ mutationFn: importFiles });
  async function read(dropped: File[]): Promise<void> {
    // A file that cannot be opened goes on to the reader, which names it.
    const arePacks = await Promise.all(dropped.map((file) => isPackFile(file).catch(() => false)));
    previewPacks(dropped.filter((_, place) => arePacks[place]));
    const files = dropped.filter((_, place) => !arePacks[place]);
    if (files.length === 0) return;
    reading.mutate(files, {
      onSuccess: ([key, second]) =>
        key && !second && importing.get().done === 1 && dropped.length === 1 && showDraft(key),
    });
  }

  return (
    <Card title={texts.importTitle}>
      <DropZone title={texts.importTitle} hint={texts.dropHint} onFiles={read}>
        <FileButton multiple look="primary" label={texts.chooseFiles} onFiles={read} />
        <PasteButton fileName={texts.pastedText} onFiles={read} />
        <Button onClick={() => editSheet(BLANK_SHEET)}>{texts.fromNothing}</Button>
      </DropZone>
      {waiting[0] && (
        <Progress
          label={`${texts.reading(waiting[0].name)}${total > 1 ? ` (${done + 1}/${total})` : ''}`}
          share={(done + share) / total || undefined}
          onCancel={cancelImport}
        />
      )}
      {[...refusals.entries()].map(([place, { fileName, problems }]) => (
        <Notice key={place} tone="danger">
          <strong className="wrap-anywhere">{fileName}:</strong>{' '}
          {problems
            ?.slice(0, SHOWN_PROBLEMS)
            .map((problem) => describeSheetProblem(problem, locale))
            .join(' ') ?? commonTexts(locale).failed}
        </Notice>
      ))}
    </Card>
  );
}
