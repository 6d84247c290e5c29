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

/** The changes that one node allows, each as a range of the source and its replacement. */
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

/** Every small change to the logic of a TypeScript source. One inside a function names the `expression` that holds it. */
export function mutationsOf(source) {
  const visit = (node, isInFunction) => {
    // `kill(pid, 0)` only asks whether a process lives. Another number would send it a signal.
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
