// The workbook library does not tell a cell's font, but it does tell its number format.

/** Far above the ids that programs give their own formats. */
const BLANK_FORMAT = 390;
const WHITE = /^(?:rgb="\w\wFFFFFF"|theme="0"|indexed="(?:1|9)")$/i;

function itemsOf(styles: string, list: string, item: string): string[] {
  const [, rest = ''] = styles.split(new RegExp(`<${list}[\\s>]`), 2);
  return (rest.split(`</${list}>`, 1)[0] ?? '').split(new RegExp(`(?=<${item}[\\s>/])`)).slice(1);
}

function colourIn(xml: string, tag: string): string | undefined {
  const colour = new RegExp(`<${tag} ([^<>]*?)\\s*/>`).exec(xml)?.[1];
  return colour && WHITE.test(colour) ? 'white' : colour;
}

/** An XLSX file's styles, where those whose font has the colour of their fill have the format that shows nothing. */
export function withUnseenFontsBlank(styles: string): string {
  const inks = itemsOf(styles, 'fonts', 'font').map((font) => colourIn(font, 'color'));
  const grounds = itemsOf(styles, 'fills', 'fill').map((fill) => {
    if (fill.includes('"solid"')) return colourIn(fill, 'fgColor');
    return /gradientFill|patternType="(?!none)/.test(fill) ? undefined : 'white';
  });
  const blanked = (style: string): string => {
    const idOf = (name: string): number => Number(new RegExp(`${name}="(\\d+)"`).exec(style)?.[1] ?? 0);
    const ink = inks[idOf('fontId')];
    if (!ink || ink !== grounds[idOf('fillId')]) return style;
    return style.replace(/ numFmtId="\d+"/, '').replace('<xf', `<xf numFmtId="${BLANK_FORMAT}"`);
  };
  const start = styles.indexOf('<cellXfs');
  const changed = styles.slice(0, start) + styles.slice(start).replace(/<xf\s[^<>]*>/g, blanked);
  if (changed === styles) return styles;
  const format = `<numFmt numFmtId="${BLANK_FORMAT}" formatCode=";;;"/>`;
  return changed.includes('</numFmts>')
    ? changed.replace('</numFmts>', `${format}$&`)
    : changed.replace(/<numFmts[^<>]*\/>/, '').replace('<fonts', `<numFmts>${format}</numFmts>$&`);
}
