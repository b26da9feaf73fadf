// Follows a page's operators as a viewer does, and notes each mark in place of painting it.
import { getResolvedPDFJS } from 'unpdf';
import { type Matrix, multiply } from '../pdf-matrix';
import type { Area, Clip, Colour, Drawing, Paint, PdfDocument, PdfPage, Shape } from './model';
import { type PdfImage, pixelsOf } from './pixels';
import { narrowed, rectangle, stroked, toShape, traced } from './shapes';
import { IDENTITY, moveLine, NO_TEXT, type PdfGlyph, type TextState, type } from './typewriter';

type Operator = keyof Awaited<ReturnType<typeof getResolvedPDFJS>>['OPS'];
export type Layers = Awaited<ReturnType<PdfDocument['getOptionalContentConfig']>>;
type Ink = Pick<Paint, 'colour' | 'alpha'> & { isTiled?: boolean };

interface State extends TextState {
  matrix: Matrix;
  clip: Clip;
  fill: Ink;
  stroke: Ink;
  lineWidth: number;
  blend: Paint['blend'];
  isMasked: boolean;
  /** How the transparency groups around are painted, each as a whole. */
  group: Paint;
  /** What is drawn here is a soft mask, and does not show itself. */
  isMask: boolean;
  annotation?: string;
}

export interface View {
  width: number;
  height: number;
  transform: number[];
}

const UNIT_SQUARE = [0, 0, 1, 1];
const UNDOING_SCALE = 0.01;
const BLACK: Ink = { colour: [0, 0, 0], alpha: 1 };
const BLENDS: Record<string, Paint['blend']> = { 'source-over': 'normal', multiply: 'multiply', darken: 'multiply' };
/** The text rendering modes, less the 4 that adds a glyph to the clip. */
const [STROKE, FILL_AND_STROKE, INVISIBLE, CLIPS] = [1, 2, 3, 4];

