import { type ReactElement, useMemo, useState } from 'react';
import { type Contest, type Tariff, yearOf } from '../../../engine';
import { isBundled } from '../../../formats/bundled';
import type { BadSheet, ReadPack } from '../../../formats/packs/pack';
import { rivalLabels } from '../../../i18n/contests';
import { useLocale } from '../../../i18n/context';
import { describeBadSheet } from '../../../i18n/sheet-problems';
import { operatorName, sheetName } from '../../../i18n/terms';
import { packTexts } from '../../../i18n/texts/packs';
import { useRemembered } from '../../../storage/answers';
import { useCatalogue } from '../../../storage/catalogue';
import { useChanges } from '../../../storage/changes';
import { keyOf } from '../../../storage/database';
import { changesToImport, comparePack, earlierVersion } from '../../../storage/pack-changes';
import { packKey, type StoredPack } from '../../../storage/packs';
import { freeId, SHEETS } from '../../../storage/sheets';
import { Button } from '../../controls/Button';
import { Dialog } from '../../controls/Dialog';
import { Fold } from '../../controls/Fold';
import { CheckField } from '../../controls/fields';
import { Notice } from '../../controls/Notice';
import { useShowMore } from '../../controls/ShowMore';
import { offerUndo } from '../Deletions';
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
  onImported: (title: string) => void;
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
  const { chosen } = useRemembered();
  const previous = earlierVersion(pack, packs.items);
  const namesake = previous ? undefined : packs.items.find(({ title }) => title === pack.title);
  const changes = useMemo(() => comparePack(pack, lasting, previous, chosen), [pack, lasting, previous, chosen]);

  const isTaken = (title: string): boolean =>
    packs.items.some((one) => one.title === title) || packs.unreadable.some(({ key }) => key === packKey({ title }));
  async function write(replaced: typeof previous): Promise<void> {
    const title = replaced?.title ?? freeId(pack.title, isTaken);
    const givenUp = givesUpOwn ? changes.own : [];
    // A second copy of one pack is not what its next version updates.
    const all = changesToImport({ ...pack, title, id: previous && !replaced ? undefined : pack.id }, replaced, givenUp);
    // A failure shows below.
    if (!(await writing.mutateAsync(all).catch(() => false))) return;
    const written = all[0]?.value as StoredPack;
    if (replaced || givenUp.length > 0)
      offerUndo({
        key: packKey(written),
        value: replaced,
        name: title,
        isWritten: (stored) => (stored as StoredPack | undefined)?.importedAt === written.importedAt,
        others: givenUp.map((own) => ({ key: keyOf(SHEETS, own.id), value: own })),
      });
    onImported(title);
    onClose();
  }
  const nameOf = (tariff: Tariff, kind: string): string => {
    const present = lasting.get(tariff.id);
    return (
      sheetName(tariff, locale) +
      (kind === 'changed' && present && isBundled(present) ? `, ${texts.insteadOfBundled}` : '')
    );
  };
  const describeContest = ({ sheets, winner, from }: Contest): string => {
    const labels = rivalLabels(sheets, locale).map((label, at) =>
      sheets[at] === winner ? `${label} (${texts.counts})` : label,
    );
    return `${operatorName(sheets[0] as Tariff, locale)} ${yearOf(from)}: ${labels.join(' / ')}`;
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
      {namesake && <p>{texts.namesake}</p>}
      {previous?.madeOn && pack.madeOn && pack.madeOn < previous.madeOn && (
        <Notice>{texts.isOlder(locale.date(pack.madeOn), locale.date(previous.madeOn))}</Notice>
      )}
      {changes.dropped.length > 0 && (
        <Notice>
          <p className="font-medium">{texts.drops(changes.dropped.length)}</p>
          <Names items={changes.dropped} first={5} nameOf={(tariff) => sheetName(tariff, locale)} />
        </Notice>
      )}
      {changes.contests.length > 0 && (
        <Notice>
          <p className="font-medium">{texts.contested}</p>
          <Names items={changes.contests} first={5} nameOf={describeContest} />
        </Notice>
      )}
      {(['added', 'changed', 'identical', 'own'] as const).map(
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
