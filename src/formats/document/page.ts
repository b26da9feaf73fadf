/** In points, from the top left corner of the page as it is shown. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Word {
  text: string;
  box: Box;
  /** The font size in points. */
  size: number;
  /** From 0 to 1, where the word was recognised in a picture. */
  confidence?: number;
}

/** A part of a page that may show text, and has no characters to take. `lettering` is outlines or an unmapped font. */
export interface Unread {
  kind: 'scan' | 'picture' | 'lettering' | 'stamp';
  box: Box;
}

/** Text that is crossed out, or of which it cannot be told whether a person sees it. */
export interface Caveat {
  code: 'struck-out' | 'text-unclear';
  text: string;
}

/** A page of a PDF or a picture, whether its words come from a text layer or from OCR. */
export interface Page {
  width: number;
  height: number;
  words: Word[];
  /** Ruling lines, each as a thin box. */
  rules: Box[];
  /** Text that runs across the page's direction, such as a watermark or a note along the margin. */
  slanted?: Word[];
  /** The invisible words that a scanner's own OCR laid over the picture, or under it. */
  textLayer?: Word[];
  unread?: Unread[];
  caveats?: Caveat[];
  /**
   * For a scan or a page printed sideways: the degrees, clockwise about its centre, that the page is turned by to
   * match the boxes. Width and height are those of the turned page.
   */
  turn?: number;
}

export type OnProgress = (done: number, total: number) => void;
