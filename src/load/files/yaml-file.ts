import { error, messageOf, UsageError } from '../../base/diagnostic.js';
import { lazyPackage } from '../../base/lazy.js';
import type { Locate } from '../../options/parse.js';
import { Source } from '../../read/source.js';

const yaml = lazyPackage<typeof import('yaml')>('yaml');

/** Parses YAML, or JSON, which is YAML too. `locate` finds the line of any name in it. */
export function parseYaml(text: string, file: string): { value: unknown; locate: Locate } {
  const { parseDocument, isMap, isNode, isScalar } = yaml();
  const source = new Source(file, text);
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'silent' });
  const [problem] = document.errors;
  if (problem) {
    const fix = 'check the indentation, and put a value that starts with @ or * in quotes';
    throw new UsageError(error('bad-yaml', source.place(problem.pos[0]), problem.message, fix));
  }
  const locate: Locate = (path) => {
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
    const node = key || document.getIn(path, true) || parent;
    return source.place((isNode(node) && node.range?.[0]) || 0);
  };
  try {
    return { value: document.toJS(), locate };
  } catch (thrown) {
    throw new UsageError(
      error('bad-yaml', source.place(0), messageOf(thrown), 'put a value that starts with * in quotes'),
    );
  }
}
