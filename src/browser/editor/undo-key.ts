/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. A text box keeps these keys for its own text. */
export function undoKeyOf({ ctrlKey, metaKey, shiftKey, key, target }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || (target as Element).matches('textarea, input:not([type=checkbox])')) return undefined;
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}
