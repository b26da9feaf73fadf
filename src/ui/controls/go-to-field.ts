/** Puts the cursor into a named field, and opens the folds if it stands in one. */
export function goToField(name: string): void {
  const find = (): HTMLElement | null => document.querySelector(`main [name="${name}"]`);
  if (find()) {
    find()?.focus();
    return;
  }
  for (const fold of document.querySelectorAll('main details')) fold.setAttribute('open', '');
  // A fold renders its content when it hears of the toggle, which is a task of its own.
  setTimeout(() => requestAnimationFrame(() => find()?.focus()));
}
