import { type ReactElement, useState } from 'react';
import { useLocale } from '../../i18n/context';
import { describeSheetProblem } from '../../i18n/sheet-problems';
import { packTexts } from '../../i18n/texts/packs';
import { useCatalogue } from '../../storage/catalogue';
import { Button } from '../../ui/controls/Button';
import { Notice } from '../../ui/controls/Notice';
import { linkArrival, providedArrival } from '../../ui/domain/packs/arrival-state';
import { BadSheets, PackPreview } from '../../ui/domain/packs/PackPreview';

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
  const { linked = [], byId, lasting } = useCatalogue();
  const [keptAs, setKeptAs] = useState<string>();
  const shown = linked.filter(({ id }) => byId.get(id)?.origin?.via === 'link');
  return (
    <>
      {problems && <Notice>{texts.linkBroken}</Notice>}
      <BadSheets bad={bad} lead={texts.inLink} />
      {shown.length > 0 && (
        <Notice tone="info">
          <div className="flex flex-wrap items-center gap-2">
            <p className="max-sm:w-full sm:flex-1">
              {texts.linkBrings(shown.length)} {shown.some(({ id }) => lasting.has(id)) && texts.linkStandsIn}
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
