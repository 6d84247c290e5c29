import type { EleventyPage } from '../eleventy.js';
import type { Tag } from './tag.js';
import { resolveArguments, scanArguments } from './tag-arguments.js';

interface LiquidScope {
  getSync(path: string[]): unknown;
}

interface LiquidStream {
  on(event: string, handler: (template: unknown) => void): LiquidStream;
  start(): void;
  stop(): void;
}

interface LiquidEngine {
  evalValue(expression: string, scope: LiquidScope): Promise<unknown>;
  parser: { parseStream(tokens: unknown[]): LiquidStream };
  renderer: { renderTemplates(templates: unknown[], scope: LiquidScope): unknown };
}

interface TagState {
  args: string;
  body: unknown[];
}

const VARIABLE = /^[\p{L}_][\p{L}\w-]*(?:\.[\p{L}\w-]+)*$/u;
const ARGUMENT = /(?:([a-zA-Z]\w*)\s*[=:]\s*)?("[^"]*"|'[^']*'|[^\s,]+)/g;

/** Eleventy's Liquid shortcodes take no named arguments, so we read `name="value"` ourselves. */
export const liquidTag =
  ({ name, takesKeys = false, isPaired, render }: Tag<string | Promise<string>>) =>
  (engine: LiquidEngine): object => ({
    parse(this: TagState, token: { args: string }, rest: unknown[]): void {
      this.args = token.args;
      this.body = [];
      if (!isPaired) return;
      const stream = engine.parser.parseStream(rest);
      stream.on('template', (template) => this.body.push(template)).on(`tag:end${name}`, () => stream.stop());
      stream.on('end', () => {
        throw new Error(`{% ${name} %} has no {% end${name} %}`);
      });
      stream.start();
    },
    *render(this: TagState, scope: LiquidScope): Generator<unknown, string, unknown> {
      const scanned = scanArguments(this.args, takesKeys, VARIABLE);
      // A bare word may be a citation key and not a variable. With `strictVariables`, Liquid throws for such a word.
      const found = yield Promise.all(scanned.variables.map((word) => engine.evalValue(word, scope).catch(() => {})));
      const { keys: values, flags } = resolveArguments(scanned, found as unknown[]);
      const named: Record<string, unknown> = {};
      for (const [, key, expression = ''] of scanned.rest.matchAll(ARGUMENT)) {
        const value = yield engine.evalValue(expression, scope);
        if (key) named[key] = value;
        else values.push(value);
      }
      const content = isPaired ? String(yield engine.renderer.renderTemplates(this.body, scope)) : undefined;
      const page = scope.getSync(['page']) as EleventyPage;
      return String(yield render({ page, args: [...values, named], flags, content }));
    },
  });
