import type { ReactElement } from 'react';
import { useLocale } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { NumberField } from '../controls/NumberField';
import { TermHelp } from './TermHelp';
import { type FactorKey, factorRange, validFactor } from './volume-factors';

interface VolumeFactorsProps {
  values: Partial<Record<FactorKey, string>>;
  onChange: (key: FactorKey, value: string) => void;
  /** Standard m³ need no Zustandszahl. */
  isStandardVolume?: boolean;
}

/** The two factors from m³ to kWh. They have no defaults, since each bill states its own. */
export function VolumeFactors({ values, onChange, isStandardVolume }: VolumeFactorsProps): ReactElement[] {
  const locale = useLocale();
  const texts = commonTexts(locale);
  const keys: FactorKey[] = isStandardVolume ? ['kwhPerM3'] : ['stateNumber', 'kwhPerM3'];
  return keys.map((key) => (
    <NumberField
      key={key}
      name={key}
      kind="rate"
      label={texts.factor[key]}
      unit={key === 'kwhPerM3' ? 'kWh/m³' : undefined}
      help={<TermHelp term={key} />}
      hint={texts.usualFactor[key]}
      value={values[key] ?? ''}
      error={
        values[key] && !validFactor(key, values[key])
          ? texts.between(factorRange(key).map((limit) => locale.number(limit)))
          : undefined
      }
      onChange={(value) => onChange(key, value)}
    />
  ));
}
