import { type ReactElement, type ReactNode, useState } from 'react';
import type { Pack } from '../../../formats/packs/pack';
import { useLocale } from '../../../i18n/context';
import { packTexts } from '../../../i18n/texts/packs';
import { useCatalogue } from '../../../storage/catalogue';
import { PACKS, packKey } from '../../../storage/packs';
import { Button } from '../../../ui/controls/Button';
import { Card } from '../../../ui/controls/Card';
import { FileButton } from '../../../ui/controls/files';
import { DeleteButton, Deletions } from '../../../ui/domain/Deletions';
import { PackImport } from './PackImport';
import { ShareDialog } from './ShareDialog';
import { previewPacks } from './waiting';

function PackRow({ pack: { title, madeOn, sheets }, children }: { pack: Pack; children: ReactNode }): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-3 py-1.5">
      <span className="wrap-anywhere min-w-0 flex-1 font-medium">
        {title}
        <span className="block font-normal text-muted text-xs">
          {texts.sheets(sheets.length)}
          {madeOn && `, ${texts.asOf(locale.date(madeOn))}`}
        </span>
      </span>
      {children}
    </li>
  );
}

export function PacksPanel(): ReactElement {
  const texts = packTexts(useLocale());
  const { packs, provided } = useCatalogue();
  const [isSharing, setSharing] = useState(false);
  return (
    <Card title={texts.title}>
      {packs.items.length === 0 && !provided && <p className="text-muted text-sm">{texts.hint}</p>}
      <ul className="divide-y divide-line text-sm empty:hidden">
        {provided && (
          <PackRow pack={provided}>
            <span className="text-muted text-xs">{texts.providedBy[provided.via]}</span>
          </PackRow>
        )}
        {packs.items.map((pack) => (
          <PackRow key={pack.title} pack={pack}>
            <DeleteButton label={texts.remove} record={{ key: packKey(pack), value: pack, name: pack.title }} />
          </PackRow>
        ))}
      </ul>
      <Deletions kind={PACKS.kind} />
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => setSharing(true)}>{texts.share}</Button>
        <FileButton multiple label={texts.importPack} onFiles={previewPacks} />
      </div>
      <PackImport />
      {isSharing && <ShareDialog onClose={() => setSharing(false)} />}
    </Card>
  );
}
