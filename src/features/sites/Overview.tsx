import { proxy } from 'comlink';
import { type ReactElement, useState } from 'react';
import { writeReport } from '../../formats/exports/report';
import type { Mapping } from '../../formats/site-lists/mapping';
import { type SiteListOptions, type SiteTable, withAnswer } from '../../formats/site-lists/types';
import { useLocale } from '../../i18n/context';
import type { Locale } from '../../i18n/locale';
import { describeSiteListProblem } from '../../i18n/site-problems';
import { siteTexts } from '../../i18n/texts/sites';
import { keyOf } from '../../storage/database';
import {
  MAPPING_VERSION,
  MAPPINGS,
  mappingId,
  PORTFOLIO_VERSION,
  PORTFOLIOS,
  type Portfolio,
  randomId,
} from '../../storage/portfolios';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { ExportButtons } from '../../ui/controls/ExportButtons';
import { DropZone, FileButton, PasteButton } from '../../ui/controls/files';
import { Empty, NoticeList } from '../../ui/controls/Notice';
import { JobFailed, Progress } from '../../ui/controls/Progress';
import { Deletions } from '../../ui/domain/Deletions';
import { hrefTo, setParams } from '../../ui/state/location';
import { useJob } from '../../ui/state/use-job';
import { inReader, readFile } from '../../ui/state/worker';
import { MappingPreview } from './MappingPreview';
import { useSavePortfolio } from './saving';

function templateHeadings(locale: Locale): string[] {
  const { role } = siteTexts(locale);
  return [
    role.name,
    role.postcode,
    role.operator,
    `${role.annualKwh} (kWh)`,
    `${role.peakKw} (kW)`,
    role.metering,
    role.meterSize,
  ];
}

const TEMPLATE_MAPPING: Mapping = {
  columns: { name: 0, postcode: 1, operator: 2, annualKwh: 3, peakKw: 4, metering: 5, meterSize: 6 },
  energyUnit: 'kWh',
  powerUnit: 'kW',
};

function SavedList({ portfolios }: { portfolios: readonly Portfolio[] }): ReactElement {
  const texts = siteTexts(useLocale());
  return (
    <Card title={texts.saved}>
      {portfolios.length === 0 && <Empty>{texts.noneSaved}</Empty>}
      <ul className="divide-y divide-line text-sm empty:hidden">
        {portfolios.map(({ id, name, rows }) => (
          <li key={id} className="flex items-baseline justify-between gap-3 py-2">
            <a href={hrefTo('sites', { portfolio: id })} className="link wrap-anywhere py-0.5">
              {name}
            </a>
            <span className="whitespace-nowrap text-muted">{texts.sites(rows.length)}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Overview({ portfolios }: { portfolios: readonly Portfolio[] }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const save = useSavePortfolio();

  const [share, setShare] = useState<number>();
  const opening = useJob(({ file, options }: { file: File; options?: SiteListOptions }, signal) => {
    setShare(undefined);
    const report = proxy((done: number) => setShare(done));
    return readFile(file, (bytes) => inReader((api) => api.previewSiteList(bytes, options ?? {}, report), signal));
  });
  const open = ([file]: File[]): void => file && opening.mutate({ file });

  function create(name: string, table: SiteTable): void {
    const { headings, mapping } = table;
    const id = randomId();
    const remember = headings.some(Boolean)
      ? [{ key: keyOf(MAPPINGS, mappingId(headings)), value: { formatVersion: MAPPING_VERSION, headings, mapping } }]
      : [];
    void save({ formatVersion: PORTFOLIO_VERSION, id, revision: '', name, ...table, operators: [] }, remember);
    setParams({ portfolio: id });
  }

  function typeList(): void {
    const headings = templateHeadings(locale);
    create(texts.newName, { headings, rows: [{ line: 1, cells: [] }], mapping: TEMPLATE_MAPPING });
  }

  if (opening.data?.ok && opening.variables) {
    const { file, options } = opening.variables;
    return (
      <MappingPreview
        preview={opening.data.value}
        onAnswer={(answer) => opening.mutate({ file, options: withAnswer(options ?? {}, answer) })}
        onUndo={options && (() => opening.mutate({ file }))}
        onAccept={(table) => create(file.name.replace(/\.\w{2,4}$/, ''), table)}
        onCancel={opening.reset}
      />
    );
  }
  if (opening.isPending && opening.variables.options) {
    return <Progress label={texts.reading} share={share} onCancel={opening.cancel} />;
  }
  const template = {
    name: texts.title,
    columns: templateHeadings(locale).map((heading) => ({ heading, width: 26 })),
    rows: [],
  };
  return (
    <>
      <Deletions kind={PORTFOLIOS.kind} />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Card title={texts.importTitle}>
          <DropZone title={texts.importTitle} hint={texts.dropHint} onFiles={open}>
            <FileButton look="primary" label={texts.chooseFile} onFiles={open} />
            <PasteButton fileName={texts.newName} onFiles={open} />
            <Button onClick={typeList}>{texts.typeList}</Button>
          </DropZone>
          <div className="flex flex-wrap items-center gap-1.5 text-muted text-sm">
            {texts.template}:
            <ExportButtons fileName={texts.title.toLowerCase()} write={(format) => writeReport([template], format)} />
          </div>
          {opening.isPending && <Progress label={texts.reading} share={share} onCancel={opening.cancel} />}
          <JobFailed error={opening.error} />
          {opening.data?.ok === false && (
            <NoticeList
              tone="danger"
              items={opening.data.problems.map(
                (problem) => `${opening.variables?.file.name}: ${describeSiteListProblem(problem, locale)}`,
              )}
            />
          )}
        </Card>
        <SavedList portfolios={portfolios} />
      </div>
    </>
  );
}
