import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { Field } from './fields';

type OnFiles = (files: File[]) => void;

export function FileButton({
  label,
  name,
  look,
  multiple,
  onFiles,
}: {
  label: string;
  name?: string;
  look?: 'primary' | 'chip';
  multiple?: boolean;
  onFiles: OnFiles;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button name={name} look={look} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}

/** Makes the whole window a drop target, and says so while a file hovers over it. */
export function DropAnywhere({ hint, onFiles }: { hint: string; onFiles: OnFiles }): ReactElement | null {
  const [isOver, setOver] = useState(false);
  const handle = useEffectEvent((event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => handle(event), listening);
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-accent border-dashed bg-accent-wash/95 p-6 font-semibold text-accent text-lg">
      {hint}
    </div>
  );
}

/** Pasted text takes the same way as a file. */
export function PasteButton({ fileName, onFiles }: { fileName: string; onFiles: OnFiles }): ReactElement {
  const texts = useTexts(commonTexts);
  const [text, setText] = useState<string>();
  const read = (): void => {
    onFiles([new File([text ?? ''], fileName)]);
    setText(undefined);
  };
  return (
    <>
      <Button onClick={() => setText('')}>{texts.pasteText}</Button>
      {text !== undefined && (
        <Dialog
          title={texts.pasteText}
          onClose={() => setText(undefined)}
          actions={
            <Button look="primary" disabled={!text.trim()} onClick={read}>
              {texts.read}
            </Button>
          }
        >
          <Field label={texts.pasteHint}>
            {(control) => (
              <textarea
                {...control}
                rows={10}
                wrap="off"
                className="input py-2 font-mono"
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}

/** The visible place to drop files, with the other ways in as its children. */
export function DropZone({
  title,
  hint,
  onFiles,
  children,
}: {
  title: string;
  hint: string;
  onFiles: OnFiles;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="grid justify-items-center gap-3 rounded-lg border border-edge border-dashed p-4 text-center">
      <DropAnywhere hint={title} onFiles={onFiles} />
      <p className="text-muted text-sm">{hint}</p>
      <div className="flex flex-wrap justify-center gap-2">{children}</div>
    </div>
  );
}
