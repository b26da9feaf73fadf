import { proxy } from 'comlink';
import { type ReactElement, useEffect, useState } from 'react';
import { refuse } from '../../../engine';
import { packSizeProblem } from '../../../formats/packs/pack';
import { useLocale } from '../../../i18n/context';
import { describeSheetProblem } from '../../../i18n/sheet-problems';
import { packTexts } from '../../../i18n/texts/packs';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { useCatalogue } from '../../../storage/catalogue';
import { Notice, NoticeList } from '../../../ui/controls/Notice';
import { JobFailed, Progress } from '../../../ui/controls/Progress';
import { PackPreview } from '../../../ui/domain/packs/PackPreview';
import { useJob } from '../../../ui/state/use-job';
import { inReader } from '../../../ui/state/worker';
import { waitingPacks } from './waiting';

/** Reads each waiting pack and shows its preview. One that cannot be read is named, and the next follows. */
export function PackImport(): ReactElement {
  const locale = useLocale();
  const [file] = waitingPacks.use();
  const [share, setShare] = useState<number>();
  const [refusals, setRefusals] = useState<string[]>([]);
  const [imported, setImported] = useState<string>();
  const { packs } = useCatalogue();
  const next = (): void => waitingPacks.update((waiting) => waiting.filter((other) => other !== file));

  const reading = useJob(async (chosen: File, signal) => {
    setShare(undefined);
    const tooLarge = packSizeProblem(chosen.size);
    if (tooLarge) return refuse(tooLarge);
    const bytes = new Uint8Array(await chosen.arrayBuffer());
    return inReader(
      (api) =>
        api.readPack(
          bytes,
          proxy((done: number) => setShare(done)),
        ),
      signal,
    );
  });
  const { mutate } = reading;
  // biome-ignore lint/correctness/useExhaustiveDependencies: each file is read once, whatever else changes
  useEffect(() => {
    if (!file) return;
    mutate(file, {
      onError: next,
      onSuccess: (read) => {
        if (read.ok) return;
        const causes = read.problems.slice(0, 3).map((problem) => describeSheetProblem(problem, locale));
        setRefusals((all) => [...all, `${file.name}: ${causes.join(' ')}`]);
        next();
      },
    });
  }, [file]);

  const pack = file && reading.variables === file && reading.data?.ok ? reading.data.value : undefined;
  return (
    <>
      {file && reading.isPending && (
        <Progress label={sheetTexts(locale).reading(file.name)} share={share} onCancel={reading.cancel} />
      )}
      <JobFailed error={reading.error} />
      <NoticeList tone="danger" items={refusals} />
      {imported && packs.items.some(({ title }) => title === imported) && (
        <Notice tone="good">{packTexts(locale).imported(imported)}</Notice>
      )}
      {pack && <PackPreview pack={pack} onImported={setImported} onClose={next} />}
    </>
  );
}
