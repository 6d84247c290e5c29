import type { Rich, RichNode } from './rich.js';

/** Adds nodes to a list, joining neighbouring strings. */
export function append(list: RichNode[], nodes: Rich): void {
  for (const node of nodes) {
    const last = list.at(-1);
    if (typeof node === 'string' && typeof last === 'string') list[list.length - 1] = last + node;
    else if (node !== '') list.push(node);
  }
}

/** Collapses runs of spaces, trims both ends and removes empty nodes. */
export function tidy(rich: Rich): Rich {
  let afterSpace = true;
  const walk = (nodes: Rich): RichNode[] => {
    const kept: RichNode[] = [];
    for (const node of nodes) {
      if (typeof node === 'string') {
        const text = node.replace(/[ \u00a0]{2,}/g, ' ').normalize('NFC');
        const trimmed = afterSpace ? text.replace(/^[ \u00a0]/, '') : text;
        if (trimmed) afterSpace = /[ \u00a0]$/.test(trimmed);
        append(kept, [trimmed]);
      } else if ('children' in node) {
        const children = walk(node.children);
        if (children.length) kept.push({ ...node, children });
      } else {
        afterSpace = false;
        kept.push(node);
      }
    }
    return kept;
  };
  return trimEnd(walk(rich));
}

function trimEnd(rich: Rich): Rich {
  const last = rich.at(-1);
  if (last === undefined || (typeof last !== 'string' && !('children' in last))) return rich;
  const trimmed = typeof last === 'string' ? last.trimEnd() : { ...last, children: trimEnd(last.children) };
  const isEmpty = typeof trimmed === 'string' ? !trimmed : !trimmed.children.length;
  return isEmpty ? rich.slice(0, -1) : [...rich.slice(0, -1), trimmed];
}
