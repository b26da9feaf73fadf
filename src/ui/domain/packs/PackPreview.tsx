import { type ReactElement, useMemo, useState } from 'react';
import type { Tariff } from '../../../engine';
import { isBundled } from '../../../formats/bundled';
import type { BadSheet, ReadPack } from '../../../formats/packs/pack';
import { useLocale } from '../../../i18n/context';
import { describeBadSheet } from '../../../i18n/sheet-problems';
import { sheetName } from '../../../i18n/terms';
import { packTexts } from '../../../i18n/texts/packs';
import { useCatalogue } from '../../../storage/catalogue';
import { useChanges } from '../../../storage/changes';
import { changesToImport, comparePack } from '../../../storage/pack-changes';
import { packKey } from '../../../storage/packs';
import { freeId } from '../../../storage/sheets';
import { Button } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { Fold } from '../../controls/Fold';
import { CheckField } from '../../controls/fields';
import { Notice } from '../../controls/Notice';
import { useShowMore } from '../../controls/ShowMore';
import { WriteFailed } from '../StorageNotices';

function Names<T>({
  items,
  nameOf,
  first,
}: {
  items: readonly T[];
  nameOf: (item: T) => string;
  first: number;
}): ReactElement {
  const { shown, button } = useShowMore(items.length, first);
  return (
    <>
      <ul className="wrap-anywhere grid gap-0.5">
        {[...items.slice(0, shown).entries()].map(([place, item]) => (
          <li key={place}>{nameOf(item)}</li>
        ))}
      </ul>
      {button}
    </>
  );
}

export function BadSheets({ bad, lead }: { bad: readonly BadSheet[]; lead?: string }): ReactElement | null {
  const locale = useLocale();
  if (bad.length === 0) return null;
  return (
    <Notice>
      <p className="font-medium">
        {lead} {packTexts(locale).badSheets(bad.length)}
      </p>
      <Names items={bad} first={3} nameOf={(sheet) => describeBadSheet(sheet, locale)} />
    </Notice>
  );
}

interface PackPreviewProps {
  pack: ReadPack;
  onImported: () => void;
  onClose: () => void;
}

/** What a pack would add and change. Nothing is written before the user agrees. */
export function PackPreview({ pack, onImported, onClose }: PackPreviewProps): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  const catalogue = useCatalogue();
  // As it was when the preview opened, so that the counts stand still while the pack is written.
  const [{ lasting, packs }] = useState(catalogue);
  const writing = useChanges();
  const [givesUpOwn, setGivesUpOwn] = useState(false);
  const previous = packs.items.find(({ title }) => title === pack.title);
  const changes = useMemo(() => comparePack(pack, lasting, previous), [pack, lasting, previous]);

  const isTaken = (title: string): boolean =>
    packs.items.some((one) => one.title === title) || packs.unreadable.some(({ key }) => key === packKey({ title }));
  async function write(replaced: typeof previous): Promise<void> {
    const title = replaced ? pack.title : freeId(pack.title, isTaken);
    const all = changesToImport({ ...pack, title }, replaced, givesUpOwn ? changes.own : []);
    // A failure shows below.
    if (!(await writing.mutateAsync(all).catch(() => false))) return;
    onImported();
    onClose();
  }
  const nameOf = (tariff: Tariff, kind: keyof typeof changes): string => {
    const present = lasting.get(tariff.id);
    return (
      sheetName(tariff, locale) +
      (kind === 'changed' && present && isBundled(present) ? `, ${texts.insteadOfBundled}` : '')
    );
  };
  const isIdle = !writing.isPending && pack.sheets.length > 0;
  const actions = (
    <>
      {previous && (
        <Button disabled={!isIdle} onClick={() => write(undefined)}>
          {texts.keepBoth}
        </Button>
      )}
      <Button look="primary" disabled={!isIdle} onClick={() => write(previous)}>
        {previous ? texts.update : texts.take(pack.sheets.length)}
      </Button>
    </>
  );
  return (
    <Dialog title={texts.previewTitle(pack.title)} onClose={onClose} actions={actions}>
      {previous && <p>{texts.updates}</p>}
      {(['added', 'changed', 'identical', 'dropped', 'own'] as const).map(
        (kind) =>
          changes[kind].length > 0 && (
            <Fold
              key={kind}
              startsOpen={kind !== 'identical' && changes[kind].length <= 5}
              summary={
                <span className="font-medium">{`${texts.changes[kind]}: ${locale.number(changes[kind].length)}`}</span>
              }
            >
              <div className="-mt-2 pl-4 text-muted">
                <Names items={changes[kind]} first={10} nameOf={(tariff) => nameOf(tariff, kind)} />
              </div>
            </Fold>
          ),
      )}
      {changes.own.length > 0 && <CheckField label={texts.giveUpOwn} checked={givesUpOwn} onChange={setGivesUpOwn} />}
      <BadSheets bad={pack.bad} />
      {pack.sheets.length === 0 && <p>{texts.nothingToTake}</p>}
      {writing.isPending && <progress aria-label={texts.saving} className="h-2 w-full accent-accent" />}
      {writing.data === false && <Notice>{texts.changedMeanwhile}</Notice>}
      <WriteFailed error={writing.error} />
    </Dialog>
  );
}
