/** Scripts rely on these. */
export const EXIT = { done: 0, failed: 1, partial: 2, question: 3 } as const;

/** Ends a run before anything is written. `details` go into its JSON report. */
export class Stop extends Error {
  readonly exitCode: number;
  readonly details: object;

  constructor(message: string, exitCode: number = EXIT.failed, details: object = {}) {
    super(message);
    this.exitCode = exitCode;
    this.details = details;
  }
}

export interface Outcome {
  /** True where something was left out of the file that was written. */
  isPartial: boolean;
  summary: string;
  report: object;
}

/** A file's text must not steer the terminal, nor turn or break its lines. */
const STEERING = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

export function printable(text: string): string {
  return text.replace(STEERING, ' ');
}

export function printableJson(value: object): string {
  const escaped = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replace(STEERING, escaped);
}

/** Progress and findings go to stderr, so that stdout holds only the result. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** On a terminal only, on a line that the next message takes over. */
export function showProgress(label: string, share: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(share < 1 ? `\x1b[K${printable(label)} ${Math.floor(share * 100)} %\r` : '\x1b[K');
}
