// The package's main entry. Each name here is a promise, so none is exported by `*`.
export type {
  Bill,
  BillLine,
  Decimal,
  Gap,
  Problem,
  RankingEntry,
  Result,
  Site,
  Tariff,
  Total,
  Warning,
} from '../engine';
export { calculate, parseSite, parseTariff, rankTariffs } from '../engine';
