import { describe, expect, test } from 'vitest';
import { unwrap } from '../../engine/testing/fixtures';
import { readSiteList } from '..';
import { officeFile, rowsOf } from '../testing/office';
import { previewSiteList } from './preview';
import { openSiteTable } from './table';

/** The quantities, the fault of a row, or what the reader wants to know first. */
async function outcome(text: string, type: string) {
  const read = await readSiteList(officeFile(rowsOf(text), type), 'sites');
  if (!read.ok) return `? ${read.problems[0].topic ?? read.problems[0].code.replace(/.*-(column|factors)s?$/, '$1')}`;
  return read.value
    .map((row) =>
      row.ok ? [row.value.site.annualKwh, row.value.site.peakKw].filter(Boolean).join('/') : `!${row.problems[0].code}`,
    )
    .join(' ');
}

const SHARES = [16, 14, 12, 8, 4, 2, 2, 2, 4, 8, 12, 16];
const NAMES = 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember'.split(' ');
const ENGLISH = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const two = (month: number) => String(month).padStart(2, '0');
const lastDay = (month: number) => new Date(Date.UTC(2025, month, 0)).getUTCDate();
/** A line for each month, with that month's share of a hundred. */
const year = (line: (month: number, share: number) => string | undefined) =>
  SHARES.flatMap((share, place) => line(place + 1, share) ?? []).join('\n');
const both = (line: (site: string, month: number, kwh: number) => string | undefined) =>
  `${year((month, share) => line('Aula', month, share * 510))}\n${year((month, share) => line('Bad', month, share * 73))}`;
const reversed = (lines: string) => lines.split('\n').reverse().join('\n');

