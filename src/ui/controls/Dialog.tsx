import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { Button } from './Button';

interface DialogProps {
  title: string;
  /** Without actions, the dialog only informs. */
  actions?: ReactNode;
  /** False where closing gives nothing up, although there are actions. */
  isUndecided?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog. It is open for as long as it is rendered. */
export function Dialog({
  title,
  actions,
  isUndecided = Boolean(actions),
  onClose,
  children,
}: DialogProps): ReactElement {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    if (!dialog.current?.open) dialog.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      className="card m-auto w-[min(36rem,94vw)] text-ink shadow-xl backdrop:bg-black/50"
      onClose={onClose}
    >
      <div className="grid gap-3">
        <h2 id={id} className="wrap-anywhere">
          {title}
        </h2>
        <div className="grid gap-2 text-sm">{children}</div>
        <div className="flex flex-wrap justify-end gap-2">
          <Button onClick={onClose}>{useTexts(commonTexts)[isUndecided ? 'cancel' : 'close']}</Button>
          {actions}
        </div>
      </div>
    </dialog>
  );
}
