import * as v from 'valibot';

/** A work as the snapshot records it. */
export interface PublishedWork {
  id: string;
  /** Fingerprints of the work's DOI, former keys and title. They identify the work after its key has changed. */
  signs: string[];
  /** All addresses that the work's page has had. */
  pages: string[];
  /** The work's id in the feed, which is an earlier address of its page. Missing if the address has not changed. */
  feedId?: string;
  /** A hash of the venue as typed. It shows whether the work moved to another journal or the journal was renamed. */
  venue?: string;
  /** The id of another record of the same work. */
  sameAs?: string;
  /** The work's former keys that attachments are still named after. */
  fileKeys?: string[];
}

/** A list page as the snapshot records it. */
export interface PublishedList {
  path: string;
  /**
   * The ids of a few works in the list. If the address disappears, they show which list replaces it. Empty for a list
   * that does not depend on particular works.
   */
  works: string[];
  /**
   * A hash of the heading of a person's or venue's page. If two spellings are equally good, the next build keeps this
   * one.
   */
  heading?: string;
  /** True if the address is now only a redirect. */
  isFormer?: boolean;
}

/** The works of a site, and all of its current and former addresses that still work. */
export interface SiteHistory {
  works: PublishedWork[];
  lists: PublishedList[];
  /** If many works disappeared at once, their former addresses are kept here, in case the sources are restored. */
  lost?: Omit<SiteHistory, 'lost'>;
  /** The address and file name of each Markdown page. Only a language with a folder of its own records them. */
  written?: { path: string; name: string }[];
}

/** The record of what a site last published. docs/publishing.md describes the file. */
export interface Snapshot extends SiteHistory {
  sources?: { named: string[]; read: string[]; cutEnds: string[] };
  /** The facts from the metadata services, not yet validated. */
  services?: unknown;
  /**
   * Maps the folder of each other language, such as `en/`, to that language's history. The addresses in it start at
   * that folder.
   */
  translations?: Record<string, SiteHistory>;
}

const texts = v.array(v.string());
const optionalText = v.optional(v.string());

/** The schema of the works and lists in a snapshot's JSON. `address` checks each path. */
export const historyFormat = (address: v.GenericSchema<string>) =>
  v.object({
    works: v.array(
      v.object({
        id: v.string(),
        signs: texts,
        pages: v.array(address),
        feedId: optionalText,
        venue: optionalText,
        sameAs: optionalText,
        fileKeys: v.optional(texts),
      }),
    ),
    lists: v.array(v.object({ path: address, works: texts, heading: optionalText, isFormer: v.optional(v.boolean()) })),
    written: v.optional(v.array(v.object({ path: address, name: v.string() }))),
  });
