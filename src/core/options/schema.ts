import * as v from 'valibot';
import { type display, LIST_OPTIONS, type section } from './list-options.js';
import { PLUGIN_OPTIONS } from './plugin-options.js';
import { SITE_OPTIONS } from './site-options.js';
import { SOURCE_OPTIONS } from './source-options.js';
import { TIDY_OPTIONS } from './tidy-options.js';

// Types, validation, flags, --help, the JSON Schema and docs/options.md all come from the tables that are joined here.

export const listOptionsSchema = v.strictObject(LIST_OPTIONS);
export const optionsSchema = v.strictObject({
  ...LIST_OPTIONS,
  ...SITE_OPTIONS,
  ...SOURCE_OPTIONS,
  ...TIDY_OPTIONS,
  ...PLUGIN_OPTIONS,
});

export type ListOptions = v.InferOutput<typeof listOptionsSchema>;
export type Options = v.InferOutput<typeof optionsSchema>;
export type Section = v.InferOutput<typeof section>;
export type Display = v.InferOutput<typeof display>;
export type Member = NonNullable<Options['members']>[number];
