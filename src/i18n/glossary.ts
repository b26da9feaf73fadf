import { defineTexts } from './locale';

/** One sentence for each trade term. */
export const glossary = defineTexts(({ t }) => ({
  annualKwh: t(
    'Die Gasmenge eines Jahres in Kilowattstunden; Eingaben wie „3,5 Mio“ oder „3500 MWh“ gehen auch.',
    'The gas used in a year, in kilowatt-hours; entries like “3.5 million” or “3500 MWh” work too.',
  ),
  peakKw: t(
    'Der Verbrauch in der stärksten Stunde des Jahres (kWh/h = kW); nur bei RLM wird er berechnet. Verbrauch durch Leistung ergibt die Volllaststunden.',
    'The gas used in the highest hour of the year (kWh/h = kW); only RLM sites pay for it. Consumption over peak gives the full-load hours.',
  ),
  metering: t(
    'SLP (ohne Leistungsmessung) gilt meist bis 1,5 Mio. kWh und 500 kW; darüber wird stündlich gemessen (RLM) und auch die Höchstleistung berechnet.',
    'SLP (no load metering) usually applies up to 1.5 million kWh and 500 kW; above that, each hour is metered (RLM) and the peak load is charged too.',
  ),
  total: t(
    'Das Netzentgelt ist Grundpreis, Arbeit und Leistung; netto kommen Zähler, Messung und Konzessionsabgabe dazu, brutto die Umsatzsteuer.',
    'The network charge is base price, energy and capacity; net adds metering and the concession levy, and gross adds VAT.',
  ),
  meterType: t(
    'Manche Preisblätter unterscheiden die Bauart. Ohne Angabe gilt die erste, die für die Größe einen Preis hat: Balgen, Drehkolben, Turbinenrad.',
    'Some sheets price meters by their design. If none is given, the first with a price for the size counts: bellows, rotary, turbine.',
  ),
  meterSize: t(
    'Die Größe steht auf dem Zähler (Haushalte: meist G4); eine aus Verbrauch oder Leistung geschätzte Größe gilt nur bei Niederdruck.',
    'The size is printed on the meter (households: usually G4); a size estimated from consumption or peak load holds only at low pressure.',
  ),
  devices: t(
    'Geräte an großen Zählern, die das Volumen umrechnen, Stundenwerte speichern oder sie übertragen.',
    'Devices on large meters that convert the volume, store hourly values or transmit them.',
  ),
  concession: t(
    'Die Abgabe an die Gemeinde für die Nutzung ihrer Wege; jeder Vertrag außerhalb der Grund- und Ersatzversorgung ist ein Sondervertrag.',
    'The levy paid to the town for the use of its roads; any contract outside basic or substitute supply is a special contract.',
  ),
  exempt: t(
    'Sondervertragskunden, deren Durchschnittspreis unter dem gesetzlichen Grenzpreis liegt, zahlen keine Konzessionsabgabe.',
    'Special-contract customers whose average price is below the statutory Grenzpreis pay no concession levy.',
  ),
  rebate: t(
    'Gemeinden können für ihren eigenen Verbrauch bis zu 10 % Nachlass auf das Netzentgelt erhalten.',
    'Towns may get up to 10 % off the network charge for their own consumption.',
  ),
  measure: t(
    'Der Durchschnittspreis ist das Entgelt geteilt durch die Menge; der Grenzpreis ist, was eine weitere Einheit kostet.',
    'The average price is the charge divided by the quantity; the marginal price is what one more unit costs.',
  ),
  stateNumber: t(
    'Die Zustandszahl (z-Zahl) gleicht Druck und Temperatur am Zähler aus; sie steht auf der Gasrechnung neben den Zählerständen.',
    'The Zustandszahl (z-Zahl) corrects for pressure and temperature at the meter; the gas bill shows it beside the meter readings.',
  ),
  kwhPerM3: t(
    'Der Brennwert ist die Energie in einem Kubikmeter Gas; er steht auf der Gasrechnung neben den Zählerständen.',
    'The calorific value (Brennwert) is the energy in a cubic metre of gas; the gas bill shows it beside the meter readings.',
  ),
  steps: t(
    'Stufen: Die ganze Menge kostet den Preis der einen Stufe, in die sie fällt, dazu deren Grundpreis.',
    'Steps: the whole quantity costs the price of the one step it falls in, plus that step’s base price.',
  ),
  zones: t(
    'Zonen: Die Menge wird auf die Zonen verteilt, und jeder Teil kostet den Preis seiner Zone.',
    'Zones: the quantity is spread over the zones, and each share costs the price of its zone.',
  ),
  sockel: t(
    'Sockel: Ein fester Betrag deckt alle Zonen darunter ab, und nur der Rest kostet den Preis der erreichten Zone.',
    'Sockel: a fixed amount covers all the zones below, and only the rest costs the price of the zone reached.',
  ),
  sigmoid: t(
    'Sigmoid: Der Preis fällt mit der Menge entlang einer S-Kurve; am Wendepunkt zählt die Briefmarke des Ortsnetzes noch halb.',
    'Sigmoid: the price falls with the quantity along an S-curve; at the turning point half of the local stamp remains.',
  ),
}));

export type GlossaryTerm = keyof ReturnType<typeof glossary>;
