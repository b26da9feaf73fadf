import { NEW_PAGE, PLAIN_STYLE, typeset } from '../typeset';
import { alignedText, paginate } from './aligned-text';
import { asides } from './asides';
import { diceOf } from './dice';
import { feeSection, provingMeters } from './fees';
import { fixedWidthPdf } from './fixed-width-pdf';
import { frontMatter } from './front-matter';
import { houseStyle } from './house-style';
import { levySection } from './levies';
import { networkSections } from './network-sections';
import { outline } from './outline';
import { priceTables, provingQuantities } from './prices';

export interface WholeSheet {
  /** Aligned text, with a form feed after each page. */
  text: string;
  /** The same content: set from the text in a fixed-width font, or typeset in a proportional one. */
  pdf(): Promise<Uint8Array>;
  /** The sheet that the document states, as JSON. */
  sheet: Record<string, unknown>;
  /** Sites, as JSON, whose net amounts depend on every band, fee and levy rate. */
  sites: Record<string, unknown>[];
}

const printStyle = ({ pick, whole }, { letterhead, footer }) => ({
  ...PLAIN_STYLE,
  letterhead,
  footer,
  font: pick('Courier', 'Helvetica', 'Helvetica', 'TimesRoman'),
  rules: pick('strokes', 'rectangles', 'level', 'frame', 'none', 'none'),
  size: pick(8, 9, 10),
  align: pick('right', 'right', 'centre', 'left'),
  headingAlign: pick('centre', 'same'),
  verticalAlign: pick('top', 'centre'),
  gap: whole(3, 7),
  indent: whole(0, 5),
});

function provingSites(tables, metering, concession) {
  const slp = (kwh = 20_000) => ({ metering: 'slp', annualKwh: String(kwh) });
  const rlm = (kwh = 4e6, kw = 1500) => ({ metering: 'rlm', annualKwh: String(kwh), peakKw: String(kw) });
  const largestTown = concession.findLast(({ group }) => group === 'tariff').upToInhabitants ?? 600_000;
  return [
    ...provingQuantities(tables.slp).map((kwh) => slp(kwh)),
    ...provingQuantities(tables.energy).map((kwh) => rlm(kwh, Math.ceil(kwh / 5000))),
    ...provingQuantities(tables.capacity).map((kw) => rlm(kw * 2000, kw)),
    ...provingMeters(metering).map(([kind, meter]) => ({ ...{ slp, rlm }[kind](), meter })),
    ...concession.map(({ group, upToInhabitants: inhabitants = largestTown }) => ({
      ...slp(),
      concession: { group, inhabitants },
    })),
  ];
}

/** A whole made-up price sheet and the values that it states. The same seed gives the same document. */
export function wholeSheet(seed: number): WholeSheet {
  const dice = diceOf(seed);
  const house = houseStyle(dice);
  const front = frontMatter(dice, house);
  const tables = priceTables(dice);
  const network = networkSections(dice, tables, house);
  const [fees, levy] = [feeSection(dice, house), levySection(dice, house)];
  const others = dice.shuffled([fees.section, levy.section, ...network.appendix, ...asides(dice, house)]);
  const sections = dice.chance(0.85)
    ? [...network.sections, ...others]
    : [others[0], ...network.sections, ...others.slice(1)];
  const style = printStyle(dice, front);
  const runs = outline(dice, front, sections, house, (body) => paginate(body, style));
  const text = alignedText(runs, style);
  const blocks = runs.flatMap((run) => (typeof run.at(-1) === 'string' && run[0] !== NEW_PAGE ? [...run, ''] : run));
  return {
    text,
    pdf: () => (style.font === 'Courier' ? fixedWidthPdf(text) : typeset(blocks, style)),
    sheet: {
      formatVersion: 1,
      id: 'whole-sheet',
      ...front.header,
      validTo: front.header.validFrom.replace('01-01', '12-31'),
      source: { title: front.name },
      slp: { energy: tables.slp },
      rlm: { energy: tables.energy, capacity: tables.capacity },
      metering: fees.metering,
      concession: levy.concession,
      examples: network.examples,
    },
    sites: provingSites(tables, fees.metering, levy.concession),
  };
}
