import type { ReactElement } from 'react';
import { useTexts } from '../../../i18n/context';
import { partTexts } from '../../../i18n/texts/parts';
import { CheckField } from '../../../ui/controls/fields';

interface KeepPartsProps {
  /** What only the old sheets have, one line for each. */
  lost: readonly string[];
  isProvisional: boolean;
  keeps: boolean;
  /** Left out where there is no choice. */
  onChange?: (keeps: boolean) => void;
}

export function KeepParts({ lost, isProvisional, keeps, onChange }: KeepPartsProps): ReactElement | null {
  const texts = useTexts(partTexts);
  if (lost.length === 0) return null;
  const kept = onChange ? texts.onlyInOld : texts.stays;
  return (
    <div className="notice grid gap-1" data-tone={keeps ? 'info' : 'warn'}>
      <p role="status" className="wrap-anywhere">
        <strong className="font-medium">{keeps ? kept : texts.getsLost}:</strong> {lost.join('; ')}
      </p>
      {onChange && (
        <CheckField label={isProvisional ? texts.keepProvisional : texts.keep} checked={keeps} onChange={onChange} />
      )}
    </div>
  );
}
