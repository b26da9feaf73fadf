import type { Tariff } from '../../../engine';
import type { Pack } from '../../../formats/packs/pack';
import { writePack } from '../../../formats/packs/write';
import { hashOf } from '../../../formats/text/hash';
import { berlinDate } from '../../../formats/values/berlin-time';
import { randomId } from '../../../storage/portfolios';
import { download } from '../../controls/download';
import { keptText } from '../../state/kept-text';

const sender = keptText('pack-sender', 'localStorage');

/** Its id is this browser's and the title's, so that a colleague's pack with the same title is another. */
export function packOf(title: string, sheets: Tariff[]): Pack {
  const own = sender.get() ?? randomId();
  sender.set(own);
  return {
    id: `${own}-${hashOf(title.trim()).toString(36)}`,
    title: title.trim(),
    madeOn: berlinDate(Date.now()),
    sheets,
  };
}

export function downloadPack(pack: Pack): void {
  download(`${pack.title}.json`, writePack(pack), 'application/json');
}
