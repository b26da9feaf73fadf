import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../../engine';
import { isBundled } from '../../../formats/bundled';
import { PACK_LIMITS } from '../../../formats/packs/pack';
import { embedPack, SINGLE_FILE } from '../../../formats/packs/write';
import { useLocale } from '../../../i18n/context';
import { describeSheetProblem } from '../../../i18n/sheet-problems';
import { commonTexts } from '../../../i18n/texts/common';
import { packTexts } from '../../../i18n/texts/packs';
import { useCatalogue } from '../../../storage/catalogue';
import { Button } from '../../../ui/controls/Button';
import { Dialog } from '../../../ui/controls/Dialog';
import { download } from '../../../ui/controls/download';
import { Fold } from '../../../ui/controls/Fold';
import { TextField } from '../../../ui/controls/fields';
import { Notice } from '../../../ui/controls/Notice';
import { downloadPack, packOf } from '../../../ui/domain/packs/download-pack';
import { SheetPicker } from '../../../ui/domain/SheetPicker';
import { keptText } from '../../../ui/state/kept-text';
import { singleFileHtml } from '../../../ui/state/own-page';

/** The same title again makes the next pack an update of the last. */
const lastTitle = keptText('pack-title', 'localStorage');

/** Chosen sheets as a pack, or inside a copy of the app. All but the bundled ones are chosen at first. */
export function ShareDialog({ onClose }: { onClose: () => void }): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  const { tariffs } = useCatalogue();
  const [chosen, setChosen] = useState((): Tariff[] => tariffs.filter((tariff) => !isBundled(tariff)));
  const [title, setTitle] = useState(lastTitle.get() ?? texts.usualTitle);
  const saving = useMutation({
    mutationFn: async (as: 'pack' | 'file'): Promise<void> => {
      const pack = packOf(title, chosen);
      lastTitle.set(pack.title);
      if (as === 'pack') downloadPack(pack);
      else download(`${pack.title}.html`, embedPack(await singleFileHtml(), pack), 'text/html');
    },
    onSuccess: onClose,
  });
  const hasTitle = title.trim() !== '' && title.length <= PACK_LIMITS.titleLength;
  const isTooMany = chosen.length > PACK_LIMITS.sheets;
  const isReady = hasTitle && !isTooMany && !saving.isPending;
  const actions = (
    <>
      <Button disabled={!isReady} onClick={() => saving.mutate('file')}>
        {texts.asOfflineFile}
      </Button>
      <Button look="primary" disabled={!isReady || chosen.length === 0} onClick={() => saving.mutate('pack')}>
        {texts.asPack}
      </Button>
    </>
  );
  return (
    <Dialog title={texts.shareTitle} onClose={onClose} actions={actions}>
      <p className="text-muted">{texts.shareHint}</p>
      <TextField
        label={texts.titleField}
        hint={texts.titleHint}
        error={hasTitle ? undefined : texts.titleNeeded(PACK_LIMITS.titleLength)}
        value={title}
        onChange={setTitle}
      />
      <Fold
        startsOpen={chosen.length === 0}
        summary={<span className="font-medium">{commonTexts(locale).chosenSheets(chosen.length)}</span>}
      >
        <div className="max-h-72 overflow-y-auto p-0.5">
          <SheetPicker chosen={chosen} onChange={setChosen} />
        </div>
      </Fold>
      {isTooMany && (
        <Notice>{describeSheetProblem({ code: 'too-many-sheets', limit: PACK_LIMITS.sheets }, locale)}</Notice>
      )}
      {saving.isError && <Notice tone="danger">{texts.noSingleFile(SINGLE_FILE)}</Notice>}
    </Dialog>
  );
}
