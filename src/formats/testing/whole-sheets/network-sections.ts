import { bandColumns, bandRule, bandStyle } from './band-tables';
import { workedExample } from './examples';
import { tableOf } from './house-style';
import { sigmoidBlocks, sigmoidStyle } from './sigmoids';

const RLM_PARTS = { energy: 'Arbeit', capacity: 'Leistung' };

/** The sections that hold the price tables and their worked examples. */
export function networkSections(dice, tables, house) {
  const style = bandStyle(dice);
  const banded = Object.keys(tables).filter((slot) => tables[slot].bands);
  const columns = Object.fromEntries(banded.map((slot) => [slot, bandColumns(tables[slot], slot, house, style)]));
  const rule = (slot) => bandRule(tables[slot], slot, house, style);
  const table = (slot, title?) => tableOf(columns[slot], house, title);
  const isRuleFirst = dice.chance(0.7);
  const blocksOf = (slot) => (isRuleFirst ? [...rule(slot), [table(slot)]] : [[table(slot)], ...rule(slot)]);
  const [prefix, suffix] = [dice.pick('', 'Netzentgelte für ', 'Preise für '), dice.pick('spreis', 'sentgelt')];

  function rlmContent() {
    const slots = Object.keys(RLM_PARTS);
    if (!columns.energy) return { blocks: sigmoidBlocks(tables, house, sigmoidStyle(dice)), parts: [] };
    if (columns.energy.length <= 5 && dice.chance(0.35))
      return {
        blocks: [...slots.flatMap(rule), slots.map((slot) => table(slot, RLM_PARTS[slot] + suffix))],
        parts: [],
      };
    return { blocks: [], parts: slots.map((slot) => ({ title: RLM_PARTS[slot] + suffix, blocks: blocksOf(slot) })) };
  }

  const byMetering = {
    slp: { title: prefix + house.slp, blocks: blocksOf('slp'), parts: [] },
    rlm: { title: prefix + house.rlm, ...rlmContent() },
  };
  const order = dice.shuffled(['slp', 'rlm']);
  const examples = dice
    .some(order, dice.pick(0, 1, 2, 2, 2))
    .map((metering) => workedExample(dice, metering, { tables, columns, house, style }));
  const title = dice.pick('Berechnungsbeispiel', 'Anwendungsbeispiel', 'Beispiel', 'Rechenbeispiel');
  const appendix = { title: `${title}e`, blocks: [], parts: [] };
  const isAppended = dice.chance(0.3);
  for (const { blocks, entry } of examples) {
    if (isAppended) appendix.parts.push({ title: house[entry.metering], blocks });
    else byMetering[entry.metering].parts.push({ title, blocks });
  }
  return {
    sections: order.map((metering) => byMetering[metering]),
    appendix: appendix.parts.length > 0 ? [appendix] : [],
    examples: examples.map(({ entry }) => entry),
  };
}
