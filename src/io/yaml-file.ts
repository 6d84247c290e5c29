import { error, messageOf, UsageError } from '../base/diagnostic.js';
import { lazyPackage } from '../base/lazy.js';
import type { Locate } from '../options/parse.js';
import { Source } from '../read/source.js';

const yaml = lazyPackage<typeof import('yaml')>('yaml');

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;
/** Indentation, dashes and a key; a whole line in JSON's style; and the space before a comment or the end. */
const LAYOUT = /^(?:[^\S\n]|-(?=\s))*(?:[^\s:]+[^\S\n]*:(?=\s)[^\S\n]*)?(?:[[{].*)?|(?<=\S)[^\S\n]+(?=#|$)/gm;

/** Text copied from a web page has no-break spaces, and old Macs end lines in CR. YAML reads both as part of a value. */
function withPlainLayout(text: string): string {
  const lines = text.replace(/\r(?!\n)/g, '\n');
  return lines.search(ODD_SPACE) < 0 ? lines : lines.replace(LAYOUT, (layout) => layout.replace(ODD_SPACE, ' '));
}

/** Parses YAML, or JSON, which is YAML too. `locate` finds the line of any name in it. */
export function parseYaml(typed: string, file: string): { value: unknown; locate: Locate } {
  const text = withPlainLayout(typed);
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
