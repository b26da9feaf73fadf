import { type ReactElement, useId } from 'react';
import { dimensionOf } from '../../../engine';
import {
  hasFeeRoles,
  isSlot,
  type Part,
  type Proposal,
  type Role,
  type Settings,
} from '../../../formats/price-sheets/pointed/proposal';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { reviewTexts } from '../../../i18n/texts/review';
import { Scroller } from '../../../ui/controls/Scroller';

interface RoleTableProps {
  part: Part;
  proposal: Proposal;
  onRole: (role: Role, column: number) => void;
  onSettings: (settings: Settings) => void;
}

type Units = [setting: 'limitFactor' | 'priceFactor' | 'basesPerYear', names: Record<number, string>];

/** A long table shows its first rows and its last, so that the proof stays in sight. */
const SHOWN_ROWS = 6;

function unitsOf(role: Role, part: Part, locale: Locale): Units | undefined {
  const { perYear, perMonth } = terms(locale);
  const { noBase, perDay } = reviewTexts(locale);
  const isEnergy = isSlot(part) && dimensionOf(part) === 'energy';
  const units: Partial<Record<Role, Units>> = {
    limit: ['limitFactor', isEnergy ? { 1: 'kWh', 1000: 'MWh', 1000000: 'GWh' } : { 1: 'kW', 1000: 'MW' }],
    base: ['basesPerYear', { 0: noBase, 1: perYear, 12: perMonth, 365: perDay }],
    price: [
      'priceFactor',
      isEnergy ? { 1: 'ct/kWh', 100: '€/kWh', 0.1: '€/MWh' } : { 1: '€/kW', 0.01: 'ct/kW', 0.001: '€/MW' },
    ],
  };
  return units[role];
}

/** The table as it was read, under a row of buttons for each role. */
export function RoleTable({ part, proposal, onRole, onSettings }: RoleTableProps): ReactElement {
  const locale = useLocale();
  const texts = reviewTexts(locale);
  const id = useId();
  const { headings, rows, labels, offered, roles, settings } = proposal;
  const columns = [...headings.keys()];
  const nameOf = (role: Role): string =>
    role === 'base' && settings.model === 'sockel' ? terms(locale).model.sockel : texts.role[role];
  const isUsed = (column: number): true | undefined => (roles[column] ?? 'unused') !== 'unused' || undefined;
  const isCut = rows.length > SHOWN_ROWS + 1;
  const shown = [...rows.keys()].filter((row) => !isCut || row < SHOWN_ROWS - 1 || row === rows.length - 1);

  function unitField(role: Role): ReactElement | undefined {
    const [setting, names] = unitsOf(role, part, locale) ?? [];
    const value = setting && settings[setting];
    if (!setting || value === undefined) return undefined;
    return (
      <select
        className="role-unit"
        aria-label={texts.unitOf(nameOf(role))}
        value={value}
        onChange={({ target }) => onSettings({ [setting]: Number(target.value) })}
      >
        {Object.entries({ [value]: `× ${locale.number(value)}`, ...names }).map(([factor, name]) => (
          <option key={factor} value={factor}>
            {name}
          </option>
        ))}
      </select>
    );
  }

  return (
    <Scroller label={texts.columns} className="isolate">
      <table className="role-table">
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col" data-used={isUsed(column)}>
                <span className="line-clamp-3">{headings[column] || texts.column(column + 1)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {offered.map((role) => (
            <tr key={role}>
              <th scope="row">
                <span className="flex flex-wrap items-center justify-between gap-x-2">
                  {nameOf(role)} {unitField(role)}
                </span>
              </th>
              {columns.map((column) => (
                <td key={column} data-used={isUsed(column)}>
                  <label>
                    <input
                      type="radio"
                      name={`${id}-${hasFeeRoles(proposal) ? column : role}`}
                      aria-label={`${nameOf(role)}: ${texts.column(column + 1)} ${headings[column]}`.trim()}
                      checked={roles[column] === role}
                      onChange={() => onRole(role, column)}
                    />
                  </label>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tbody className="role-figures">
          {shown.map((row) => (
            <tr key={row} data-after-cut={(isCut && row === rows.length - 1) || undefined}>
              <th scope="row">{labels?.[row] ?? row + 1}</th>
              {columns.map((column) => (
                <td key={column} data-used={isUsed(column)}>
                  {rows[row]?.[column]?.printed}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
