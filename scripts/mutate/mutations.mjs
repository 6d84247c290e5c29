import { parseAst } from 'vitest/node';

const OTHER_OPERATOR = {
  '===': '!==',
  '!==': '===',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '+': '-',
  '-': '+',
  '*': '/',
  '&&': '||',
  '||': '&&',
};
const OTHER_METHOD = new Map([
  ['some', 'every'],
  ['every', 'some'],
  ['startsWith', 'includes'],
  ['endsWith', 'includes'],
  ['min', 'max'],
  ['max', 'min'],
]);

const isNode = (value) => typeof value?.type === 'string';
const isType = (node) => node.type.startsWith('TS') && !node.type.endsWith('Expression');

/** Returns the possible mutations of one syntax node, each as a range of the source and its replacement. */
function changesOf(node, source) {
  const { type, operator, value } = node;
  const replace = ({ start, end }, text) => [{ start, end, text }];
  if ((type === 'BinaryExpression' || type === 'LogicalExpression') && OTHER_OPERATOR[operator]) {
    const start = source.indexOf(operator, node.left.end);
    const mixesWithNeighbour = type === 'LogicalExpression' && node.left.operator === '??';
    return mixesWithNeighbour ? [] : replace({ start, end: start + operator.length }, OTHER_OPERATOR[operator]);
  }
  if (type === 'UnaryExpression' && operator === '!') return replace({ start: node.start, end: node.start + 1 }, '');
  if (type === 'IfStatement' || type === 'ConditionalExpression') return replace(node.test, 'false');
  if (type === 'Literal' && typeof value === 'boolean') return replace(node, String(!value));
  if (type === 'Literal' && typeof value === 'number') return replace(node, String(value + 1));
  const method = type === 'CallExpression' ? node.callee.property : undefined;
  return OTHER_METHOD.has(method?.name) ? replace(method, OTHER_METHOD.get(method.name)) : [];
}

/**
 * Returns every possible mutation of a TypeScript source. A mutation inside a function also has `expression`, the range
 * that a probe can wrap.
 */
export function mutationsOf(source) {
  const visit = (node, isInFunction) => {
    // `kill(pid, 0)` only tests whether a process exists. With another number, it would send the process a signal.
    if (isType(node) || node.callee?.property?.name === 'kill') return [];
    const { start, end } = node.test ?? node;
    const expression = isInFunction ? { start, end } : undefined;
    const children = Object.values(node).flat().filter(isNode);
    return [
      ...changesOf(node, source).map((change) => ({ ...change, expression })),
      ...children.flatMap((child) => visit(child, isInFunction || node.type.includes('Function'))),
    ];
  };
  return visit(parseAst(source, { lang: 'ts' }), false);
}

/** The source with a call of `noteReached(number)` before the expression of each mutation. */
export function withProbes(source, mutations) {
  return mutations
    .flatMap(({ expression, number }) => [
      [expression.start, `(globalThis.noteReached(${number}), `],
      [expression.end, ')'],
    ])
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), source);
}