// biome-ignore format: a list to a line
const LISTS: Record<string, [string, string, string][]> = {
  'a unit that is not known is asked for': [
    ['in brackets', 'Property;Electricity (kWh);Natural Gas Use (therms)\nA;900;410\nB;700;95', '? unit'],
    ['glued to the heading', 'BuildingName;DataYear;ENERGYSTARScore;NaturalGas(kBtu)\nA;2023;61;41000\nB;2023;88;9500', '? unit'],
    ['as the last word', 'site_name;natural_gas_ccf\nA;410\nB;95', '? unit'],
    ['after "in"', 'Objekt;Gasverbrauch in Fuder\nA;410\nB;95', '? unit'],
    ['in a row of its own', 'Objekt;Strom;Erdgas\n;kWh;MJ\nA;900;41000\nB;700;9500', '? unit'],
    ['in the title', 'Gas consumption, all figures in gigajoules\nSite;Consumption\nA;410\nB;95', '? unit'],
    ['as a key line', 'Einheit;Dth\n\nName;Verbrauch\nA;410\nB;95', '? unit'],
    ['in a column', 'Site;Gas usage;UoM\nA;410;Mcf\nB;95;Mcf', '? unit'],
    ['against the title', 'Energiebericht, Angaben in kWh\nObjekt;Strom;Gas (Nm)\nA;900;410\nB;700;95', '? unit'],
    ['over months', `Gas use (therms)\nSite;${ENGLISH.join(';')}\nA;${SHARES.join(';')}`, '? unit'],
    ['where only the electricity has one', 'Objekt;Strom kWh;Gas\nA;900;410\nB;700;95', '? unit'],
    ['where only the electricity has a column of them', 'Objekt;Strom;Einheit;Gas\nA;900;MWh;410\nB;700;MWh;95', '? unit'],
    ['where the title gives the electricity one', 'Strom in MWh\nObjekt;Strom;Gas\nA;900;410\nB;700;95', '? unit'],
    ['but not beside a known one', 'Site;Gas (GJ);Gas (kWh)\nA;36;10000\nB;18;5000', '10000 5000'],
    ['nor for a remark', 'Name;Jahresverbrauch (geschätzt);Leistung kW\nA;41000;20', '41000/20'],
    ['and is a fault in single rows', 'Site;Fuel;Usage;Units\nA;Electric;900;kWh\nA;Natural Gas;410;therms\nB;Natural Gas;9500;kWh', '!wrong-unit 9500'],
    ['and spelled out is known', 'Site;Gas (cubic meters)\nA;410', '? factors'],
  ],
  'a column is the gas only on evidence': [
    ['a score', 'Building;Energy score;Year built\nA;61;1970\nB;88;1994', '? column'],
    ['all energy beside electricity', 'Building;Site energy use (kWh);Electricity (kWh)\nA;5000;900\nB;4000;700', '? column'],
    ['heating of an unnamed fuel', 'Objekt;Heizenergie kWh;Strom kWh\nA;5000;900\nB;4000;700', '? column'],
    ['an unknown word with a unit', 'Objekt;Beleuchtung kWh;Baujahr\nA;5000;1970\nB;4000;1994', '? column'],
    ['all energy beside adjusted gas', 'Objekt;Endenergie kWh;Erdgas witterungsbereinigt kWh\nA;5000;4100\nB;4000;950', '? column'],
    ['gas and oil in one', 'Objekt;Gas/Heizöl kWh;Strom kWh\nA;5000;900\nB;4000;700', '? column'],
    ['greenhouse gas', 'Building;Greenhouse gas (tonnes);Electricity kWh\nA;50;900\nB;40;700', '? column'],
    ['two uses of gas', 'Objekt;Gasverbrauch Kessel kWh;Gas Küche kWh\nA;5000;900\nB;4000;70', '? column'],
    ['two uses in two units', 'Objekt;Gas Kessel MWh;Gas Küche kWh\nA;50;900\nB;40;70', '? column'],
    ['measured before normalised', 'Property;Weather Normalized Gas Use (kWh);Gas Use (kWh);Gas intensity (kWh/m2)\nA;4300;4100;90\nB;990;950;70', '4100 950'],
    ['unadjusted before adjusted', 'Objekt;Gas bereinigt kWh;Gas unbereinigt kWh\nA;4300;4100\nB;990;950', '4100 950'],
    ['among costs and counts', 'Site;Gas meters;Gas (£);Gas kWh;Gas CO2 (t);Oil (litres)\nA;2;300;4100;1;0\nB;1;80;950;1;700', '4100 950'],
    ['in French', 'Bâtiment;Électricité (kWh);Gaz (kWh)\nA;900;4100\nB;700;950', '4100 950'],
    ['without the electricity’s peak', 'Site;Electricity kWh;Peak demand kW;Gas kWh\nA;9000;12;4100', '4100'],
    ['with its own peak', 'Site;Electricity kWh;Gas kWh;Peak demand kW\nA;9000;4100;12', '4100/12'],
    ['in a tender', 'Lieferstelle;Straße;PLZ;MaLo-ID;Lieferbeginn;Lieferende;Menge kWh;Gaspreis ct/kWh;Marge Cent je kWh\nStadt;Weg 1;24103;50000000013;01.01.2027;31.12.2027;4100;4.1;0.3\nStadt;Weg 2;24105;50000000021;01.02.2027;31.12.2027;950;4.2;0.3', '4100 950'],
    ['with months of supply', `Kunde;Lieferzeitraum;Supply start;Verbrauch kWh\n${[1, 2, 3, 4].map((month) => `Stadt;${NAMES[month]} 2027;01.${two(month)}.2027;${month}10`).join('\n')}`, '110 210 310 410'],
  ],
  'a column that names the fuel says which rows are gas': [
    ['heating energy', 'Gebäude;Strom kWh;Heizenergie MWh;Heizung\nA;900;41;Gas-Brennwertkessel\nB;700;30;Wärmepumpe\nC;500;9.5;Erdgas H\nD;400;7;Holzpellets', '41000 9500'],
    ['in English', 'Main heating fuel;Building;Heating (kWh);Electricity (kWh)\nNatural Gas;A;4100;900\nOil;B;3000;700\nDistrict Heating;C;950;500\nLPG;D;100;50', '4100'],
    ['adjusted and specific heat', 'Objekt;Brennstoff;Wärme bereinigt kWh;Wärme kWh;Wärme kWh/m²\nA;Erdgas;4300;4100;90\nB;Flüssiggas;990;950;70', '4100'],
    ['a total below', 'Objekt;Energieträger;Wärme kWh\nA;Erdgas;4100\nB;Öl;950\nC;Erdgas;700\nSumme;;5750', '4100 700'],
    ['two fuels in a row', 'Objekt;Energieträger;Wärme kWh\nA;Erdgas;4100\nB;Erdgas/Pellets;950', '? fuel'],
    ['an unknown fuel', 'Objekt;Energieträger;Verbrauch kWh\nA;Erdgas;4100\nB;Strom;900\nC;Gas;70\nD;Heizöl;80\nE;Torf;950', '? fuel'],
    ['no gas at all', 'Objekt;Energieträger;Wärme kWh;Strom kWh\nA;Fernwärme;4100;900\nB;Heizöl;950;700', '? column'],
    ['a row for each fuel with its unit', 'Objekt;Medium;Menge;Einheit\nA;Heizöl;3000;Liter\nA;Wasser;90;m³\nA;Erdgas;41;MWh\nB;Erdgas;950;kWh', '41000 950'],
    ['a medium and a fuel', 'Objekt;Heizungsart;Medium;Verbrauch kWh\nA;Erdgas;Wärme;4100\nA;Erdgas;Strom;900\nB;Heizöl;Wärme;950\nB;Heizöl;Strom;700', '4100'],
    ['gas for cooking in a house with district heat', 'Objekt;Heizung;Gas kWh;Fernwärme kWh\nA;Erdgas;4100;\nB;Fernwärme;950;7000\nC;Fernwärme;;8000', '4100 950'],
  ],
  'the rows of a site’s months are its year': [
    ['by name', `Monat;Einrichtung;Monatsverbrauch kWh\n${both((site, month, kwh) => `${NAMES[month - 1]};${site};${kwh}`)}`, '51000 7300'],
    ['by number beside the year', `Site;Year;Month;Gas kWh;Cost\n${both((site, month, kwh) => `${site};2025;${month};${kwh};${kwh / 10}`)}`, '51000 7300'],
    ['newest first', `Site;Period;Usage (kWh)\n${reversed(both((site, month, kwh) => `${site};2025-${two(month)};${kwh}`))}`, '7300 51000'],
    ['month by month', `Site;Month;Gas kWh\n${year((month, share) => `A;${ENGLISH[month - 1]}-25;${share * 510}\nB;${ENGLISH[month - 1]}-25;${share * 73}`)}`, '51000 7300'],
    ['packed', `Objekt;Periode;Menge kWh\n${both((site, month, kwh) => `${site};2025${two(month)};${kwh}`)}`, '51000 7300'],
    ['from and to', `Objekt;von;bis;Verbrauch kWh\n${both((site, month, kwh) => `${site};01.${two(month)}.2025;${lastDay(month)}.${two(month)}.2025;${kwh}`)}`, '51000 7300'],
    ['American dates', `Property;Start Date;Gas kWh\n${both((site, month, kwh) => `${site};${month}/1/2025;${kwh}`)}`, '51000 7300'],
    ['a gas year', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}.${month > 9 ? 2024 : 2025};${kwh}`)}`, '51000 7300'],
    ['with the highest peak', `Objekt;Monat;Gas kWh;Höchstleistung kW\n${year((month, share) => `A;${two(month)}/2025;${share * 30_000};${month === 2 ? 1200 : share * 50}`)}`, '3000000/1200'],
    ['named once, with totals', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${month === 1 ? site : ''};${NAMES[month - 1]};${kwh}${month === 12 ? `\n;Summe;${(kwh / 16) * 100}` : ''}`)}`, '51000 7300'],
    ['two meters in a house', `Objekt;Zählernummer;Monat;Gas kWh\n${both((site, month, kwh) => `Schule;${site.length}0771;${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['among other media', `Objekt;Monat;Medium;Verbrauch kWh\n${both((site, month, kwh) => `${site};${two(month)}/2025;Strom;90\n${site};${two(month)}/2025;Gas;${kwh}`)}`, '51000 7300'],
    ['one site', `Monat;Gas kWh;Strom kWh\n${year((month, share) => `${NAMES[month - 1]};${share * 510};90`)}`, '51000'],
    ['under a name in two spellings', `Objekt;Monat;Gas kWh\n${year((month, share) => `${month > 1 ? 'Mühle' : 'MUEHLE.'};${month};${share}`)}`, '100'],
    ['as dates that lost their format', `Objekt;Datum;Gas kWh\n${both((site, month, kwh) => `${site};${Date.UTC(2025, month - 1) / 864e5 + 25_569};${kwh}`)}`, '51000 7300'],
    ['with the month last', `Aula kWh;Bad kWh;Monat\n${year((month, share) => `${share * 510};${share * 73};2025-${two(month)}`)}`, '51000 7300'],
    ['but not with a negative one', `Objekt;Monat;Gas\n${year((month, share) => `A;${two(month)}/2025;${month === 3 ? -5 : share} kWh`)}`, '!not-a-year'],
    ['quarters', 'Objekt;Quartal;Gas kWh\nA;Q1 2025;400\nA;Q2 2025;200\nA;Q3 2025;100\nA;Q4 2025;310', '1010'],
    ['but not with one missing', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => (site === 'Bad' && month === 3 ? undefined : `${site};${two(month)}/2025;${kwh}`))}`, '51000 !not-a-year'],
    ['or one doubled', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(site === 'Bad' && month === 3 ? 4 : month)}/2025;${kwh}`)}`, '51000 !not-a-year'],
    ['or only one', 'Objekt;Monat;Gas kWh\nA;01/2025;400\nB;01/2025;200', '!not-a-year !not-a-year'],
    ['two years are a question', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}/2024;${kwh * 2}\n${site};${two(month)}/2025;${kwh}`)}`, '? period'],
    ['so are financial years', 'Site;Year;Gas kWh\nA;2023/24;400\nA;2024/25;410\nB;2023/24;90\nB;2024/25;95', '? period'],
    ['and the ends of years', 'Site;Year Ending;Gas kWh\nA;31.12.2024;400\nA;31.12.2025;410\nB;31.12.2024;90\nB;31.12.2025;95', '? period'],
    ['and seasons', 'Objekt;Zeitraum;Gas kWh\nA;Winter;400\nA;Sommer;110\nB;Winter;90\nB;Sommer;35', '? period'],
    ['and days', `Objekt;Datum;Gas kWh\n${both((site, day, kwh) => `${site};${two(day)}.01.2025;${kwh}`)}`, '? period'],
    ['sites in columns with their units', `Monat;Aula (MWh);Bad (kWh);Gradtage\n${year((month, share) => `${NAMES[month - 1]};${share / 2};${share * 73};${share * 30}`)}`, '50000 7300'],
    ['sites in columns with totals', `Erdgas in kWh\nMonat;Aula;Bad;Gesamt\n${year((month, share) => `01.${two(month)}.2025;${share * 510};${share * 73};${share * 583}`)}\nSumme;51000;7300;58300`, '51000 7300'],
    ['sites in columns with their media', `Month;Hall gas kWh;Hall electricity kWh;Pool gas kWh\n${year((month, share) => `2025-${two(month)};${share * 510};90;${share * 73}`)}`, '51000 7300'],
    ['sites in columns, years in rows', 'Gasverbrauch kWh\nJahr;Aula;Bad\n2024;400;90\n2025;410;95', '? period'],
    ['two years of months in columns', `Gas kWh\nSite;${[2024, 2025].flatMap((one) => ENGLISH.map((name) => `${name} ${one}`)).join(';')}\nA;${[...SHARES, ...SHARES.map((share) => share * 2)].join(';')}`, '? column'],
  ],
  'lists as offices and portals keep them': [
    ['a city’s benchmark', 'OSEBuildingID;DataYear;BuildingName;ZipCode;YearBuilt;PropertyGFATotal;SiteEUI(kBtu/sf);SiteEnergyUse(kBtu);Electricity(kWh);NaturalGas(kWh);TotalGHGEmissions\n1;2022;A;98101;1927;88434;81.7;7226362;1156514;37400;249.9\n2;2022;B;98102;1996;103566;94.8;8387933;950425;15080;295.8', '37400 15080'],
    ['gas that is mostly not available', 'Property Name;Site EUI (kBtu/ft²);Natural Gas Use (kBtu);Electricity Use (kWh)\nA;80;Not Available;900\nB;70;Not Available;700\nC;60;4100;500', '? unit'],
    ['a quantity and a unit for each fuel', 'Operation;Floor area;Unit;Electricity_Quantity;Electricity_Unit;NaturalGas_Quantity;NaturalGas_Unit;FuelOil_Quantity;FuelOil_Unit\nA;900;Square meters;5000;kWh;410;Cubic Meter;0;Litre\nB;700;Square meters;4000;kWh;95;Cubic Meter;0;Litre', '? factors'],
    ['the same in gigajoules', 'Operation;Electricity_Quantity;Electricity_Unit;NaturalGas_Quantity;NaturalGas_Unit\nA;5000;kWh;410;Giga Joule\nB;4000;kWh;95;Giga Joule', '? unit'],
    ['display certificates', 'ADDRESS1;POSTCODE;OPERATIONAL_RATING;MAIN_HEATING_FUEL;ANNUAL_THERMAL_FUEL_USAGE;TYPICAL_THERMAL_FUEL_USAGE;TOTAL_FLOOR_AREA\nA;AB1;81;Natural Gas;142;160;900\nB;AB2;95;Oil;120;150;700', '? unit'],
    ['a council’s sites', 'Site;Postcode;Elec kWh;Elec cost;Gas kWh;Gas cost;Total kWh\nA;AB1 2CD;900;200;4100;300;5000\nB;AB1 3CD;700;150;950;80;1650', '4100 950'],
    ['electricity in short, and no gas', 'Site;Elec consumption kWh;Water m3\nA;900;20\nB;700;15', '? column'],
    ['cooling and power', 'Site;Cooling energy (kWh);Floor area\nA;900;20\nB;700;15', '? column'],
    ['an energy report by years', 'Energiebericht\n;;Wärme [kWh];;Strom [kWh];\nLiegenschaft;Energieträger;2024;2025;2024;2025\nA;Erdgas;4000;4100;900;910\nB;Pellets;3000;3100;700;710', '? column'],
    ['a report with areas and costs', 'Nr.;Gebäude;BGF m²;Heizart;Heizenergieverbrauch [kWh/a];Heizkosten [€];Kennwert [kWh/m²a];Strom [kWh/a];Wasser [m³/a]\n1;A;900;Gas;41000;3000;45;9000;80\n2;B;700;Nahwärme;30000;2500;43;7000;70\n3;C;300;Gas;9500;800;32;3000;20', '41000 9500'],
    ['fuel in its own units', 'Objekt;Brennstoff;Verbrauch;Einheit;Verbrauch kWh\nA;Erdgas;410;m³;4300\nB;Heizöl;300;l;3000\nC;Erdgas;95;m³;990', '4300 990'],
    ['fuels by their initials', 'Objekt;ET;Wärme kWh;Strom kWh\nA;EG;4100;900\nB;FW;950;700', '? column'],
    ['heat under a title that names gas', 'Gasbeheizte Gebäude (Erdgas)\nObjekt;Wärmeverbrauch kWh\nA;4100\nB;950', '4100 950'],
    ['sections for the fuels', 'Objekt;Ort;Verbrauch kWh\nErdgas\nA;Ulm;4100\nB;Ulm;950\n\nHeizöl\nC;Ulm;700', '4100 950'],
    ['Dutch', 'Gebouw;Elektriciteit (kWh);Aardgas (m3)\nA;900;410', '? factors'],
    ['Spanish', 'Edificio;Consumo eléctrico (kWh);Consumo gas natural (kWh);Gasóleo (kWh)\nA;900;4100;0\nB;700;950;300', '4100 950'],
    ['gas oil and gasoline', 'Site;Gas oil (kWh);Gasoline (kWh);Natural gas (kWh)\nA;900;30;4100\nB;700;20;950', '4100 950'],
    ['liquid gas alone', 'Site;Electricity (kWh);Liquid gas (kWh)\nA;900;4100', '? column'],
    ['thousands of cubic feet', 'Site;Gas, thousand cubic feet\nA;410', '? unit'],
    ['an intensity in place of an amount', 'Site;Gas kWh/m2;Electricity kWh/m2\nA;141;40\nB;95;30', '? column'],
    ['carbon beside gas', 'Site;Gas carbon (kg);Gas (kWh)\nA;750;4100\nB;170;950', '4100 950'],
    ['a row for each building, year and fuel', 'Gebäude;Jahr;Energieart;Verbrauch kWh\nA;2025;Strom;900\nA;2025;Erdgas;4100\nB;2025;Erdgas;950\nB;2025;Fernwärme;70', '4100 950'],
    ['the year last', 'Gas kWh;Objekt;Berichtsjahr\n4100;A;2025\n950;B;2025\n4000;A;2024', '? period'],
    ['years under no telling heading', 'Objekt;Stand;Gas kWh\nA;2024;400\nA;2025;410\nB;2024;90\nB;2025;95', '? period'],
    ['bills from the middle of a month', `Account;Bill No;Service From;Service To;Days;Usage kWh;Amount\n${both((site, month, kwh) => `${site};R${site}${month};2025-${two(month)}-17;${month === 12 ? '2026-01' : `2025-${two(month + 1)}`}-16;30;${kwh};${kwh / 10}`)}`, '51000 7300'],
    ['months by location id', `MaLo;Liefermonat;Status;Menge [kWh]\n${both((site, month, kwh) => `5000000001${site.length};${two(month)}/2025;${month % 5 ? 'abgelesen' : 'geschätzt'};${kwh}`)}`, '51000 7300'],
    ['months with readings', `Zähler;Ablesedatum;Zählerstand;Verbrauch kWh\n${both((site, month, kwh) => `${site};${lastDay(month)}.${two(month)}.2025;${month * 9000};${kwh}`)}`, '51000 7300'],
    ['months of heat beside the fuel', `Objekt;Energieträger;Jahr;Monat;Wärme MWh\n${both((site, month, kwh) => `${site};${site === 'Bad' ? 'Heizöl' : 'Erdgas'};2025;${NAMES[month - 1]};${kwh / 1000}`)}`, '51000'],
    ['months under the site’s name', `Monat;Gasverbrauch kWh\n${both((site, month, kwh) => `${month === 1 ? `${site}\n` : ''}${NAMES[month - 1]};${kwh}`)}`, '51000 7300'],
    ['months and a row for the year', `Objekt;Zeitraum;Gas kWh\n${both((site, month, kwh) => `${site};${NAMES[month - 1]} 2025;${kwh}${month === 12 ? `\n${site};2025;${(kwh / 16) * 100}` : ''}`)}`, '51000 7300'],
    ['months with an empty one', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${month};${site === 'Bad' && month === 7 ? '' : kwh}`)}`, '51000 !not-a-number'],
    ['months in French', `Site;Mois;Gaz kWh\n${both((site, month, kwh) => `${site};${'janvier février mars avril mai juin juillet août septembre octobre novembre décembre'.split(' ')[month - 1]};${kwh}`)}`, '? period'],
    ['numbered months in Spanish', `Edificio;Mes;Gas kWh\n${both((site, month, kwh) => `${site};${month};${kwh}`)}`, '? period'],
    ['weeks', `Objekt;Woche;Gas kWh\n${both((site, week, kwh) => `${site};${week + 20};${kwh}`)}`, '? period'],
    ['half years', 'Objekt;Zeitraum;Gas kWh\nA;1. Halbjahr 2025;400\nA;2. Halbjahr 2025;310\nB;1. Halbjahr 2025;90\nB;2. Halbjahr 2025;70', '710 160'],
    ['two bills for a year', 'Objekt;Abrechnungszeitraum;Gas kWh\nA;01.01.2025 - 31.03.2025;400\nA;01.04.2025 - 31.12.2025;310\nB;01.01.2025 - 31.12.2025;90\nC;01.01.2025 - 31.12.2025;70\nD;01.01.2025 - 31.12.2025;55', '710 90 70 55'],
    ['one bill for each site', 'Objekt;von;bis;Gas kWh\nA;01.01.2025;31.12.2025;400\nB;15.03.2024;14.03.2025;90', '400 90'],
    ['one customer’s meters', `Kunde;Zählernummer;Ablesedatum;Verbrauch kWh\n${[1, 2, 3, 4, 5, 6].map((month) => `Stadt;7710${month};15.${two(month)}.2025;${month}17`).join('\n')}`, '117 217 317 417 517 617'],
    ['sites without names, each read on its day', `Ablesung;Verbrauch kWh\n${[1, 4, 5, 9, 11].map((month) => `15.${two(month)}.2025;${month}17`).join('\n')}`, '? period'],
    ['sites in columns under their ids', `Gas kWh\nMonat;50000000013;50000000021\n${year((month, share) => `${ENGLISH[month - 1]} 2025;${share * 510};${share * 73}`)}`, '51000 7300'],
    ['sites in columns, in therms', `Month;Hall (therms);Pool (therms)\n${year((month, share) => `${ENGLISH[month - 1]};${share * 510};${share * 73}`)}`, '? column'],
    ['sites in columns, of electricity', `Stromverbrauch kWh\nMonat;Aula;Bad\n${year((month, share) => `${NAMES[month - 1]};${share * 510};${share * 73}`)}`, '? medium'],
    ['sites in columns that sound like media', `Gasverbrauch kWh\nMonat;Gaswerk;Schule am Wasser;Aula\n${year((month, share) => `${NAMES[month - 1]};${share * 510};${share * 73};${share}`)}`, '51000 7300 100'],
    ['a row for each fuel, months in columns', `Objekt;Medium;Einheit;${NAMES.join(';')}\nA;Strom;kWh;${SHARES.map((share) => share + 1).join(';')}\nA;Gas;MWh;${SHARES.join(';')}`, '100000'],
    ['media in rows, sites in columns', 'Verbrauch 2025;Aula;Bad\nStrom kWh;900;700\nGas kWh;4100;950\nWasser m³;80;70', '4100 950'],
    ['one building, media in rows', 'Energieträger;Verbrauch kWh\nStrom;900\nErdgas;4100', '4100'],
    ['a tender by years of supply', 'Abnahmestelle;Lieferung ab;Lieferung bis;Vertragsbeginn;Prognose kWh;Arbeitspreis ct/kWh;Aufschlag ct/kWh\nA;01.01.2027;31.12.2028;01.01.2027;4100;4.1;0.2\nA;01.07.2027;31.12.2028;01.07.2027;950;4.1;0.2', '4100 950'],
    ['a tender with last year’s amount', 'Los;Bezeichnung;Marktlokation;PLZ;Ort;Verbrauch Vorjahr (kWh);Gaspreis;Marge\n1;A;50000000013;24103;Kiel;4100;4.1;0.2\n1;B;50000000021;24105;Kiel;950;4.1;0.2', '4100 950'],
  ],
  'odd lists': [
    ['a school survey', 'School;Pupils;Floor Area (m2);Fossil Fuel Consumption (kWh);Electricity Consumption (kWh)\nA;300;2000;41000;9000\nB;200;1500;9500;7000', '? column'],
    ['gas with the unit first', 'Filiale;kWh Strom;kWh Gas;m³ Wasser\nA;900;4100;80\nB;700;950;70', '4100 950'],
    ['gas in two units', 'Objekt;Gas Heizung m³;Gas Heizung kWh\nA;410;4510\nB;95;1040', '4510 1040'],
    ['a tonnage', 'Plant;Natural gas (t)\nA;410\nB;95', '? unit'],
    ['a short unit after a slash', 'Plant;Gas / Dth\nA;410\nB;95', '? unit'],
    ['a unit in front', 'Plant;Dth Gas\nA;410\nB;95', '? unit'],
    ['standard cubic metres in Italian', 'Edificio;Gas naturale [Smc]\nA;410\nB;95', '? unit'],
    ['a unit in the cells', 'Plant;Gas\nA;410 GJ\nB;95 GJ', '!wrong-unit !wrong-unit'],
    ['a unit in a footnote', 'Plant;Gas\nA;410\nB;95\n\nNote: all values are in MMBtu.', '? unit'],
    ['the units far from the amounts', 'Site;Usage;Cost;Units\nA;410;900;CCF\nB;95;200;CCF', '? unit'],
    ['dwellings beside the amount', 'Objekt;Verbrauch;Wohneinheiten\nA;41000;4\nB;9500;1', '41000 9500'],
    ['a department beside the amount', 'Objekt;Verbrauch;Business Unit\nA;41000;Retail\nB;9500;Office', '41000 9500'],
    ['a share of gas', 'Objekt;Gasanteil;Gesamtenergie kWh;Strom kWh\nA;80;5000;900\nB;60;4000;700', '? column'],
    ['whether there is gas', 'Objekt;Gasanschluss;Verbrauch kWh\nA;ja;4100\nB;ja;950', '4100 950'],
    ['the year of the boiler', 'Objekt;Gasheizung seit;Wärme kWh\nA;1998;4100\nB;2011;950', '? unit'],
    ['the count of boilers', 'Objekt;Anzahl Gaskessel;Strom\nA;2;4100\nB;1;950', '? column'],
    ['an account for gas', 'Site;Gas account;Gas supplier;Annual gas usage\nA;778812;X;41000\nB;778813;Y;9500', '41000 9500'],
    ['an unknown abbreviation', 'Site;MPRN;AQ (kWh)\nA;1234567801;41000\nB;1234567802;9500', '? column'],
    ['heat without a unit', 'Objekt;Energieträger;Wärmeverbrauch\nA;Erdgas;41000\nB;Erdgas;9500', '? unit'],
    ['gas and the sun', 'Objekt;Wärmeerzeuger;Wärme kWh\nA;Gaskessel;4100\nB;Gaskessel + Solarthermie;950\nC;Ölkessel;700', '? fuel'],
    ['oil heating in one word', 'Objekt;Heizung;Verbrauch kWh\nA;Gasheizung;4100\nB;Ölheizung;950\nC;Elektroheizung;700', '4100'],
    ['heating of no stated kind', 'Objekt;Energieträger;Wärme kWh\nA;Gas;4100\nB;Öl;90\nC;Heizkessel;950', '? fuel'],
    ['a boiler of unnamed fuel', 'Objekt;Heizung;Wärme kWh\nA;Gas;4100\nB;Zentralheizung;950', '? fuel'],
    ['a supply from the neighbour', 'Objekt;Versorgung;Wärme kWh;Strom kWh\nA;Erdgas;4100;900\nB;über Schule;950;700\nC;Hackschnitzel;700;10\nD;BHKW;70;10', '? fuel'],
    ['a fuel written once', 'Energieträger;Objekt;Verbrauch kWh\nErdgas;A;4100\n;B;950\nHeizöl;C;700', '? fuel'],
    ['heat and electricity in rows', 'Objekt;Art;Verbrauch kWh\nA;Wärme;4100\nA;Strom;900\nB;Wärme;950\nB;Strom;700', '? medium'],
    ['media in letters', 'Objekt;Sparte;Verbrauch kWh\nA;G;4100\nA;S;900\nB;G;950\nB;S;700', '? fuel'],
    ['eighteen months', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${month > 6 ? `${site};${two(month)}/2024;5\n` : ''}${site};${two(month)}/2025;${kwh}`)}`, '? period'],
    ['months with a time of day', `meter;timestamp;gas_kwh\n${both((site, month, kwh) => `${site};2025-${two(month)}-01T00:00:00Z;${kwh}`)}`, '51000 7300'],
    ['months in short German', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${'Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez'.split(' ')[month - 1]}. 25;${kwh}`)}`, '51000 7300'],
    ['months with two-digit years', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}/25;${kwh}`)}`, '51000 7300'],
    ['numbered and named months', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)} ${NAMES[month - 1]};${kwh}`)}`, '51000 7300'],
    ['months of equal amounts', `Objekt;Monat;Gas kWh\n${both((site, month) => `${site};${two(month)}/2025;${site.length * 100}`)}`, '4800 3600'],
    ['months without use', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}/2025;${month === 7 ? 0 : kwh}`)}`, '49980 7154'],
    ['months beside the annual amount', `Objekt;Monat;Verbrauch kWh;Jahresverbrauch kWh\n${both((site, month, kwh) => `${site};${two(month)}/2025;${kwh};${site === 'Bad' ? 7300 : 51_000}`)}`, '? column'],
    ['months of supply with their amounts', `Objekt;Lieferzeitraum;Menge kWh\n${both((site, month, kwh) => `${site};${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['months in cubic metres', `Objekt;Monat;Gas m³\n${both((site, month, kwh) => `${site};${two(month)}/2025;${kwh}`)}`, '? factors'],
    ['a site called after its sum', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => `${site === 'Bad' ? 'Gesamtschule' : site};${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['a sum for each month', `Monat;Objekt;Gas kWh\n${year((month, share) => [['Aula', 510], ['Bad', 73], ['Summe', 583]].map(([site, size]) => `${two(month)}/2025;${site};${share * size}`).join('\n'))}`, '51000 7300'],
    ['sites in columns beside the year', `Gasverbrauch in MWh\nJahr;Monat;Haus 1;Haus 2\n${year((month, share) => `2025;${NAMES[month - 1]};${share * 5};${share}`)}`, '500000 100000'],
    ['sites in columns, one month missing', `Gasverbrauch kWh\nMonat;Aula;Bad\n${year((month, share) => `${NAMES[month - 1]};${share * 510};${month === 3 ? '' : share}`)}`, '51000 !not-a-number'],
    ['sites above their media', `;Aula;;Bad;\nMonat;Gas kWh;Strom kWh;Gas kWh;Strom kWh\n${year((month, share) => `${NAMES[month - 1]};${share * 510};9;${share * 73};8`)}`, '51000 7300'],
    ['a list with the year in front', 'Jahr;Objekt;Gas Kessel kWh;Gas Küche kWh\n2025;A;4100;90\n2025;B;950;70', '? column'],
  ],
  'plain lists and their neighbours': [
    ['a long heading', 'Abnahmestelle;Verbrauch gemäß letzter Jahresabrechnung\nA;41000\nB;9500', '41000 9500'],
    ['a range of years', 'Abnahmestelle;Gasverbrauch (2024/25)\nA;41000\nB;9500', '41000 9500'],
    ['a town in the title', 'Gasverbrauch der Schulen in Ulm\nSchule;Verbrauch\nA;41000\nB;9500', '41000 9500'],
    ['a version in the title', 'Gasmengen (Entwurf)\nSchule;Verbrauch\nA;41000\nB;9500', '41000 9500'],
    ['a company that is a KG', 'Muster GmbH & Co. KG\nFiliale;Verbrauch\nA;41000\nB;9500', '41000 9500'],
    ['the calorific value as the basis', 'Objekt;Erdgas kWh (Brennwert)\nA;41000\nB;9500', '41000 9500'],
    ['work', 'Lieferstelle;Arbeit [kWh/a];Leistung [kW];Strom vorhanden\nA;4100000;950;ja', '4100000/950'],
    ['the sector', 'Objekt;Sparte;Gasverbrauch kWh\nA;Handel;41000\nB;Logistik;9500', '41000 9500'],
    ['the use', 'Objekt;Verwendung;Verbrauch kWh\nA;Heizung;41000\nB;Heizung;9500\nC;Prozesswärme;700', '41000 9500 700'],
    ['heating or cooking gas', 'Objekt;Nutzung;Verbrauch kWh\nA;Heizgas;41000\nB;Kochgas;9500\nC;Heizgas;700\nD;Heizgas;90\nE;BHKW;50', '41000 9500 700 90 50'],
    ['the quality of the gas', 'Objekt;Gasart;Verbrauch kWh\nA;H-Gas;41000\nB;L-Gas;9500\nC;H-Gas;700\nD;;90', '41000 9500 700 90'],
    ['towns that sound like media', 'Objekt;Ort;Verbrauch kWh\nA;Heizenberg;41000\nB;Woodstock;9500', '41000 9500'],
    ['the same towns for each customer', 'Kunde;Ort;Verbrauch kWh\nX;Ulm;410\nX;Kiel;95\nX;Bonn;73\nY;Ulm;51\nY;Kiel;37\nY;Bonn;29', '410 95 73 51 37 29'],
    ['years of building', 'Objekt;Inbetriebnahme;Verbrauch kWh\nKita;2001;410\nKita;2010;95\nSchule;2001;73\nBad;2010;51', '410 95 73 51'],
    ['months of billing', 'Objekt;Abrechnungsmonat;Verbrauch kWh\nA;Januar;410\nB;März;95\nC;Januar;73', '410 95 73'],
    ['houses of one name', 'Objekt;Straße;Zählerwechsel;Verbrauch kWh\nWohnhaus;Weg 1;01.03.2024;410\nWohnhaus;Weg 2;01.04.2024;95\nWohnhaus;Weg 3;01.05.2024;73', '410 95 73'],
    ['heat in English beside its source', 'Building,Heat source,Heat consumption (MWh),Power (MWh)\nA,Gas boiler,41,9\nB,Heat pump,30,7\nC,District heat,20,5\nD,Gas CHP,9,3'.replaceAll(',', ';'), '41000 9000'],
    ['final energy for heat', 'Liegenschaft;Energieträger Wärme;Endenergie Wärme kWh;Endenergie Strom kWh;Endenergie gesamt kWh\nA;Erdgas;4100;900;5000\nB;Holz;950;700;1650', '4100'],
    ['all energy beside the fuel', 'Liegenschaft;Energieträger;Gesamtverbrauch kWh;Strom kWh\nA;Erdgas;5000;900\nB;Holz;1650;700', '? column'],
    ['heat and hot water', 'Objekt;Energieträger;Heizung kWh;Warmwasser kWh\nA;Erdgas;4100;900\nB;Erdgas;950;700', '? column'],
    ['the heat load beside the heat', 'Objekt;Energieträger;Wärmeverbrauch kWh;Strom kWh;Stromspitze kW\nA;Erdgas;4100;900;3', '4100'],
    ['a column for each fuel', 'Objekt;Erdgas kWh;Heizöl l;Fernwärme kWh;Strom kWh\nA;4100;;;900\nB;;300;;700\nC;950;;;500', '4100 !missing 950'],
    ['no gas, and quantities in columns', 'Objekt;Ort;Strom kWh;Wasser m³\nGaswerk;Ulm;900;80\nBad;Ulm;700;70', '? column'],
    ['primary energy', 'Objekt;Energieträger;Primärenergie kWh\nA;Erdgas;4500\nB;Öl;990', '? column'],
    ['a year’s months in two tables', `Aula\nMonat;Gas kWh\n${year((month, share) => `${NAMES[month - 1]};${share * 510}`)}\n\nBad\nMonat;Gas kWh\n${year((month, share) => `${NAMES[month - 1]};${share * 73}`)}`, '51000 7300'],
    ['readings on the first of the next month', `Gasverbrauch MWh\nDatum;Aula;Bad\n${reversed(year((month, share) => `01.${month === 12 ? '01.2026' : `${two(month + 1)}.2025`};${share * 5};${share}`))}`, '500000 100000'],
    ['the ends of American months', `Gas use in kWh\nDate;Hall;Pool\n${year((month, share) => `${month}/${lastDay(month)}/2025;${share * 510};${share * 73}`)}`, '51000 7300'],
    ['sites in columns, days in rows', `Gasverbrauch kWh\nDatum;Aula;Bad\n${year((day, share) => `${two(day)}.01.2025;${share * 510};${share * 73}`)}`, '? period'],
    ['sites in columns, half a year', `Gasverbrauch kWh\nMonat;Aula;Bad\n${year((month, share) => (month > 6 ? undefined : `${NAMES[month - 1]};${share * 510};${share * 73}`))}`, '!not-a-number !not-a-number'],
    ['sites in columns with meter readings', `Zählerstände Gas in kWh\nMonat;Aula;Bad\n${year((month) => `${NAMES[month - 1]};${80_000 + month * month * 51};${9000 + month * month * 7}`)}`, '? column'],
    ['sites in columns with costs', `Gaskosten in €\nMonat;Aula;Bad\n${year((month, share) => `${NAMES[month - 1]};${share * 51};${share * 7}`)}`, '? column'],
    ['a corrected month', `Objekt;Monat;Hinweis;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}/2025;;${kwh}`)}\nBad;03/2025;Korrektur;900`, '51000 !not-a-year'],
    ['a meter changed in summer', `Objekt;Zählernummer;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${site.length}077${month > 6 ? 2 : 1};${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['two places of one name', `Objekt;Ort;Monat;Gas kWh\n${both((site, month, kwh) => `Kita;${site}dorf;${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['months of gas and electricity', `Site;Month;Electricity (kWh);Gas (kWh);Water (m3)\n${both((site, month, kwh) => `${site};${ENGLISH[month - 1]} 2025;90;${kwh};4`)}`, '51000 7300'],
    ['months that add up by chance, without names', `Zählpunkt;Monat;Gas kWh\n${both((site, month, kwh) => `${site.length}0771;${month};${kwh}`)}`, '51000 7300'],
    ['months with the fuel written once', `Objekt;Energieträger;Monat;Wärme kWh\n${both((site, month, kwh) => `${month === 1 ? `${site};${site === 'Bad' ? 'Heizöl' : 'Erdgas'}` : ';'};${month};${kwh}`)}`, '51000'],
  ],
  'open data': [
    ['a report with a year, a rating and therms', 'Data Year;ID;Property Name;ZIP Code;Gross Floor Area (sq ft);Year Built;Energy Rating;Electricity Use (kBtu);Natural Gas Use (kBtu);District Steam Use (kBtu)\n2022;100001;A;60601;90000;1971;3.5;410000;900000;0\n2022;100002;B;60602;70000;1988;2;95000;70000;0', '? unit'],
    ['the share of gas in all energy', 'Property;Total Site Energy (kBtu);% Electricity;% Gas;% Steam\nA;410000;40;60;0\nB;95000;70;30;0', '? column'],
    ['gas with a number for its year', 'name;gas_2023_kwh;elec_2023_kwh\nA;4100;900\nB;950;700', '4100 950'],
    ['database names', 'objekt_id;bezeichnung;verbr_gas_kwh;verbr_strom_kwh;jahr\n17;A;4100;900;2024\n18;B;950;700;2024', '4100 950'],
    ['megajoules in a financial year', 'Facility;Financial Year;Electricity (kWh);Gas (MJ);Water (kL)\nA;2023-24;900;41000;3\nB;2023-24;700;9500;2', '? unit'],
    ['a unit with digits', 'Facility;Gas (100 ft3)\nA;410\nB;95', '? unit'],
    ['thousands of cubic metres', 'Facility;Gas (1000 m3)\nA;41\nB;9', '? factors'],
    ['equivalent kilowatt hours', 'Facility;Electricity (kWh);Natural Gas (ekWh)\nA;900;4100\nB;700;950', '? unit'],
    ['the calorific value in French', 'Bâtiment;Gaz (MWh PCS);Électricité (MWh)\nA;41;9\nB;9;7', '41000 9000'],
    ['a column of energies in French', 'Bâtiment;Énergie;Consommation (kWh)\nA;Gaz;4100\nA;Électricité;900\nB;Fioul;700\nB;Gaz naturel;950', '? fuel'],
    ['a kind of utility', 'Building;Utility;Consumption;Unit\nA;Electric;900;kWh\nA;Gas;4100;kWh\nA;Sewer;80;CCF\nB;Gas;950;kWh\nB;Water;70;CCF', '? fuel'],
    ['many kinds of meter', 'Building;Type;kWh\nA;Gas;4100\nA;Lifts;900\nA;Sockets;80\nB;Gas;950\nB;Lifts;70', '? fuel'],
    ['mostly unknown media', 'Objekt;Art;Verbrauch kWh\nA;Gas;4100\nA;Allgemein;900\nA;Aufzug;80\nB;Strom;950\nB;Außenlicht;70', '? fuel'],
    ['the medium in the name', 'Zähler;Verbrauch kWh\nRathaus Gas;4100\nRathaus Strom;900\nSchule Gas;950\nSchule Strom;700', '4100 950'],
    ['the medium in a long name', 'Bezeichnung;Verbrauch kWh\nGrundschule am Park - Erdgas;4100\nGrundschule am Park - Strom;900\nSporthalle Nord - Erdgas;950', '4100 950'],
    ['heat adjusted only', 'Objekt;Energieträger;Wärme witterungsbereinigt kWh;Strom kWh\nA;Erdgas;4100;900\nB;Fernwärme;950;700', '4100'],
    ['heat in the unit of its fuel', 'Objekt;Energieträger;Wärmeverbrauch;Einheit;Strom kWh\nA;Erdgas;41;MWh;900\nB;Heizöl;950;l;700', '41000'],
    ['a second fuel', 'Objekt;Energieträger 1;Verbrauch 1 kWh;Energieträger 2;Verbrauch 2 kWh\nA;Erdgas;4100;Pellets;900\nB;Heizöl;950;Erdgas;700\nC;Erdgas;70;;', '? column'],
    ['a second fuel for one amount', 'Objekt;Energieträger 1;Energieträger 2;Wärme kWh\nA;Erdgas;Pellets;4100\nC;Erdgas;;70', '? fuel'],
    ['the fuel above the years', ';Erdgas kWh;;Strom kWh;\nObjekt;2024;2025;2024;2025\nA;4000;4100;900;910', '? column'],
    ['years with their change', 'Objekt;Gas 2025 kWh;Veränderung zum Vorjahr %;Gas Vorjahr kWh\nA;4100;2;4000', '4100'],
    ['gas that makes electricity', 'Anlage;Stromerzeugung kWh;Gaseinsatz kWh\nBHKW 1;1400;4100\nBHKW 2;300;950', '4100 950'],
    ['a month’s name and year in two columns, two years', `Objekt;Monat;Jahr;Gas kWh\n${both((site, month, kwh) => `${site};${NAMES[month - 1]};2024;1\n${site};${NAMES[month - 1]};2025;${kwh}`)}`, '? period'],
    ['months across a new year, in two columns', `Objekt;Jahr;Monat;Gas kWh\n${both((site, month, kwh) => `${site};${month > 6 ? 2024 : 2025};${month};${kwh}`)}`, '51000 7300'],
    ['months with a slash after the year', `Objekt;Abrechnungsmonat;Gas kWh\n${both((site, month, kwh) => `${site};2025/${two(month)};${kwh}`)}`, '51000 7300'],
    ['British dates', `Site;Read date;Gas kWh\n${both((site, month, kwh) => `${site};01/${two(month)}/2025;${kwh}`)}`, '51000 7300'],
    ['dates that may be days or months', `Site;Bill date;Gas kWh\n${both((site, month, kwh) => `${site};${two(month)}/05/2025;${kwh}`)}`, '? period'],
    ['readings on uneven days', `Site;Datum;Gas kWh\n${both((site, month, kwh) => `${site};${two(3 + ((month * 7) % 9))}.${two(month)}.2025;${kwh}`)}`, '51000 7300'],
    ['a site that began in autumn', `Objekt;Monat;Gas kWh\n${both((site, month, kwh) => (site === 'Bad' && month < 10 ? undefined : `${site};${two(month)}/2025;${kwh}`))}`, '51000 !not-a-year'],
    ['sites in columns with a mean', `Erdgas (kWh)\nMonat;Aula;Bad;Mittelwert\n${year((month, share) => `${NAMES[month - 1]} 25;${share * 510};${share * 70};${share * 290}`)}`, '51000 7000'],
    ['one site in its column', `Gasverbrauch kWh\nMonat;Aula\n${year((month, share) => `${NAMES[month - 1]};${share * 510}`)}`, '51000'],
    ['sites in columns beside the days', `Gasverbrauch kWh\nMonat;Tage;Aula;Bad\n${year((month, share) => `${NAMES[month - 1]};${lastDay(month)};${share * 510};${share * 73}`)}`, '51000 7300'],
  ],
};

describe.each(Object.entries(LISTS))('%s', (_, lists) => {
  test.each(lists)('%s', async (_, text, expected) => {
    for (const type of ['csv', 'csv-english', 'xlsx']) expect(await outcome(text, type), type).toBe(expected);
  });
});

const csv = (text: string) => officeFile(rowsOf(text), 'csv');

// biome-ignore format: a list to a line
test.each([
  ['unit', 'Site;Gas usage;UoM\nA;1;Mcf', ['kWh 1', 'MWh 1000', 'GWh 1000000', 'm³ 0']],
  ['column', 'Objekt;Heizenergie kWh;Strom kWh\nA;5000;900', ['Heizenergie kWh 5000']],
  ['fuel', 'Objekt;Energieträger;Wärme kWh\nA;Erdgas;4100\nB;Erdgas/Pellets;950', ['true 5050', 'false 4100']],
  ['period', `Objekt;Monat;Gas kWh\n${year((month, share) => `A;${two(month)}/2024;${share * 2}\nA;${two(month)}/2025;${share}`)}\nA;01/2026;20`, ['02/2025 – 01/2026 104', '2026 0', '2025 100', '2024 200']],
  ['column', `Gas kWh\nSite;${[2024, 2025].flatMap((one) => ENGLISH.map((name) => `${name} ${one}`)).join(';')}\nA;${[...SHARES, ...SHARES.map((share) => share * 2)].join(';')}`, ['2024 100', '2025 200']],
])('each answer on the %s leads on', async (topic, text, expected) => {
  const { question, outcomes } = unwrap(await previewSiteList(csv(text), {}, () => {}));
  expect([question.topic, question.answers.map(({ label }, place) => `${label} ${outcomes[place].totalKwh}`)]).toEqual([topic, expected]);
});

test('a site’s year keeps what its months share, and names a month that is missing', async () => {
  const months = both((site, month, kwh) =>
    site === 'Bad' && month === 3 ? undefined : `${site};24103;${two(month)}/2025;${kwh};${kwh / 10}`,
  );
  const { rows } = unwrap(await openSiteTable(csv(`Objekt;PLZ;Monat;Gas kWh;Kosten\n${months}`)));
  expect(rows.map(({ cells }) => cells)).toEqual([
    ['Aula', '24103', '01/2025 – 12/2025', 51_000, ''],
    ['Bad', '24103', '01/2025 – 12/2025', '03/2025: ?', ''],
  ]);
});

test('a name above its months names the site', async () => {
  const months = year((month, share) => `${NAMES[month - 1]};${share}`);
  const sites = unwrap(await readSiteList(csv(`Monat;Gas kWh\nAula\n${months}\nBad\n${months}`), 'sites'));
  expect(sites.map((site) => unwrap(site).name)).toEqual(['Aula', 'Bad']);
});
