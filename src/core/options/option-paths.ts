import type { Place } from '../base/diagnostic.js';

// What it takes to follow a path such as `profile.intro` through the schema, and through the config's text.

/** Finds where an option is typed, given its path. */
export type Locate = (path: readonly (string | number)[]) => Partial<Place>;

/** The parts of a valibot schema that we look into. */
export interface SchemaShape {
  type: string;
  wrapped?: SchemaShape;
  item?: SchemaShape;
  entries?: Readonly<Record<string, SchemaShape>>;
  options?: readonly unknown[];
  /** The values of a mapping. */
  value?: SchemaShape;
  /** Set by `translatable`. */
  translation?: 'optional' | 'required';
}
