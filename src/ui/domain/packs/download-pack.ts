import type { Tariff } from '../../../engine';
import type { Pack } from '../../../formats/packs/pack';
import { writePack } from '../../../formats/packs/write';
import { berlinDate } from '../../../formats/values/berlin-time';
import { download } from '../../controls/download';

export function packOf(title: string, sheets: Tariff[]): Pack {
  return { title: title.trim(), madeOn: berlinDate(Date.now()), sheets };
}

export function downloadPack(pack: Pack): void {
  download(`${pack.title}.json`, writePack(pack), 'application/json');
}
