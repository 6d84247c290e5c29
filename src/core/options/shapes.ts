import * as v from 'valibot';

// The building blocks for the tables of options.

export const option = <S extends v.GenericSchema>(schema: S, description: string) =>
  v.optional(v.pipe(schema, v.description(description)));

/**
 * Stores a default on an option, where `optionOf` finds it. Parsing does not fill the default in, because the flags, the
 * config and a list's own options are merged after they are parsed.
 */
export const withDefault = <S extends v.GenericSchema>(byDefault: NonNullable<v.InferOutput<S>>, schema: S) =>
  Object.assign(schema, { byDefault });

/** An option whose default always applies. The default is added to the description. */
export const optionOr = <S extends v.GenericSchema>(byDefault: v.InferOutput<S>, schema: S, description: string) =>
  Object.assign(option(schema, `${description} Default: \`${byDefault}\`.`), { byDefault });

export const text = v.string();
export const flag = v.boolean();
export const texts = v.union([text, v.array(text)]);
export const whole = (least: number) => v.pipe(v.number(), v.integer(), v.minValue(least));
/** A text that must match a pattern. `expected` completes the error message "NAME must be …". */
export const matching = (pattern: RegExp, expected: string) => v.pipe(text, v.regex(pattern, expected));
export const textTable = v.record(text, text);
export const identifier = matching(/^[a-zA-Z][\w-]*$/, 'a letter, then letters, digits or hyphens');

/**
 * Marks a value that can be given for each language, as `{de: …, en: …}`. A language without its own value gets the
 * value of the first language. If the translation is `required`, that language gets no value instead.
 */
export const translatable = <S extends v.GenericSchema>(
  schema: S,
  translation: 'optional' | 'required' = 'optional',
): S => ({ ...schema, translation });

export const translatableText = translatable(text);

/** Maps labels to addresses. The whole mapping can be given for each language, and so can each single address. */
export const linkTable = translatable(v.record(text, translatableText));

/** An option that is either a boolean or a mapping of booleans: `tidy: false` or `tidy: {people: false}`. */
export const switches = <P extends v.ObjectEntries>(parts: P) => v.union([flag, v.strictObject(parts)]);
