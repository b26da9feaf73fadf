import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import type { Tariff } from '../../engine';
import { listOf } from '../../formats/link/param-values';
import { useLocale } from '../../i18n/context';
import { describeSheetProblem } from '../../i18n/sheet-problems';
import { packTexts } from '../../i18n/texts/packs';
import { useCatalogue } from '../../storage/catalogue';
import { secondId } from '../../storage/layers';
import { Button } from '../../ui/controls/Button';
import { Notice } from '../../ui/controls/Notice';
import { linkArrival, providedArrival } from '../../ui/domain/packs/arrival-state';
import { BadSheets, PackPreview } from '../../ui/domain/packs/PackPreview';
import { replaceParam, useParams } from '../../ui/state/location';

const NO_SHEETS: readonly Tariff[] = [];

function ProvidedFaults(): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  const { problems, bad = [] } = providedArrival.use();
  const { provided } = useCatalogue();
  const causes = problems?.map((problem) =>
    problem.code === 'unreachable' ? texts.unreachable(problem.status) : describeSheetProblem(problem, locale),
  );
  return (
    <>
      {causes && (
        <Notice>{[texts.providedBroken, ...causes.slice(0, 3), provided ? texts.lastCopyHolds : ''].join(' ')}</Notice>
      )}
      <BadSheets bad={bad} lead={texts.inProvided} />
    </>
  );
}

function LinkedSheets({ onPutAway }: { onPutAway: () => void }): ReactElement {
  const locale = useLocale();
  const texts = packTexts(locale);
  const { problems, bad = [] } = linkArrival.use();
  const { linked = NO_SHEETS, byId, lasting } = useCatalogue();
  const [keptAs, setKeptAs] = useState<string>();
  const params = useParams();
  const idOf = (tariff: Tariff): string => (byId.has(secondId(tariff)) ? secondId(tariff) : tariff.id);
  const shown = linked.filter((tariff) => byId.get(idOf(tariff))?.origin?.via === 'link');
  // The link's parameters mean its own sheets, also where one of the reader's has the same id.
  const rename = useEffectEvent((sheets: readonly Tariff[]): void => {
    const ids = new Map(sheets.map((tariff) => [tariff.id, idOf(tariff)]));
    for (const key of ['ref', 'open', 'draw', 'pair']) {
      const renamed = listOf(params.get(key)).map((id) => ids.get(id) ?? id);
      if (renamed.length > 0) replaceParam(key, renamed.join(','));
    }
  });
  useEffect(() => rename(linked), [linked]);
  return (
    <>
      {problems && <Notice>{texts.linkBroken}</Notice>}
      <BadSheets bad={bad} lead={texts.inLink} />
      {shown.length > 0 && (
        <Notice tone="info">
          <div className="flex flex-wrap items-center gap-2">
            <p className="max-sm:w-full sm:flex-1">
              {texts.linkBrings(shown.length)} {shown.some((tariff) => lasting.has(idOf(tariff))) && texts.linkStandsIn}
            </p>
            <Button look="chip" onClick={() => setKeptAs(texts.linkTitle(locale.dateTime(Date.now())))}>
              {texts.keep}
            </Button>
            <Button look="chip" onClick={onPutAway}>
              {texts.putAway}
            </Button>
          </div>
        </Notice>
      )}
      {keptAs && (
        <PackPreview
          pack={{ title: keptAs, sheets: shown, bad: [] }}
          onImported={onPutAway}
          onClose={() => setKeptAs(undefined)}
        />
      )}
    </>
  );
}

/** Says where sheets came from that the user did not import, and what went wrong with them. */
export default function ArrivalNotices({ onPutAway }: { onPutAway: () => void }): ReactElement {
  return (
    <aside className="page grid gap-2 py-2 empty:hidden print:hidden">
      <ProvidedFaults />
      <LinkedSheets onPutAway={onPutAway} />
    </aside>
  );
}
