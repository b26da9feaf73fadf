import { german, priceColumns, tableOf } from './house-style';

// Sections whose figures and statements belong in no sheet.

function specialCharges(dice, house) {
  const customers = dice.some(['Glashütte Nord', 'Molkerei am Anger', 'Heizkraftwerk Süd'], dice.whole(1, 3));
  const columns = [
    { name: 'Netzkunde', cells: customers },
    { name: 'Marktlokation', cells: customers.map(() => `50${dice.whole(1e8, 9e8)}`) },
    ...priceColumns(
      'Sonderentgelt',
      house.yearly,
      customers.map(() => dice.price(2e4, 4e5)),
      {},
    ),
  ];
  const statement = dice.pick(
    'Die Sonderentgelte in diesem Abschnitt sind vorläufig, bis die Behörde sie geprüft hat.',
    'Diese Sonderentgelte verstehen sich zuzüglich der Kosten vorgelagerter Netze.',
    `Die Vereinbarungen gelten seit dem 01.07.${dice.whole(2016, 2022)}.`,
  );
  return {
    title: dice.pick('Sonderentgelte nach § 20 Abs. 2 GasNEV', 'Gesonderte Netzentgelte (§ 20 GasNEV)'),
    blocks: [[tableOf(columns, house)], statement],
  };
}

function monthlyCapacity(dice, house) {
  const winter = dice.between(4, 8);
  const unit = `${house.euro}/kW und Monat`;
  const prices = (...shares) => shares.map((share) => (winter * share).toFixed(2));
  const columns = dice.pick(
    [
      { name: 'Monate', cells: ['Dezember bis Februar', 'März, Oktober, November', 'April bis September'] },
      ...priceColumns('Leistungspreis', unit, prices(1, 0.66, 0.33), house),
    ],
    [
      { name: 'Monatshöchstleistung', unit: house.kw, cells: ['bis 1.000', 'bis 5.000', 'über 5.000'] },
      ...priceColumns('Winter', unit, prices(1, 0.85, 0.7), {}),
      ...priceColumns('Sommer', unit, prices(0.4, 0.34, 0.28), {}),
    ],
  );
  const intro =
    'Wer es bis zum 30. November des Vorjahres beantragt, zahlt für die Leistung Monatspreise statt des Jahrespreises.';
  return {
    title: dice.pick('Monatsleistungspreise', 'Unterjährige Kapazitätsnutzung'),
    blocks: [intro, [tableOf(columns, house)]],
  };
}

function services(dice, house) {
  const names = dice.some(
    [
      'Sperrung',
      'Wiederherstellung der Anschlussnutzung',
      'Erfolglose Anfahrt',
      'Sonderablesung auf Wunsch',
      'Befundprüfung eines Zählers bis G 6',
      'Umbau eines Modems',
    ],
    dice.whole(2, 6),
  );
  const columns = [
    { name: 'Leistung', cells: names },
    ...priceColumns(
      'Preis je Vorgang',
      house.euro,
      names.map(() => dice.whole(25, 190).toFixed(2)),
      house,
    ),
  ];
  const wage = `Weitere Arbeiten berechnen wir nach Aufwand mit ${german(dice.price(60, 110))} ${house.euro} je Stunde, wenigstens für 1 Stunde.`;
  return {
    title: dice.pick('Sonstige Leistungen', 'Unterbrechung, Wiederherstellung und weitere Dienste'),
    blocks: [[tableOf(columns, house)], wage],
  };
}

const rebate = () => ({
  title: 'Kommunalrabatt',
  blocks: [
    'Gemeinden erhalten für ihren Eigenverbrauch in Niederdruck 10 % Nachlass auf das Netzentgelt (§ 3 Abs. 1 Nr. 1 KAV).',
  ],
});

const latePayment = (dice, house) => ({
  title: 'Zahlung',
  blocks: [
    `Rechnungen sind nach 10 Werktagen fällig. Jede Mahnung kostet ${german(dice.price(1, 5))} ${house.euro}; der Verzugszins liegt 9 Prozentpunkte über dem Basiszins.`,
  ],
});

export const asides = (dice, house) =>
  dice
    .some([specialCharges, monthlyCapacity, services, rebate, latePayment], dice.whole(1, 5))
    .map((aside) => aside(dice, house));
