import { expose } from 'comlink';
import { readPriceSheets } from '../../../formats/price-sheets/read';

const api = { readPriceSheets };
export type ReaderApi = typeof api;

expose(api);
