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

type CallNodeClass = new (extension: object, method: string, args: Node, bodies?: Node[]) => Node;
type Callback = (failure: unknown, content?: unknown) => void;

/** The host's copy of Nunjucks, which may differ from ours. Each copy accepts only its own `SafeString` as safe HTML. */
export interface Nunjucks {
  runtime: { SafeString: new (markup: string) => object };
  parser: { parse(template: string): Node };
  nodes: { CallExtension: CallNodeClass; CallExtensionAsync: CallNodeClass };
}

const NAME = String.raw`[\p{L}_$][\p{L}\w$]*`;
const VARIABLE = new RegExp(String.raw`^${NAME}(?:[.+]${NAME}|\+\d+)*$`, 'u');
const UP_TO_TAG_END = /^[\s\S]*?(?=-?%\})/;

/** Nunjucks cannot parse arguments such as `key1 key2` or `--max 5`, so this tag reads them before Nunjucks does. */
export const nunjucksTag =
  ({ name, takesKeys = false, isPaired, render }: Tag) =>
  ({ parser: { parse }, nodes, runtime }: Nunjucks): object => {
    const parseList = (list: string): Node => parse(`{{ f(${list}) }}`).children[0]?.children[0]?.args as Node;

    /** Gives the arguments for `run`: the tag's text, the values of its variables, and then what Nunjucks can parse. */
    function parseArguments(parser: Parser): Node {
      const { tokens } = parser;
      const text = UP_TO_TAG_END.exec(tokens.str.slice(tokens.index))?.[0] ?? '';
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
        const [body, done] = args.splice(-2) as [(done: Callback) => void, Callback];
        body((failure, content) => {
          if (failure) return done(failure);
          let output: unknown;
          try {
            output = run(ctx.page, args, String(content));
          } catch (thrown) {
            return done(thrown);
          }
          done(null, output);
        });
      },
    };
  };
