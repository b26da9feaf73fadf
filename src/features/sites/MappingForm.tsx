import type { ReactElement } from 'react';
import { strangeUnitIn } from '../../formats/site-lists/headings';
import {
  ENERGY_UNITS,
  type Mapping,
  OFFER_ROLES,
  POWER_UNITS,
  type QuantityRole,
  ROLES,
  type Role,
  withoutUnitColumn,
  withRole,
} from '../../formats/site-lists/mapping';
import { marksOf, needsFactors } from '../../formats/site-lists/sites';
import type { SiteListProblem, SiteTable } from '../../formats/site-lists/types';
import { useLocale } from '../../i18n/context';
import { siteTexts } from '../../i18n/texts/sites';
import { Fold } from '../../ui/controls/Fold';
import { type Choice, SelectField } from '../../ui/controls/fields';
import { MarkField } from '../../ui/controls/MarkField';
import { Notice } from '../../ui/controls/Notice';
import { VolumeFactors } from '../../ui/domain/VolumeFactors';
import { withValidFactors } from '../../ui/domain/volume-factors';

const FIELDS = 'grid grid-cols-2 gap-3 md:grid-cols-4 xl:grid-cols-6';

/** What keeps a mapping from being used. */
export function mappingProblem(mapping: Mapping): SiteListProblem | undefined {
  if (mapping.columns.annualKwh === undefined) return { code: 'no-consumption-column' };
  const checked = withValidFactors(mapping);
  return needsFactors(checked) ? { code: 'sites-need-factors' } : undefined;
}

export function MappingForm({
  table,
  onChange,
}: {
  table: SiteTable;
  onChange: (mapping: Mapping) => void;
}): ReactElement {
  const texts = siteTexts(useLocale());
  const { headings, mapping } = table;
  const choices = headings.map((heading, index): Choice<string> => [String(index), heading || texts.column(index + 1)]);
  const mapped = Object.values(mapping.columns).concat(Object.values(mapping.unitColumns ?? {}));
  const passed = choices.filter((_, index) => !mapped.includes(index)).map(([, name]) => name);
  const strange = strangeUnitIn(headings[mapping.columns.annualKwh ?? -1]);
  const isMarkSettled = marksOf({ ...table, mapping: { ...mapping, mark: undefined } }).annualKwh !== undefined;

  const roleField = (role: Role): ReactElement => (
    <SelectField
      key={role}
      label={texts.role[role]}
      value={String(mapping.columns[role] ?? '')}
      choices={[['', '–'], ...choices]}
      onChange={(value) => onChange(withRole(mapping, role, value === '' ? undefined : Number(value), headings))}
    />
  );

  function unitField(role: QuantityRole, key: 'energyUnit' | 'powerUnit', units: readonly string[]): ReactElement {
    const column = mapping.unitColumns?.[role];
    const byRow: Choice<string>[] = column === undefined ? [] : [['', texts.unitColumn(headings[column] ?? '')]];
    return (
      <SelectField
        label={texts.unitOf(texts.role[role])}
        value={column === undefined ? mapping[key] : ''}
        choices={[...byRow, ...units.map((unit): Choice<string> => [unit, unit])]}
        onChange={(unit) => onChange({ ...withoutUnitColumn(mapping, role), [key]: unit })}
      />
    );
  }

  return (
    <div className="grid gap-2">
      <div className={FIELDS}>
        {ROLES.filter((role) => !OFFER_ROLES.some((one) => one === role)).map(roleField)}
        {unitField('annualKwh', 'energyUnit', ENERGY_UNITS)}
        {unitField('peakKw', 'powerUnit', POWER_UNITS)}
        {!isMarkSettled && <MarkField value={mapping.mark} onChange={(mark) => onChange({ ...mapping, mark })} />}
        {mapping.energyUnit === 'm³' && (
          <VolumeFactors values={mapping} onChange={(key, value) => onChange({ ...mapping, [key]: value })} />
        )}
      </div>
      <Fold summary={texts.offerColumns}>
        <div className={FIELDS}>{OFFER_ROLES.map(roleField)}</div>
      </Fold>
      {strange && <Notice>{texts.strangeUnit(strange, mapping.energyUnit)}</Notice>}
      {passed.length > 0 && (
        <p className="wrap-anywhere text-muted text-xs">{texts.passedThrough(passed.join(', '))}</p>
      )}
    </div>
  );
}
