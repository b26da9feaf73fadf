import { type Command, Option } from 'commander';
import {
  CONCESSION_GROUPS,
  DEVICES,
  HOURS_IN_LEAP_YEAR,
  METER_SIZES,
  METER_TYPES,
  RATE_LIMITS,
  RATES,
  READINGS,
  TOTALS,
  USUAL_HOURS,
  VOLUME_FACTOR_RANGES,
} from '../../engine';
import { MAX_RISE_PERCENT } from '../../formats/link/plan';
import { ENERGY_UNITS, ROLES } from '../../formats/site-lists/mapping';
import { LANGUAGES } from '../../i18n/locale';
import { repeatedFiles } from '../patterns';
import { decimalWithin, matching, pairs, repeated } from '../values';

const year = matching(/^(19|2\d)\d\d$/, 'a year');
const price = decimalWithin(0, 100);
const MAX_SITE_MARGIN = 1_000_000;
const DEVICE = `(${DEVICES.join('|')})`;

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** Such a flag would do nothing without the switch, so it sets it. */
function estimating<T>(flags: string, description: string, parse: (text: string, earlier: T) => T): Option {
  return new Option(flags, description).argParser(parse).implies({ estimate: true });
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
    .optionsGroup('Estimates, which are labelled and counted apart:')
    .option('--estimate', 'fill in missing peaks, and missing years from the operator’s nearest sheet')
    .addOption(
      estimating(
        '--hours <hours>',
        `full-load hours for a missing peak (default: ${USUAL_HOURS})`,
        decimalWithin(1, HOURS_IN_LEAP_YEAR),
      ),
    )
    .addOption(estimating('--rise <percent>', 'on the prices of an earlier year', decimalWithin(0, MAX_RISE_PERCENT)))
    .addOption(
      estimating(
        '--stand-in <[name=]id>',
        'a sheet of the operator whose prices one without sheets takes, or all do; may be repeated',
        repeated,
      ),
    )
    .optionsGroup('An offer, with net prices. The list’s own columns go first:')
    .option('--gas-price <ct>', 'the purchase price in ct/kWh', price)
    .option('--margin <ct>', 'in ct/kWh', price)
    .option('--site-margin <euros>', 'for each site and year', decimalWithin(0, MAX_SITE_MARGIN))
    .option('--target <ct>', 'an all-in price, to see the margin that it leaves', price)
    .option('--conversion', 'the contract passes on the conversion levy')
    .option('--rate <name=ct>', `for days on which it is not known: ${Object.keys(RATES).join(', ')}`, pairs)
    .option('--offer <file>', 'also write the customer’s .xlsx or .csv, without purchase price and margin')
    .option('--customer <name>', 'for that file')
    .option('--supplier <name>', 'for that file')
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
