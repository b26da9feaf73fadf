// What annotations show beyond their drawn appearance, which is read like the rest of the page.
import { heightOf, widthOf } from '../boxes';
import type { Box } from '../page';
import type { Matrix } from '../pdf-matrix';
import type { Area, Drawing, Glyph, Paint, PdfPage } from './model';
import type { View } from './read-drawing';
import { rectangle } from './shapes';

/** The fields that are used of those that PDF.js gives. */
export interface Annotation {
  id: string;
  subtype: string;
  rect: number[];
  annotationFlags: number;
  hasAppearance: boolean;
  contentsObj?: { str: string };
  color?: Uint8ClampedArray | null;
  defaultAppearanceData?: { fontSize: number; fontColor: Uint8ClampedArray };
  checkBox?: boolean;
  radioButton?: boolean;
  fieldType?: string;
  password?: boolean;
  fieldValue?: unknown;
  exportValue?: string;
  buttonValue?: string;
}

export interface Annotated extends Drawing {
  /** The ids of stamps and watermarks, which lie across the page's own text. */
  stamps: Set<string>;
  /** By id: the stamps that are pictures or outlines, or that say nothing at all. */
  muteStamps: Map<string, Box>;
  /** Marked for removal, which viewers show in different ways. */
  redactions: Box[];
}

/** The flags Invisible, Hidden and NoView. */
const NOT_VIEWED = 1 | 2 | 32;
/** Closed notes and attachments show an icon, and none of their text. */
const ICONS = ['Text', 'Popup', 'FileAttachment', 'Sound'];

const DEFAULT_SIZE = 10;
// In font sizes.
const CHARACTER = 0.5;
const LINE = 1.15;
const BLACK: Paint = { colour: [0, 0, 0], alpha: 1, blend: 'normal' };

export async function viewedAnnotations(page: PdfPage): Promise<Annotation[]> {
  const annotations: Annotation[] = await page.getAnnotations();
  return annotations.filter(({ annotationFlags }) => (annotationFlags & NOT_VIEWED) === 0);
}

export const isStamp = ({ subtype }: Annotation): boolean => subtype === 'Stamp' || subtype === 'Watermark';

/** What a stamp, a text box or a field says, for want of an appearance with characters. */
export function noteOf(annotation: Annotation): string {
  const { fieldType, fieldValue, password } = annotation;
  if ((fieldType === 'Tx' || fieldType === 'Ch') && !password) return [fieldValue ?? ''].flat().join('\n');
  return annotation.subtype === 'FreeText' || isStamp(annotation) ? (annotation.contentsObj?.str.trim() ?? '') : '';
}

function tickOf({ checkBox, radioButton, fieldValue, exportValue, buttonValue }: Annotation): string {
  if (!checkBox && !radioButton) return '';
  return fieldValue && fieldValue !== 'Off' && fieldValue === (checkBox ? exportValue : buttonValue) ? '☒' : '☐';
}

/** Sets a text into a box from its top left corner, as small as it must be to fit. */
function typed(
  text: string,
  box: Box,
  wanted: number,
  mark: Pick<Glyph, 'order' | 'paint' | 'clip' | 'annotation'>,
): Glyph[] {
  const lines = text.split(/\r\n?|\n/).map((line) => [...line]);
  const size = Math.min(wanted, heightOf(box) / lines.length);
  return lines.flatMap((line, row) => {
    const width = Math.min(CHARACTER, widthOf(box) / size / line.length);
    const baseline = box.top + Math.min(LINE * size, heightOf(box) / lines.length) * (row + 0.85);
    return line.map((text, column): Glyph => {
      const matrix: Matrix = [size, 0, 0, -size, box.left + column * width * size, baseline];
      return { ...mark, text, matrix, width, size, font: '' };
    });
  });
}

export function annotated(drawing: Drawing, annotations: readonly Annotation[], view: View): Annotated {
  const replaced = new Set(annotations.filter((one) => ICONS.includes(one.subtype) || tickOf(one)).map(({ id }) => id));
  const isKept = ({ annotation = '' }: Area | Glyph): boolean => !replaced.has(annotation);
  const [glyphs, areas] = [drawing.glyphs.filter(isKept), drawing.areas.filter(isKept)];
  const idsOf = (marks: readonly (Area | Glyph)[]): Set<unknown> => new Set(marks.map(({ annotation }) => annotation));
  const [written, drawn] = [idsOf(drawing.glyphs), idsOf(drawing.areas)];
  const result: Annotated = { glyphs, areas, stamps: new Set(), muteStamps: new Map(), redactions: [] };
  const clip = { box: { left: 0, top: 0, right: view.width, bottom: view.height }, shapes: [] };
  // Above all that the page draws.
  let order = 2 ** 40;
  for (const one of annotations) {
    const { id, subtype, hasAppearance, color } = one;
    const shape = rectangle(one.rect, view.transform as Matrix);
    if (isStamp(one)) result.stamps.add(id);
    if (subtype === 'Redact') result.redactions.push(shape.box);
    // An appearance that draws nothing lies on a layer that is off.
    const isMute = !written.has(id) && (!hasAppearance || (isStamp(one) && drawn.has(id)));
    const text = tickOf(one) || (isMute ? noteOf(one) : '');
    if (isMute && isStamp(one) && (!text || hasAppearance)) result.muteStamps.set(id, shape.box);
    if (!text) continue;
    // PDF.js reports black for a text box without a colour.
    if (subtype === 'FreeText' && color?.some(Boolean)) {
      const [red = 0, green = 0, blue = 0] = color;
      areas.push({ order: order++, clip, annotation: id, shape, paint: { ...BLACK, colour: [red, green, blue] } });
    }
    const [red = 0, green = 0, blue = 0] = one.defaultAppearanceData?.fontColor ?? [];
    const paint: Paint = { ...BLACK, colour: [red, green, blue] };
    const size = one.defaultAppearanceData?.fontSize || DEFAULT_SIZE;
    for (const glyph of typed(text, shape.box, size, { order: order++, clip, annotation: id, paint }))
      glyphs.push(glyph);
  }
  return result;
}
