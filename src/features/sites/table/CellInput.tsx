import { type KeyboardEvent, type ReactElement, useEffect, useEffectEvent, useState } from 'react';

interface CellInputProps {
  text: string;
  label: string;
  isInvalid: boolean;
  /** Without a text, the typing was given up. */
  onType: (text: string | undefined) => void;
  onCommit: (text: string) => void;
}

/** The typing counts once the cell is left, also by scrolling it out of the page. Escape takes it back. */
export function CellInput({ text, label, isInvalid, onType, onCommit }: CellInputProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  function type(next: string | undefined): void {
    setDraft(next);
    onType(next);
  }
  function commit(): void {
    if (draft === undefined) return;
    if (draft === text) onType(undefined);
    else onCommit(draft);
    setDraft(undefined);
  }
  const commitLatest = useEffectEvent(commit);
  useEffect(() => () => commitLatest(), []);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: input } = event;
    if (key === 'F2') input.setSelectionRange(input.value.length, input.value.length);
    if (key !== 'Escape' || draft === undefined) return;
    event.stopPropagation();
    type(undefined);
  }
  return (
    <input
      aria-label={label}
      aria-invalid={isInvalid}
      autoComplete="off"
      value={draft ?? text}
      onChange={({ target }) => type(target.value)}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
}
