import type { ReactElement } from 'react';
import type { Doubt } from '../../../formats/price-sheets/draft';
import { PARTS } from '../../../formats/price-sheets/pointed/proposal';
import { useLocale } from '../../../i18n/context';
import { describePath } from '../../../i18n/paths';
import { describeDoubt } from '../../../i18n/sheet-problems';
import { editorTexts } from '../../../i18n/texts/editor';
import { Button } from '../../../ui/controls/Button';
import { focusDocument, pointing } from '../document/pointing';
import { useEditing } from './context';

export function DoubtList({ doubts }: { doubts: readonly Doubt[] }): ReactElement | null {
  const locale = useLocale();
  const texts = editorTexts(locale);
  const { figures = [], edit } = useEditing();
  if (doubts.length === 0) return null;
  const settle = (doubt: Doubt): void =>
    edit((state) => ({ ...state, doubts: state.doubts.filter((other) => other !== doubt) }));
  const show = ({ code, path, line }: Doubt): void => {
    const own = code === 'line-not-read' ? -1 : figures.findIndex(({ paths }) => paths.includes(path));
    const figure = [own, figures.findIndex((one) => one.line === line)].find((index) => index >= 0);
    pointing.update(() => ({ figure, line }));
    focusDocument();
  };
  return (
    <ul aria-label={texts.doubts} className="grid gap-2 rounded-lg bg-warn-wash px-3 py-2 text-sm">
      {[...doubts.entries()].map(([place, doubt]) => {
        return (
          <li key={place} className="flex items-start justify-between gap-3">
            <span className="wrap-anywhere">
              {!PARTS.some((part) => part.startsWith(doubt.path)) && (
                <span className="font-medium">{describePath(doubt.path, locale)}: </span>
              )}
              {describeDoubt(doubt, locale)}{' '}
              {doubt.line !== undefined && (
                <Button look="link" onClick={() => show(doubt)}>
                  {texts.show}
                </Button>
              )}
            </span>
            <Button look="chip" title={texts.doubtsHint} onClick={() => settle(doubt)}>
              ✓ {texts.checked}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}
