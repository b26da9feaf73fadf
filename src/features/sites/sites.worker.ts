import { expose } from 'comlink';
import type { Plan } from '../../engine';
import { type ExportFormat, writeReport } from '../../formats/exports/report';
import { type ListPricing, priceList } from '../../formats/site-lists/price';
import type { SiteTable } from '../../formats/site-lists/types';
import { type Language, LOCALES } from '../../i18n/locale';
import { type CustomerOffer, customerOffer } from '../../i18n/reports/customer-offer';
import { customerWorkbook } from '../../i18n/reports/customer-workbook';
import { portfolioReport } from '../../i18n/reports/portfolio';

const api = {
  price: async (table: SiteTable, plan: Plan, onProgress: (share: number) => void): Promise<ListPricing> =>
    priceList(table, plan, { onProgress }),
  write: (table: SiteTable, plan: Plan, format: ExportFormat, language: Language): Promise<Blob> =>
    writeReport(portfolioReport(table, plan, LOCALES[language]).tables, format),
  offer: async (table: SiteTable, plan: Plan, language: Language): Promise<CustomerOffer> =>
    customerOffer(table, plan, LOCALES[language]),
  writeOffer: (
    offer: CustomerOffer,
    parties: [string, string][],
    format: ExportFormat,
    language: Language,
  ): Promise<Blob> => writeReport(customerWorkbook(offer, parties, LOCALES[language]), format),
};
export type SitesApi = typeof api;

expose(api);
