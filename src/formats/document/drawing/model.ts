// What a PDF page draws, in points from its top left corner.
import type { getDocumentProxy } from 'unpdf';
import type { Box } from '../page';
import type { Matrix, Point } from '../pdf-matrix';

export type PdfDocument = Awaited<ReturnType<typeof getDocumentProxy>>;
export type PdfPage = Awaited<ReturnType<PdfDocument['getPage']>>;

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

export interface Paint {
  /** A gradient or a pattern has none. */
  colour?: Colour;
  alpha: number;
  /** `unknown` may let anything through: a soft mask, a tiling pattern or a rare blend mode. */
  blend: 'normal' | 'multiply' | 'unknown';
}

/** Closed polygons. */
export interface Shape {
  figures: Point[][];
  isEvenOdd: boolean;
  box: Box;
}

export interface Clip {
  /** Around what is left by it and by all the outer ones. */
  box: Box;
  /** Those among them that are no upright rectangles. */
  shapes: Shape[];
}

/** As PDF.js hands a picture over. A stencil has no `kind`. */
export interface Pixels {
  width: number;
  height: number;
  kind?: number;
  data: Uint8Array;
}

interface Mark {
  /** Later marks lie on earlier ones. */
  order: number;
  paint: Paint;
  clip: Clip;
  /** The id of the annotation that draws it. */
  annotation?: string;
}

export type Side = [Point, Point];

/** A fill, a stroke or a picture. */
export interface Area extends Mark {
  shape: Shape;
  /** The straight sides of a stroke. */
  sides?: Side[];
  /** The matrix leads from the unit square. There are no pixels unless they were asked for and could be decoded. */
  picture?: { matrix: Matrix; pixels?: Pixels };
}

export interface Glyph extends Mark {
  text: string;
  /** From its own space, in which the font size is 1 and y points up. */
  matrix: Matrix;
  /** In its own space. */
  width: number;
  size: number;
  font: string;
  /** The name under which PDF.js keeps its outline. */
  outline?: string;
}

export interface Drawing {
  glyphs: Glyph[];
  areas: Area[];
}
