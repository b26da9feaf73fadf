import type { ReactElement } from 'react';
import type { DecimalMark } from '../../formats/values/numbers';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { choicesOf, SelectField } from './fields';

export function MarkField({
  value,
  onChange,
}: {
  value: DecimalMark | undefined;
  onChange: (mark: DecimalMark) => void;
}): ReactElement {
  const texts = useTexts(commonTexts);
  return (
    <SelectField label={texts.decimalMark} value={value} choices={choicesOf(texts.decimalMarks)} onChange={onChange} />
  );
}
