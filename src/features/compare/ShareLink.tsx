import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Tariff } from '../../engine';
import { isBundled } from '../../formats/bundled';
import { isLocalHost } from '../../formats/link/local-address';
import { MAX_LINK_LENGTH, MAX_LINK_SHEETS, sheetsToLink } from '../../formats/packs/link';
import { useLocale } from '../../i18n/context';
import { packTexts } from '../../i18n/texts/packs';
import { Button } from '../../ui/controls/Button';
import { Dialog } from '../../ui/controls/Dialog';
import { Field } from '../../ui/controls/fields';
import { Notice } from '../../ui/controls/Notice';
import { JobFailed } from '../../ui/controls/Progress';
import { LINKED_SHEETS } from '../../ui/domain/packs/arrival-state';
import { downloadPack, packOf } from '../../ui/domain/packs/download-pack';
import { hrefToResume } from '../../ui/state/location';

/** Whoever opens the link at this address has the bundled sheets, and those that the host or the file provides. */
function mustTravel(tariff: Tariff): boolean {
  return !isBundled(tariff) && tariff.origin?.via !== 'host' && tariff.origin?.via !== 'file';
}

async function linkWith(sheets: Tariff[]): Promise<{ url: string; hasSheets: boolean }> {
  const urlOf = (packed: string | null): string =>
    new URL(hrefToResume('compare', { [LINKED_SHEETS]: packed }), window.location.href).href;
  const full = sheets.length > 0 && sheets.length <= MAX_LINK_SHEETS && urlOf(await sheetsToLink(sheets));
  return full && full.length <= MAX_LINK_LENGTH
    ? { url: full, hasSheets: true }
    : { url: urlOf(null), hasSheets: false };
}

/** A link to this comparison, with the sheets in it that its reader would lack. */
export default function ShareLink({ shown, onClose }: { shown: readonly Tariff[]; onClose: () => void }): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  const sheets = [...new Set(shown)].filter(mustTravel);
  const { data: link, error } = useQuery({ queryKey: ['share-link'], queryFn: () => linkWith(sheets), gcTime: 0 });
  const copying = useMutation({ mutationFn: (url: string) => navigator.clipboard.writeText(url) });
  const needsPack = link && !link.hasSheets && sheets.length > 0;
  const actions = (
    <>
      {needsPack && (
        <Button onClick={() => downloadPack(packOf(texts.comparisonTitle(locale.dateTime(Date.now())), sheets))}>
          {texts.asPack}
        </Button>
      )}
      <Button look="primary" disabled={!link} onClick={() => link && copying.mutate(link.url)}>
        {texts.copyLink}
      </Button>
    </>
  );
  return (
    <Dialog title={texts.linkDialog} onClose={onClose} actions={actions} isUndecided={false}>
      <Field label="Link" hint={link?.hasSheets && texts.linkCarries(sheets.length)}>
        {(control) => (
          <input
            {...control}
            readOnly
            className="input"
            value={link?.url ?? ''}
            onFocus={({ target }) => target.select()}
          />
        )}
      </Field>
      {needsPack && <Notice>{texts.linkTooLong(sheets.length, locale.number(MAX_LINK_LENGTH))}</Notice>}
      {window.location.protocol === 'file:' && <Notice>{texts.linkToFile}</Notice>}
      {isLocalHost(window.location.hostname) && <Notice>{texts.linkIsLocal}</Notice>}
      {copying.isSuccess && <Notice tone="good">{texts.copied}</Notice>}
      {copying.isError && <Notice>{texts.copyByHand}</Notice>}
      <JobFailed error={error} />
    </Dialog>
  );
}
