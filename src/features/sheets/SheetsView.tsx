import { useSuspenseQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect } from 'react';
import { useTexts } from '../../i18n/context';
import { sheetTexts } from '../../i18n/texts/sheets';
import { useCatalogue } from '../../storage/catalogue';
import { STORED } from '../../storage/changes';
import { DRAFTS } from '../../storage/drafts';
import { BackLink } from '../../ui/controls/BackLink';
import { Notice } from '../../ui/controls/Notice';
import { MissingSheets } from '../../ui/domain/MissingSheets';
import { hrefToPair } from '../../ui/domain/pairs';
import { useParams } from '../../ui/state/location';
import { drafts, draftsAtRisk, loadDrafts } from './draft-store';
import { Editor } from './editor/Editor';
import { Library } from './Library';
import { SheetPage } from './page/SheetPage';
import { WayBack } from './WayBack';

export default function SheetsView(): ReactElement {
  const texts = useTexts(sheetTexts);
  const params = useParams();
  const { byId } = useCatalogue();
  // As a query, the drafts are loaded again when a backup brings some.
  useSuspenseQuery({ queryKey: [STORED, DRAFTS.kind], queryFn: () => loadDrafts().then(() => null) });
  const open = drafts.use();
  const isAtRisk = draftsAtRisk.use() && open.length > 0;
  const draft = open.find(({ key }) => key === params.get('draft'));
  const isRescued = (draft ? [draft] : open).some(({ rescuedFrom }) => rescuedFrom);
  const ids = params.getAll('sheet').slice(0, 1);
  const tariff = byId.get(ids[0] ?? '');
  const pair = ['a', 'b'].flatMap((key) => params.get(key) ?? []);
  const pairHref =
    pair.length > 1 &&
    hrefToPair(
      pair,
      pair.flatMap((id) => byId.get(id) ?? []),
    );
  const page =
    (draft && <Editor key={draft.rescuedFrom ?? draft.key} draft={draft} />) ??
    (tariff && <SheetPage key={tariff.id} tariff={tariff} />);

  useEffect(() => {
    if (pairHref) window.location.replace(pairHref);
  }, [pairHref]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each page starts at its top
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [page?.key]);

  return (
    <div className="page grid gap-3 py-4">
      <WayBack />
      {page && <BackLink view="sheets" label={texts.back} />}
      {isAtRisk && <Notice>{texts.draftsAtRisk}</Notice>}
      {isRescued && <Notice>{texts.rescued}</Notice>}
      <MissingSheets ids={ids} />
      {page ?? <Library />}
    </div>
  );
}
