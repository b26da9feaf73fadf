import type { ReactElement } from 'react';
import { NumberField, type NumberProps } from '../../ui/controls/NumberField';
import { typeParam, useParam } from '../../ui/state/location';

/** A number field whose value is one parameter of the link. */
export function ParamNumber(field: NumberProps & { name: string }): ReactElement {
  const { name } = field;
  return <NumberField {...field} value={useParam(name) ?? ''} onChange={(value) => typeParam(name, value || null)} />;
}
