import type { ReactElement } from 'react';
import { isSlot, type Part } from '../../../formats/price-sheets/pointed/proposal';
import { useLocale } from '../../../i18n/context';
import { editorTexts } from '../../../i18n/texts/editor';
import { CheckField } from '../../../ui/controls/fields';
import { useEditing } from './context';
import { setValue } from './edits';
import { listSpecs } from './lists';
import { Lists, RowsEditor } from './RowsEditor';
import { TableEditor } from './TableEditor';

export function PartFields({ part }: { part: Part }): ReactElement | ReactElement[] {
  const locale = useLocale();
  const { sheet, edit } = useEditing();
  if (isSlot(part)) return <TableEditor slot={part} />;
  const { fees, examples } = listSpecs(locale);
  const specs = [...fees, ...examples].filter(({ path }) => path.startsWith(part));
  if (part !== 'metering') return specs.map((spec) => <RowsEditor key={spec.path} {...spec} />);
  const billing = sheet.metering?.billing;
  return (
    <>
      <Lists specs={specs} />
      {!billing?.length && (sheet.validFrom ?? '2017') < '2017' && (
        <CheckField
          label={editorTexts(locale).noBilling}
          checked={billing !== undefined}
          onChange={(isFree) => edit((state) => setValue(state, 'metering.billing', isFree ? [] : undefined))}
        />
      )}
    </>
  );
}
