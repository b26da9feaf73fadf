import { METER_SIZES, TABLE_SLOTS, type Tariff } from '../../../engine';
import { defineTexts, type Locale } from '../../../i18n/locale';
import { describePath, segmentName } from '../../../i18n/paths';
import { meterSizeLabel, terms } from '../../../i18n/terms';
import { editorTexts } from '../../../i18n/texts/editor';
import { type Choice, choicesOf } from '../../../ui/controls/fields';
import type { FieldSpec } from './PathField';
import type { RowsSpec } from './paste';

export function choiceOf(labels: Record<string, string>, empty?: string): FieldSpec & { type: 'choice' } {
  return { type: 'choice', choices: [...(empty ? [['', empty] as const] : []), ...choicesOf(labels)] };
}

/** The columns of each list of the format, other than the price bands. */
export const listSpecs = defineTexts((locale): Record<'fees' | 'examples' | 'notes', RowsSpec[]> => {
  const texts = editorTexts(locale);
  const term = terms(locale);
  const sizes = Object.fromEntries(METER_SIZES.map((size) => [size, meterSizeLabel(size, locale)]));
  const euros = (unit = '€'): FieldSpec => ({ type: 'number', kind: 'amount', unit });
  const price: RowsSpec['columns'][number] = ['price', euros(term.perYear)];
  const onlyFor: RowsSpec['columns'][number] = [
    'onlyFor',
    { ...choiceOf(term.metering, texts.all), width: 'narrowest' },
  ];
  const sizeRange: RowsSpec['columns'] = [
    ['from', { ...choiceOf(sizes, texts.smallest), width: 'narrow' }],
    ['to', { ...choiceOf(sizes, texts.largest), width: 'narrow' }],
  ];
  // What every sheet prints comes first, so that a pasted block fills the right columns.
  return {
    fees: [
      {
        path: 'metering.operation',
        blank: { price: '' },
        columns: [
          ...sizeRange,
          price,
          onlyFor,
          ['includesReading', choiceOf(term.interval, texts.none)],
          ['type', { ...choiceOf(texts.meterTypes, texts.all), width: 'wide' }],
        ],
      },
      {
        path: 'metering.reading',
        blank: { interval: 'yearly' },
        columns: [
          ['interval', choiceOf(term.interval, texts.noInterval)],
          price,
          onlyFor,
          ...sizeRange,
          ['standard', { type: 'check' }],
          ['surcharge', { type: 'check' }],
        ],
      },
      {
        path: 'metering.billing',
        blank: { interval: 'yearly' },
        columns: [['interval', choiceOf(term.interval)], price, onlyFor],
      },
      {
        path: 'metering.devices',
        blank: { device: 'converter' },
        columns: [['device', choiceOf(term.device)], price, onlyFor],
      },
      {
        path: 'concession',
        blank: { group: 'special' },
        columns: [
          ['group', choiceOf(term.concessionGroup)],
          ['upToInhabitants', { type: 'number', kind: 'amount', isInteger: true, placeholder: texts.all }],
          ['ctPerKwh', { type: 'number', kind: 'rate' }],
        ],
      },
    ],
    examples: [
      {
        path: 'examples',
        blank: { metering: 'slp' },
        columns: [
          ['metering', { ...choiceOf(term.metering), label: term.meteringType }],
          ['annualKwh', { type: 'number', kind: 'energy', unit: 'kWh' }],
          ['peakKw', { type: 'number', kind: 'power', unit: 'kW' }],
          ['networkCharge', euros()],
          ['energy', euros()],
          ['capacity', euros()],
          [
            'knownDeviation.computed',
            { ...euros(), label: `${segmentName('knownDeviation', locale)}: ${segmentName('computed', locale)}` },
          ],
          ['knownDeviation.note', { type: 'note' }],
        ],
      },
    ],
    notes: [{ path: 'notes', blank: '', columns: [['', { type: 'note', label: segmentName('note', locale) }]] }],
  };
});

export function doubtsSpec(doubts: Tariff['doubts'], locale: Locale): RowsSpec {
  const paths = new Set(['', ...TABLE_SLOTS, 'metering', 'concession', ...(doubts ?? []).map(({ path }) => path)]);
  const choices = [...paths].map((path): Choice<string> => [path, describePath(path, locale)]);
  return {
    path: 'doubts',
    blank: { path: '', note: '' },
    columns: [
      ['path', { type: 'choice', choices, keepsEmpty: true, label: editorTexts(locale).appliesTo }],
      ['note', { type: 'note' }],
    ],
  };
}
