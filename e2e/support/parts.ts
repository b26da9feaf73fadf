// One made-up operator's sheet, in files of their own. 20,000 kWh cost 335.00 €.
const text = (rows: string[][]): string => rows.map((cells) => cells.join('\t')).join('\n');

export const titled = (...parts: string[]): string =>
  ['Preisblatt Gas der Testnetz GmbH, gültig vom 01.01.2026 bis 31.12.2026', ...parts].join('\n');

export const SLP_PART = text([
  ['Kunden ohne Leistungsmessung'],
  ['von kWh', 'bis kWh', 'Grundpreis €/a', 'Arbeitspreis ct/kWh'],
  ['0', '1.000', '5,00', '3,000'],
  ['1.001', '4.000', '15,00', '2,000'],
  ['4.001', '1.500.000', '35,00', '1,500'],
]);

export const METERING_PART = text([
  ['Entgelte für Messstellenbetrieb'],
  ['Zählergröße', 'Messstellenbetrieb €/a'],
  ['G2,5 bis G6', '14,40'],
  ['G10 bis G25', '32,00'],
  ['G40 bis G100', '150,00'],
]);
