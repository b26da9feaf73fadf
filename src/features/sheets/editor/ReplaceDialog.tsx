import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../../engine';
import { isOwn } from '../../../formats/bundled';
import { useLocale } from '../../../i18n/context';
import { sheetChoiceName } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { partTexts } from '../../../i18n/texts/parts';
import { finishDraft, type Read } from '../../../storage/finish-draft';
import { conflictsOf } from '../../../storage/parts/join';
import { replacing } from '../../../storage/parts/replace';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { KeepParts } from '../import/KeepParts';

interface ReplaceDialogProps {
  old: Tariff;
  next: Read;
  onReplace: (tariff: Tariff) => void;
  onKeepBoth: (tariff: Tariff) => void;
  onClose: () => void;
}

export function ReplaceDialog({ old, next, onReplace, onKeepBoth, onClose }: ReplaceDialogProps): ReactElement {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { names, differsIn } = partTexts(locale);
  const [wantsToKeep, setWantsToKeep] = useState(true);
  const finished = finishDraft(next);
  const alone = finished.ok ? finished.value : undefined;
  const { lost, keeping } = replacing(old, next);
  const chosen = (wantsToKeep && keeping) || alone;
  const conflicts = conflictsOf(next, [{ sheet: old, doubts: [] }]);
  const succeeds = old.status === 'provisional' && next.sheet.status === 'final';
  const duplicateText = isOwn(old) ? texts.duplicateOwn : texts.duplicateLoaded;
  return (
    <Dialog
      title={succeeds ? texts.successorTitle : texts.duplicateTitle}
      onClose={onClose}
      actions={
        <>
          {alone && <Button onClick={() => onKeepBoth(alone)}>{texts.keepBoth}</Button>}
          <Button look="primary" disabled={!chosen} onClick={() => chosen && onReplace(chosen)}>
            {succeeds ? texts.succeed : texts.replace}
          </Button>
        </>
      }
    >
      <p>
        {(succeeds ? texts.successor : duplicateText)(sheetChoiceName(old, locale))}{' '}
        {!succeeds && conflicts.length > 0 && `${differsIn(conflicts)}.`}
      </p>
      <KeepParts
        lost={lost.length > 0 ? [names(lost)] : []}
        isProvisional={succeeds}
        keeps={chosen === keeping}
        onChange={alone && keeping ? setWantsToKeep : undefined}
      />
    </Dialog>
  );
}
