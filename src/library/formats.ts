// The package's `formats` entry. Each name here is a promise, so none is exported by `*`.
export type {
  BadSheet,
  Doubt,
  Draft,
  DraftSheet,
  ListedSite,
  LoadProfile,
  Pack,
  PackProblem,
  ProfileOptions,
  ProfileProblem,
  ReadPack,
  RowProblem,
  SheetFileProblem,
  SiteListOptions,
  SiteListProblem,
} from '../formats';
export { readLoadProfiles, readPack, readPriceSheets, readSiteList, toBo4e, writePack } from '../formats';
