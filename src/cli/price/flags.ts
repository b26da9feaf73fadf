import { type Command, Option } from 'commander';
import {
  CONCESSION_GROUPS,
  DEVICES,
  METER_SIZES,
  METER_TYPES,
  RATE_LIMITS,
  READINGS,
  TOTALS,
  VOLUME_FACTOR_RANGES,
} from '../../engine';
import { ENERGY_UNITS, ROLES } from '../../formats/site-lists/mapping';
import { LANGUAGES } from '../../i18n/locale';
import { repeatedFiles } from '../patterns';
import { decimalWithin, matching, pairs, repeated } from '../values';

const year = matching(/^(19|2\d)\d\d$/, 'a year');
const DEVICE = `(${DEVICES.join('|')})`;

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function withPriceFlags(command: Command): Command {
  return command
    .requiredOption('--out <file>', 'the file to write, ending in .csv or .xlsx')
    .option('--sheets <pack>', 'a pack to load beside the bundled sheets; may be repeated', repeatedFiles)
    .option('--no-bundled', 'leave out the bundled sheets')
    .option('--year <year>', 'the price year (default: the newest that is loaded)', year)
    .option('--versus <year>', 'a second year to measure the change from', year)
    .addOption(choice('--total <total>', 'the amount of the totals (default: networkCharge)', TOTALS))
    .addOption(
      choice(
        '--mode <mode>',
        'each site under its own operator, or under every sheet (default: own, if the list names operators)',
        ['own', 'matrix'],
      ),
    )
    .option('--only <ids>', 'the sheets of a matrix, parted by commas (default: all of the year)')
    .addOption(choice('--lang <language>', 'the language of the written file', LANGUAGES).default('de'))
    .optionsGroup('Assumptions, where the list states none:')
    .option(
      '--meter <size>',
      'such as G4, or none (default: by consumption)',
      matching(new RegExp(`^(${METER_SIZES.join('|').replaceAll('.', '[.]')}|none)$`), 'a meter size like G4, or none'),
    )
    .addOption(choice('--meter-type <type>', 'default: the first that a sheet prices for the size', METER_TYPES))
    .addOption(choice('--reading <interval>', 'default: each sheet’s standard reading', READINGS))
    .option(
      '--devices <list>',
      `any of ${DEVICES.join(',')}`,
      matching(new RegExp(`^${DEVICE}(,${DEVICE})*$`), `any of ${DEVICES.join(',')}`),
    )
    .addOption(choice('--levy <group>', 'concession levy (default: special)', [...CONCESSION_GROUPS, 'none']))
    .option(
      '--town <inhabitants>',
      'for the concession levy (default: up to 25000)',
      matching(/^[1-9]\d{0,8}$/, 'a whole number'),
    )
    .option('--levy-rate <ct>', 'an own rate in ct/kWh', decimalWithin(0, RATE_LIMITS.levyRate))
    .option('--exempt', 'no concession levy, by the Grenzpreis')
    .option('--rebate <percent>', 'municipal rebate', decimalWithin(0, RATE_LIMITS.rebate))
    .option('--vat <percent>', 'default: 19', decimalWithin(0, RATE_LIMITS.vat))
    .optionsGroup('Answers, which a run names when it needs them:')
    .option('--operator <name=id>', 'the sheet whose operator a name means, or none; may be repeated', pairs)
    .option('--accept-suggestions', 'take each name for the one operator that it resembles')
    .option('--answer <topic=number>', 'to a question about the list; may be repeated', pairs)
    .option('--column <role=heading>', `a column's heading or number, or none; roles: ${ROLES.join(', ')}`, pairs)
    .option('--include <id>', 'read a part that was set aside; may be repeated', repeated)
    .addOption(choice('--unit <unit>', 'of the consumption', ENERGY_UNITS))
    .addOption(choice('--mark <mark>', 'the decimal mark, where no figure shows it', ['comma', 'point']))
    .option('--state-number <number>', 'Zustandszahl, for m³', decimalWithin(...VOLUME_FACTOR_RANGES.stateNumber))
    .option('--kwh-per-m3 <number>', 'Brennwert, for m³', decimalWithin(...VOLUME_FACTOR_RANGES.kwhPerM3));
}
