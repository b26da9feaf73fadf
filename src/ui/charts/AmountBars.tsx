import type { ReactElement } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import type { Decimal } from '../../engine';
import { useLocale } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { DataTable } from '../controls/DataTable';
import { AXIS_STYLE } from './axes';
import { ChartFrame } from './ChartFrame';

const BAR_PITCH = 28;
const LONGEST_LABEL = 20;
const CHARACTER_WIDTH = 7;

interface AmountBarsProps {
  title: string;
  items: readonly { label: string; amount: Decimal }[];
  /** For changes: amounts get their sign, and a fall its own colour. */
  isSigned?: boolean;
}

/** One bar for each amount, with its name on the left and its figure on the right. */
export default function AmountBars({ title, items, isSigned }: AmountBarsProps): ReactElement {
  const locale = useLocale();
  const common = commonTexts(locale);
  const data = items.map(({ label, amount }, place) => ({
    place,
    label,
    euros: amount.toNumber(),
    text: isSigned ? locale.signedEuro(amount) : locale.euro(amount),
    fill: amount.isNegative() ? 'var(--series-1)' : 'var(--color-accent)',
  }));
  const shortLabel = (place: number): string => {
    const label = data[place]?.label ?? '';
    if (!isSigned) return label;
    // The user's own names have any length, and get one line.
    return (label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label).replaceAll(' ', '\u00a0');
  };
  const categories = { type: 'category', dataKey: 'place', tickLine: false, axisLine: false, interval: 0 } as const;
  const euros = data.map((item) => item.euros);
  return (
    <ChartFrame
      title={title}
      table={
        <DataTable
          label={title}
          headings={[common.item, common.amount]}
          rows={data.map(({ label, text }) => [label, text])}
        />
      }
    >
      <BarChart
        responsive
        layout="vertical"
        data={data}
        aria-label={title}
        style={{ width: '100%', height: data.length * BAR_PITCH + 8 }}
        margin={{ top: 4, right: 0, bottom: 4, left: 0 }}
      >
        <XAxis type="number" domain={[Math.min(0, ...euros), Math.max(0, ...euros)]} hide />
        <YAxis {...AXIS_STYLE} {...categories} width={isSigned ? 156 : 140} tickFormatter={shortLabel} />
        <YAxis
          {...categories}
          yAxisId="figures"
          orientation="right"
          width={Math.max(...data.map(({ text }) => text.length)) * CHARACTER_WIDTH + 12}
          tick={({ y, x, width, index }) => (
            <text
              x={Number(x) + Number(width) - 10}
              y={y}
              dy={4}
              textAnchor="end"
              fontSize={12}
              fill="var(--color-ink)"
            >
              {data[index]?.text}
            </text>
          )}
        />
        <Bar dataKey="euros" radius={3} barSize={14} minPointSize={1} isAnimationActive={false} />
      </BarChart>
    </ChartFrame>
  );
}
