import type { EleventyPage } from '../eleventy.js';
import type { Tag } from './tag.js';
import { resolveArguments, scanArguments } from './tag-arguments.js';

interface Node {
  children: Node[];
  args: Node;
}

interface Parser {
  tokens: { str: string; index: number; forwardN(count: number): void };
  nextToken(): unknown;
  parseSignature(isTolerant: boolean, hasNoParentheses: boolean): Node;
  parseUntilBlocks(name: string): Node;
  advanceAfterBlockEnd(name?: string): void;
}

type Call = new (extension: object, method: string, args: Node, bodies?: Node[]) => Node;
type Done = (failure: unknown, content?: unknown) => void;

/** The host's copy, which need not be ours. Each copy trusts only its own `SafeString`. */
export interface Nunjucks {
  runtime: { SafeString: new (markup: string) => object };
  parser: { parse(template: string): Node };
  nodes: { CallExtension: Call; CallExtensionAsync: Call };
}

const NAME = String.raw`[\p{L}_$][\p{L}\w$]*`;
const VARIABLE = new RegExp(String.raw`^${NAME}(?:[.+]${NAME}|\+\d+)*$`, 'u');
const UP_TO_END = /^[\s\S]*?(?=-?%\})/;

/** A Nunjucks shortcode cannot hold `key1 key2` or `--max 5`, so we read those before its parser does. */
export const nunjucksTag =
  ({ name, takesKeys = false, isPaired, render }: Tag) =>
  ({ parser: { parse }, nodes, runtime }: Nunjucks): object => {
    const parseList = (list: string): Node => parse(`{{ f(${list}) }}`).children[0]?.children[0]?.args as Node;

    /** The text of the tag, the values of its variables, and then the arguments that Nunjucks can read. */
    function parseArguments(parser: Parser): Node {
      const { tokens } = parser;
      const text = UP_TO_END.exec(tokens.str.slice(tokens.index))?.[0] ?? '';
      const { words, rest, flags, variables } = scanArguments(text, takesKeys, VARIABLE);
      if (words.length || flags) {
        tokens.forwardN(text.length);
        return parseList([JSON.stringify(text), `[${variables}]`, rest].filter(Boolean).join());
      }
      const args = parser.parseSignature(true, true);
      args.children.unshift(...parseList('"", []').children);
      return args;
    }

    function run(page: EleventyPage, [text, values, ...rest]: unknown[], content?: string): unknown {
      const { keys, flags } = resolveArguments(scanArguments(String(text), takesKeys, VARIABLE), values as unknown[]);
      return new runtime.SafeString(render({ page, args: [...keys, ...rest], flags, content }));
    }

    return {
      tags: [name],
      parse(parser: Parser): Node {
        parser.nextToken();
        const args = parseArguments(parser);
        parser.advanceAfterBlockEnd(name);
        if (!isPaired) return new nodes.CallExtension(this, 'single', args);
        const body = parser.parseUntilBlocks(`end${name}`);
        parser.advanceAfterBlockEnd();
        return new nodes.CallExtensionAsync(this, 'paired', args, [body]);
      },
      single: ({ ctx }: { ctx: { page: EleventyPage } }, ...args: unknown[]) => run(ctx.page, args),
      paired({ ctx }: { ctx: { page: EleventyPage } }, ...args: unknown[]): void {
        const [body, done] = args.splice(-2) as [(done: Done) => void, Done];
        body((failure, content) => (failure ? done(failure) : done(null, run(ctx.page, args, String(content)))));
      },
    };
  };
