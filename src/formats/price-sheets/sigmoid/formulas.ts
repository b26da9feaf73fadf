import type { SigmoidTable } from '../../../engine';
import type { Line, Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { multiplierIn, scaled } from '../../values/numbers';
import { withDigits } from '../../values/numerals';
import { currencyIn, leadingUnit, quantityUnitsIn } from '../../values/price-units';
import { withMarkRestored } from '../bands/columns';
import type { FoundTable } from '../bands/found';
import { type Doubt, lineNotRead } from '../draft';
import type { Labelled } from '../labels/labelled';
import { ROLES, type Role } from './names';
import { findParameters, type Parameters } from './parameters';

/** Above these, a whole number has lost its decimal mark. */
const LARGEST: Record<Role, number> = { localStamp: 100, transportStamp: 100, turningPoint: 3e8, exponent: 10 };
/** A capacity's turning point is some thousand kW; an energy's some million kWh. */
const LARGEST_KW = 100_000;
const SMALLEST_KW = 100;
const LARGEST_CT_PER_KWH = 6;

function believable(token: Token, role: Role, stampPlaces: number): Token {
  if (role === 'turningPoint' && token.otherDigits && token.value < 100)
    return { ...withDigits(token, token.otherDigits), isRepaired: true };
  if (token.value <= LARGEST[role]) return token;
  if (token.otherDigits) return withDigits(token, token.otherDigits);
  return token.places > 0 ? token : withMarkRestored(token, role.endsWith('Stamp') ? stampPlaces : 2);
}

/** Units stand after their values, unless the line's last value has none after it. Or else they head the column. */
function unitOf({ token, table }: Labelled, lines: readonly Line[]): string {
  const hasUnitsAfter = leadingUnit(lines[token.line]?.numbers.at(-1)?.after ?? '') !== '';
  const heading = table.kind === 'grid' ? toPlain(table.headings[token.cell]?.join(' ') ?? '') : '';
  return `${hasUnitsAfter ? leadingUnit(token.after) : token.before.split('\t').slice(-2).join(' ')} ${heading}`;
}

/** Four fees listed as a) to d) have the letters of a formula, but not its sizes. */
function isCurve({ table, cells, dimension }: FoundTable): boolean {
  if (
    table.model !== 'sigmoid' ||
    currencyIn(leadingUnit(cells[ROLES.indexOf('exponent')]?.after.split('\t')[0] ?? ''))
  )
    return false;
  const [exponent, stamps] = [Number(table.exponent), Number(table.localStamp) + Number(table.transportStamp)];
  return (
    Number(table.turningPoint) >= SMALLEST_KW &&
    exponent > 0 &&
    exponent <= LARGEST.exponent &&
    stamps <= (dimension === 'energy' ? LARGEST_CT_PER_KWH : LARGEST.localStamp)
  );
}

/** A stamp for the upstream network has no place in the formula, and leaving it out in silence would understate the price. */
function furtherStamps(tokens: readonly Token[], lines: readonly Line[]): Doubt[] {
  const own = tokens.map(({ line }) => line);
  return lines
    .slice(Math.max(0, Math.min(...own) - 1), Math.max(...own) + 3)
    .filter(
      ({ index, plain, numbers }) =>
        !own.includes(index) && /vorgelagert|walz/.test(plain) && numbers.some(({ places }) => places >= 2),
    )
    .map((line) => lineNotRead(line));
}

export function toFound(parameters: Parameters, lines: readonly Line[]): FoundTable {
  const { localStamp, transportStamp, turningPoint: turning } = parameters;
  const stampPlaces = Math.max(localStamp.token.places, transportStamp.token.places);
  const turningUnit = unitOf(turning, lines);
  const scale = 10 ** (quantityUnitsIn(turningUnit)[0]?.exponent ?? Math.log10(multiplierIn(turningUnit)));
  const read = (role: Role): Token =>
    role === 'turningPoint' && scale > 1 ? turning.token : believable(parameters[role].token, role, stampPlaces);
  const turningPoint = scaled(read('turningPoint').digits, scale);
  const stamps = read('localStamp').value + read('transportStamp').value;
  const dimension = Number(turningPoint) > LARGEST_KW || stamps < 2 ? 'energy' : 'capacity';
  const isInEuros = dimension === 'energy' && stamps < 0.04;
  const stamp = (role: Role): string => scaled(read(role).digits, isInEuros ? 100 : 1);
  const table: SigmoidTable = {
    model: 'sigmoid',
    localStamp: stamp('localStamp'),
    turningPoint,
    exponent: read('exponent').digits,
    transportStamp: stamp('transportStamp'),
  };

  const cells = ROLES.map(read);
  const line = Math.min(...cells.map((token) => token.line));
  const doubts = ROLES.flatMap((role): Doubt[] => {
    const { isRepaired, printed, digits, line } = read(role);
    return isRepaired ? [{ code: 'repaired-cell', printed, read: digits, path: role, line }] : [];
  });
  doubts.push(...furtherStamps(cells, lines));
  if (parameters.isByPosition) doubts.push({ code: 'parameters-by-position', path: '', line });
  if (isInEuros && currencyIn(unitOf(localStamp, lines)) !== 'euro')
    doubts.push({ code: 'unit-by-arithmetic', unit: '€/kWh', path: '', line });

  const swapped = { ...table, localStamp: table.transportStamp, transportStamp: table.localStamp };
  const alternatives = [...[4, 3, 2, 5].map((priceDecimals) => ({ ...table, priceDecimals })), swapped];
  const { metering, year, area } = localStamp.facets;
  const uses = ROLES.map((role) => ({ path: role, token: read(role) }));
  return {
    table,
    alternatives,
    dimension,
    facets: { metering, year, area },
    section: localStamp.section,
    line,
    uses,
    cells,
    doubts,
    evidence: [],
  };
}

/** `free` are the figures that no band table uses. */
export function findSigmoids(free: readonly Labelled[], lines: readonly Line[]): FoundTable[] {
  return findParameters(free, lines)
    .map((parameters) => toFound(parameters, lines))
    .filter(isCurve);
}