function colourOf(hex: string): Colour {
  const value = Number.parseInt(hex.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

const lightness = ({ colour = [0, 0, 0], alpha }: Ink): number =>
  765 - alpha * (765 - colour[0] - colour[1] - colour[2]);

class Viewer {
  readonly drawing: Drawing = { glyphs: [], areas: [] };
  readonly images = new Map<Area, PdfImage>();
  private state: State;
  private readonly saved: State[] = [];
  /** For each open stretch of marked content, whether it lies on a layer that is off. */
  private readonly areOff: boolean[] = [];
  private order = 0;
  private clipRule?: 'clip' | 'eoClip';
  /** Nothing was drawn since the matrix was last set. */
  private isMatrixUnused = false;
  /** The first of the glyphs that clip, and so show whatever is painted next. */
  private clippingFrom?: number;

  constructor(
    private readonly page: PdfPage,
    private readonly view: View,
    private readonly layers: Layers,
    private readonly names: ReadonlyMap<number, Operator>,
    private readonly hasPixels: boolean,
  ) {
    this.state = this.fresh();
  }

  private fresh(): State {
    const { width, height, transform } = this.view;
    return {
      ...NO_TEXT,
      matrix: transform as Matrix,
      clip: { box: { left: 0, top: 0, right: width, bottom: height }, shapes: [] },
      fill: BLACK,
      stroke: BLACK,
      lineWidth: 1,
      blend: 'normal',
      isMasked: false,
      group: { alpha: 1, blend: 'normal' },
      isMask: false,
    };
  }

  private paintOf({ colour, alpha, isTiled }: Ink): Paint {
    const { group, blend, isMasked } = this.state;
    const own = isMasked || isTiled ? 'unknown' : blend;
    return { colour, alpha: alpha * group.alpha, blend: group.blend === 'normal' ? own : group.blend };
  }

  /** Nothing, where a mark would not reach the page. */
  private mark(ink: Ink): Pick<Area, 'order' | 'paint' | 'clip' | 'annotation'> | undefined {
    const { clip, annotation, isMask } = this.state;
    this.isMatrixUnused = false;
    if (isMask || this.areOff.at(-1)) return undefined;
    return { order: this.order++, paint: this.paintOf(ink), clip, annotation };
  }

  private addArea(shape: Shape, ink: Ink, more?: Pick<Area, 'sides' | 'picture'>): Area | undefined {
    const mark = this.mark(ink);
    if (!mark || mark.paint.alpha === 0 || shape.figures.length === 0) return undefined;
    if (this.clippingFrom !== undefined) {
      for (const glyph of this.drawing.glyphs.slice(this.clippingFrom)) glyph.paint = mark.paint;
      this.clippingFrom = this.drawing.glyphs.length;
      return undefined;
    }
    const area = { ...mark, shape, ...more };
    this.drawing.areas.push(area);
    return area;
  }

  private addPicture(image: PdfImage): void {
    const { matrix, fill } = this.state;
    const area = this.addArea(rectangle(UNIT_SQUARE, matrix), { ...fill, isTiled: false }, { picture: { matrix } });
    if (area && this.hasPixels) this.images.set(area, image);
  }

  /** Told not to decode pictures, PDF.js leaves them out. The matrix that was set for one stays, and tells its place. */
  leaveMatrix(): void {
    if (this.isMatrixUnused && !this.hasPixels) this.addPicture(null);
    this.isMatrixUnused = false;
  }

  private addPath(paint: string, path: ArrayLike<number>): void {
    const { state } = this;
    const { figures, sides } = traced(path, state.matrix);
    const [a, b, c, d] = state.matrix;
    if (/fill/i.test(paint)) this.addArea(toShape(figures, /eo/i.test(paint)), state.fill);
    if (/stroke/i.test(paint))
      this.addArea(stroked(figures, state.lineWidth * Math.sqrt(Math.abs(a * d - b * c))), state.stroke, { sides });
    if (this.clipRule && path.length > 0)
      state.clip = narrowed(state.clip, toShape(figures, this.clipRule === 'eoClip'));
    this.clipRule = undefined;
  }

  private addText(shown: readonly PdfGlyph[]): void {
    const { fill, stroke, matrix } = this.state;
    const mode = this.state.mode % CLIPS;
    const isOutlined = mode === STROKE || (mode === FILL_AND_STROKE && lightness(stroke) < lightness(fill));
    const mark = this.mark(mode === INVISIBLE ? { alpha: 0 } : isOutlined ? stroke : fill);
    const typed = type(this.state, shown, matrix);
    if (!mark) return;
    if (this.state.mode >= CLIPS) this.clippingFrom ??= this.drawing.glyphs.length;
    for (const glyph of typed) this.drawing.glyphs.push(Object.assign(glyph, mark));
  }

  private enter(matrix: Matrix | null, box: number[] | null): void {
    this.saved.push({ ...this.state });
    const { state } = this;
    this.isMatrixUnused = true;
    if (matrix) state.matrix = multiply(state.matrix, matrix);
    if (box) state.clip = narrowed(state.clip, rectangle(box, state.matrix));
  }

  private setParameter(key: string, value: never): void {
    const { state } = this;
    if (key === 'ca') state.fill = { ...state.fill, alpha: value };
    else if (key === 'CA') state.stroke = { ...state.stroke, alpha: value };
    else if (key === 'BM') state.blend = BLENDS[value] ?? 'unknown';
    else if (key === 'SMask') state.isMasked = Boolean(value);
    else if (key === 'LW') state.lineWidth = value;
    else if (key === 'Font') this.steps.setFont?.(value[0], value[1]);
  }

  private set(change: Partial<State>): void {
    Object.assign(this.state, change);
  }

  private readonly leave = (): void => {
    this.leaveMatrix();
    this.clippingFrom = undefined;
    this.state = this.saved.pop() ?? this.state;
  };

  private readonly setInk =
    (side: 'fill' | 'stroke') =>
    (hex: string): void => {
      const colour = hex?.startsWith?.('#') ? colourOf(hex) : undefined;
      this.state[side] = { alpha: this.state[side].alpha, colour, isTiled: !colour && hex !== 'Shading' };
    };

  readonly steps: Partial<Record<Operator, (...operands: never[]) => void>> = {
    save: () => this.saved.push({ ...this.state }),
    restore: this.leave,
    transform: (...matrix: number[]) => {
      const [a, b, c, d] = matrix as Matrix;
      // A few programs undo a picture's matrix in place of restoring the state.
      if (Math.abs(a * d - b * c) < UNDOING_SCALE) this.leaveMatrix();
      this.set({ matrix: multiply(this.state.matrix, matrix as Matrix) });
      this.isMatrixUnused = true;
    },
    paintFormXObjectBegin: (matrix: Matrix | null, box: number[] | null) => this.enter(matrix, box),
    paintFormXObjectEnd: this.leave,
    beginGroup: ({ matrix, bbox, smask }: { matrix: Matrix | null; bbox: number[] | null; smask: unknown }) => {
      const outer = this.state;
      const { fill, stroke, isMask } = outer;
      const group = this.paintOf({ alpha: fill.alpha });
      const unmoved = outer.matrix;
      this.enter(matrix, bbox);
      // The form within applies the same matrix again.
      this.set({ matrix: unmoved, group, blend: 'normal', isMasked: false, isMask: isMask || Boolean(smask) });
      this.set({ fill: { ...fill, alpha: 1 }, stroke: { ...stroke, alpha: 1 } });
    },
    endGroup: this.leave,
    beginAnnotation: (annotation: string, box: number[], placement: Matrix, matrix: Matrix) => {
      this.leaveMatrix();
      this.state = { ...this.fresh(), annotation };
      this.enter(null, box);
      this.set({ matrix: multiply(multiply(this.state.matrix, placement), matrix) });
    },
    endAnnotation: this.leave,
    beginMarkedContent: () => this.areOff.push(this.areOff.at(-1) ?? false),
    beginMarkedContentProps: (tag: string, layer: object) =>
      this.areOff.push(this.areOff.at(-1) || (tag === 'OC' && !this.layers.isVisible(layer))),
    endMarkedContent: () => this.areOff.pop(),
    setGState: (entries: [string, never][]) => {
      for (const [key, value] of entries) this.setParameter(key, value);
    },
    setLineWidth: (lineWidth: number) => this.set({ lineWidth }),
    setFillRGBColor: this.setInk('fill'),
    setFillColorN: this.setInk('fill'),
    setFillTransparent: this.setInk('fill'),
    setStrokeRGBColor: this.setInk('stroke'),
    setStrokeColorN: this.setInk('stroke'),
    setStrokeTransparent: this.setInk('stroke'),
    clip: () => (this.clipRule = 'clip'),
    eoClip: () => (this.clipRule = 'eoClip'),
    constructPath: (paint: number, [path]: [ArrayLike<number> | null]) =>
      this.addPath(this.names.get(paint) ?? '', path ?? []),
    shadingFill: () => {
      const { left, top, right, bottom } = this.state.clip.box;
      this.addArea(rectangle([left, top, right, bottom], IDENTITY), { alpha: this.state.fill.alpha });
    },
    paintSolidColorImageMask: () => this.addArea(rectangle(UNIT_SQUARE, this.state.matrix), this.state.fill),
    paintImageXObject: (image: PdfImage) => this.addPicture(image),
    paintInlineImageXObject: (image: PdfImage) => this.addPicture(image),
    paintImageMaskXObject: (image: PdfImage) => this.addPicture(image),
    beginText: () => this.set({ line: IDENTITY, pen: 0 }),
    setTextMatrix: (line: Matrix) => this.set({ line, pen: 0 }),
    moveText: (x: number, y: number) => moveLine(this.state, x, y),
    setLeadingMoveText: (x: number, y: number) => {
      this.set({ leading: -y });
      moveLine(this.state, x, y);
    },
    nextLine: () => moveLine(this.state, 0, -this.state.leading),
    setFont: (name: string, fontSize: number) =>
      this.set({ fontSize, font: this.page.commonObjs.has(name) ? this.page.commonObjs.get(name) : undefined }),
    setCharSpacing: (charSpacing: number) => this.set({ charSpacing }),
    setWordSpacing: (wordSpacing: number) => this.set({ wordSpacing }),
    setHScale: (percent: number) => this.set({ stretch: percent / 100 }),
    setLeading: (leading: number) => this.set({ leading }),
    setTextRise: (rise: number) => this.set({ rise }),
    setTextRenderingMode: (mode: number) => this.set({ mode }),
    showText: (shown: PdfGlyph[]) => this.addText(shown),
  };
}

/** `hasPixels` tells whether the document was opened to decode its pictures. */
export async function readDrawing(page: PdfPage, view: View, layers: Layers, hasPixels: boolean): Promise<Drawing> {
  const { OPS } = await getResolvedPDFJS();
  const names = new Map(Object.entries(OPS).map(([name, code]) => [code, name as Operator]));
  const { fnArray, argsArray } = await page.getOperatorList();
  // A font may arrive after the operators that use it.
  const fonts = new Set(argsArray.flatMap((operands, at) => (fnArray[at] === OPS.setFont ? operands[0] : [])));
  for (const font of fonts) await new Promise((resolve) => page.commonObjs.get(font, resolve));
  const viewer = new Viewer(page, view, layers, names, hasPixels);
  for (const [at, code] of fnArray.entries())
    viewer.steps[names.get(code) as Operator]?.(...((argsArray[at] ?? []) as never[]));
  viewer.leaveMatrix();
  for (const [{ picture }, image] of viewer.images) if (picture) picture.pixels = await pixelsOf(page, image);
  return viewer.drawing;
}
