import type { Place } from '../base/diagnostic.js';

/** Finds the file, line and column of an option, given its path such as `['members', 0, 'name']`. */
export type Locate = (path: readonly (string | number)[]) => Partial<Place>;

/** The properties of a valibot schema that bibsite reads. */
export interface SchemaShape {
  type: string;
  wrapped?: SchemaShape;
  item?: SchemaShape;
  entries?: Readonly<Record<string, SchemaShape>>;
  options?: readonly unknown[];
  /** The schema of the values in a mapping. */
  value?: SchemaShape;
  /** Set by `translatable`. */
  translation?: 'optional' | 'required';
}
