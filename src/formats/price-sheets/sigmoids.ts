import type { SigmoidTable } from '../../engine';
import { scaled } from '../text/numbers';
import type { Doubt } from './draft';
import type { Line } from './lines';
import { findParameters, type Parameters, ROLES, type Role } from './sigmoid-parameters';
import { withMarkRestored } from './tables/columns';
import type { FoundTable } from './tables/to-table';
import { type Token, withDigits } from './tokens';

/** Above these, a whole number has lost its decimal mark. */
const LARGEST: Record<Role, number> = { localStamp: 100, transportStamp: 100, turningPoint: 3e8, exponent: 10 };
/** A capacity's turning point is some thousand kW; an energy's some million kWh. */
const LARGEST_KW = 100_000;

function believable(token: Token, role: Role, stampPlaces: number): Token {
  if (role === 'turningPoint' && token.otherDigits && token.value < 100)
    return { ...withDigits(token, token.otherDigits), isRepaired: true };
  if (token.value <= LARGEST[role]) return token;
  if (token.otherDigits) return withDigits(token, token.otherDigits);
  return token.places > 0 ? token : withMarkRestored(token, role.endsWith('Stamp') ? stampPlaces : 2);
}

function toFound(parameters: Parameters, lines: readonly Line[]): FoundTable {
  const stampPlaces = Math.max(parameters.localStamp.places, parameters.transportStamp.places);
  const read = (role: Role): Token => believable(parameters[role], role, stampPlaces);
  const unit = (role: Role): string =>
    `${parameters[role].before.split('\t').slice(-2).join(' ')} ${parameters[role].after.slice(0, 12)}`;
  const turningUnit = unit('turningPoint');
  const turningPoint = scaled(
    read('turningPoint').digits,
    /\bgwh/.test(turningUnit) ? 1e6 : /\bmwh?\b/.test(turningUnit) ? 1e3 : 1,
  );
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

  const tokens = ROLES.map((role) => parameters[role]);
  const firstLine = Math.min(...tokens.map(({ line }) => line));
  const doubts = ROLES.flatMap((role): Doubt[] => {
    const { isRepaired, printed, digits, line } = read(role);
    return isRepaired ? [{ code: 'repaired-cell', printed, read: digits, path: role, line }] : [];
  });
  if (parameters.isByPosition) doubts.push({ code: 'parameters-by-position', path: '', line: firstLine });
  if (isInEuros && !/€|eur/.test(unit('localStamp')))
    doubts.push({ code: 'unit-by-arithmetic', unit: '€/kWh', path: '', line: firstLine });

  const swapped = { ...table, localStamp: table.transportStamp, transportStamp: table.localStamp };
  const alternatives = [...[4, 3, 2, 5].map((priceDecimals) => ({ ...table, priceDecimals })), swapped];
  return { table, alternatives, dimension, firstLine, heading: lines[firstLine]?.plain ?? '', tokens, doubts };
}

export function findSigmoids(lines: readonly Line[], used: ReadonlySet<Token>): FoundTable[] {
  return findParameters(lines, (token) => !used.has(token)).map((parameters) => toFound(parameters, lines));
}
