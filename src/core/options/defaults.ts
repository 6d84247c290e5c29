import { asList } from './parse.js';
import type { Options } from './schema.js';

// The defaults that more than one step needs.

/** The field that hides an entry, in lower case as all field names are. */
export const hideFieldOf = ({ hideField = 'hidden' }: Pick<Options, 'hideField'>): string => hideField.toLowerCase();

/** The folders of attachments. */
export const fileFoldersOf = ({ files = 'files' }: Pick<Options, 'files'>): readonly string[] => asList(files);

export const entryPatternOf = ({ entryPath = 'pub/:slug/' }: Pick<Options, 'entryPath'>): string => entryPath;

export const staticFolderOf = (options: Pick<Options, 'static'>): string => options.static ?? 'static';

export const pagesFolderOf = ({ pages = 'pages' }: Pick<Options, 'pages'>): string => pages;
