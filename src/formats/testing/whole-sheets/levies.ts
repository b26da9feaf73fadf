import { german, merged, priceColumns, tableOf } from './house-style';

const TOWNS = [
  { upToInhabitants: 25_000, cooking: '0.51', tariff: '0.22', special: '0.03' },
  { upToInhabitants: 100_000, cooking: '0.61', tariff: '0.27', special: '0.03' },
  { upToInhabitants: 500_000, cooking: '0.77', tariff: '0.33', special: '0.03' },
  { cooking: '0.93', tariff: '0.40', special: '0.03' },
];
const GROUPS = ['cooking', 'tariff', 'special'];

const townName = ({ upToInhabitants: most }) => `${most ? `bis ${german(most)}` : 'über 500.000'} Einwohner`;

/** The concession levy, for one size of town that goes unnamed or for several. */
export function levySection(dice, house) {
  const namesTowns = dice.chance(0.65);
  const { cooking, tariff, special } = dice.pick(...TOWNS);
  const towns = namesTowns ? TOWNS.slice(0, dice.whole(1, 4)) : [{ cooking, tariff, special }];
  const names = {
    cooking: dice.pick('Kochen und Warmwasser', 'Tarifkunden, nur Kochen und Warmwasser', 'Kochgas und Warmwasser'),
    tariff: dice.pick('Sonstige Tarifkunden', 'Sonstige Tariflieferungen', 'Übrige Tarifkunden'),
    special: dice.pick('Sondervertragskunden', 'Sonderverträge'),
  };
  const rowsOf = (group) => (group === 'special' ? [{ special }] : towns);
  const concession = GROUPS.flatMap((group) =>
    rowsOf(group).map(({ upToInhabitants, [group]: ctPerKwh }) => ({
      group,
      ...(upToInhabitants && { upToInhabitants }),
      ctPerKwh,
    })),
  );
  const column = (name, rates) => priceColumns(name, house.perKwh, rates, {})[0];
  const groupColumn = (cells) => ({ name: 'Kundengruppe', cells });
  const townColumn = (cells) => (namesTowns ? [{ name: 'Gemeindegröße', cells }] : []);
  const listed = [
    groupColumn(GROUPS.flatMap((group) => merged(names[group], rowsOf(group).length))),
    ...townColumn([...towns.map(townName), ...towns.map(townName), 'alle Gemeinden']),
    ...priceColumns(
      'Abgabe',
      house.perKwh,
      concession.map(({ ctPerKwh }) => ctPerKwh),
      house,
    ),
  ];
  const groupsAcross = [
    ...townColumn(towns.map(townName)),
    ...GROUPS.map((group) =>
      column(
        names[group],
        towns.map((town) => town[group]),
      ),
    ),
  ];
  const townsAcross = [
    groupColumn(GROUPS.map((group) => names[group])),
    ...towns.map((town) =>
      column(
        namesTowns ? townName(town) : 'Satz',
        GROUPS.map((group) => town[group]),
      ),
    ),
  ];
  const rate = (value) => `${german(value)} ${house.perKwh}`;
  const sentences = towns.map(
    (town) =>
      `${namesTowns ? `In Gemeinden ${townName(town)}` : 'Im Netzgebiet'} beträgt sie für Gas ausschließlich zum Kochen und für Warmwasser ${rate(town.cooking)}, für sonstige Tariflieferungen ${rate(town.tariff)}.`,
  );
  const prose = `${sentences.join(' ')} Sondervertragskunden zahlen ${rate(special)}.`;
  const blocks = [
    'Die Konzessionsabgabe nach § 2 KAV kommt zum Netzentgelt hinzu.',
    dice.pick(prose, ...[listed, groupsAcross, townsAcross].map((columns) => [tableOf(columns, house)])),
    ...(dice.chance(0.4) ? ['Sondervertragskunden mit mehr als 5.000.000 kWh im Jahr sind von ihr befreit.'] : []),
  ];
  return { concession, section: { title: dice.pick('Konzessionsabgabe', 'Konzessionsabgaben nach KAV'), blocks } };
}
