import { proxy } from 'comlink';
import type { Result } from '../../../engine';
import type { Draft, SheetFileProblem } from '../../../formats/price-sheets/draft';
import type { ReaderApi } from '../../../ui/state/reader.worker';
import { inReader, readFile } from '../../../ui/state/worker';

export type FileResult = Result<Draft[], SheetFileProblem>;

interface Watcher {
  signal?: AbortSignal;
  /** `share` is of this one file. */
  onProgress?: (file: File, share: number) => void;
  /** Without a result, the worker failed over this file. */
  onResult: (file: File, result?: FileResult) => unknown;
}

/** Reads the files one after the other. A bad one is reported and does not stop the rest. */
export async function readSheetFiles(files: readonly File[], { signal, onProgress, onResult }: Watcher): Promise<void> {
  const waiting = [...files];
  const readAll = async (api: ReaderApi): Promise<void> => {
    for (let file = waiting[0]; file && !signal?.aborted; file = waiting[0]) {
      const current = file;
      const report = (done: number, total: number): void => onProgress?.(current, done / total);
      report(0, 1);
      const result = await readFile(file, (bytes) =>
        api.readPriceSheets(bytes, current.name, proxy(report), { keepsUnread: true }),
      );
      waiting.shift();
      await onResult(file, result);
    }
  };
  while (waiting.length > 0 && !signal?.aborted) {
    await inReader(readAll, signal).catch(() => {
      const failed = waiting.shift();
      return failed && !signal?.aborted && onResult(failed);
    });
  }
}
