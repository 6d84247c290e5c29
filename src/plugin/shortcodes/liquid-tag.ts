import type { EleventyPage } from '../eleventy.js';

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

export type Handler = (page: EleventyPage, values: unknown[], content?: string) => string;

const ARGUMENT = /(?:([a-zA-Z]\w*)\s*[=:]\s*)?("[^"]*"|'[^']*'|[^\s,]+)/g;

/** Eleventy's Liquid shortcodes take no named arguments, so we read `name="value"` ourselves. */
export const liquidTag =
  (name: string, handler: Handler, isPaired: boolean) =>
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
      const values: unknown[] = [];
      const named: Record<string, unknown> = {};
      for (const [, key, expression = ''] of this.args.matchAll(ARGUMENT)) {
        const value = yield engine.evalValue(expression, scope);
        if (key) named[key] = value;
        else values.push(value);
      }
      const content = isPaired ? String(yield engine.renderer.renderTemplates(this.body, scope)) : undefined;
      return handler(scope.getSync(['page']) as EleventyPage, [...values, named], content);
    },
  });
