import { isGrid, textsOf } from '../tables/blocks';
import { withTablesJoined } from '../tables/continued';
import { readParts } from '../tables/lines';
import { layOut } from '../tables/pages/lay-out';

/** Each line of some pages as its cells, with the number of its table. A table's headings are one line of whole paths. */
export function laidOut(pages) {
  const blocks = withTablesJoined(layOut(pages));
  const { parts } = readParts(blocks);
  let count = 0;
  return blocks.flatMap((block, index) => {
    if (!isGrid(block)) return [{ texts: textsOf(block.cells) }];
    const paths = block.headings.length > 0 ? [parts[index].headings.map((stack) => stack.join(' '))] : [];
    const table = count++;
    return [...paths, ...block.rows.map(textsOf)].map((texts) => ({ texts, table }));
  });
}
