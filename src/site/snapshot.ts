import * as v from 'valibot';

/** A work as a site remembers it. */
export interface PublishedWork {
  id: string;
  /** Hashes of its DOI, its former keys and its title, by which it is known under a new key. */
  signs: string[];
  /** The addresses that its page has had. */
  pages: string[];
  /** The address that is its id in the feed, if that is no longer its own address. */
  feedId?: string;
  /** A hash of its venue as typed, which tells a work that moved to another journal from a journal that was renamed. */
  venue?: string;
  /** The id of another record of the same work. */
  sameAs?: string;
  /** Its former keys that attachments are still named after. */
  fileKeys?: string[];
}

/** The address of a list, as a site remembers it. */
export interface PublishedList {
  path: string;
  /** The ids of a few of its works, which show where the list has gone. A list that needs no particular work has none. */
  works: string[];
  /** A hash of the heading of a person's or venue's page, which wins a tie between spellings in the next build. */
  heading?: string;
  /** The address only redirects. */
  isFormer?: boolean;
}

/** The works of a site, and every address that it has had and still answers. */
export interface SiteHistory {
  works: PublishedWork[];
  lists: PublishedList[];
  /** After a large loss, the former addresses of the lost works, in case the sources are restored. */
  lost?: Omit<SiteHistory, 'lost'>;
}

/** A site's memory of what it last published. docs/publishing.md describes its file. */
export interface Snapshot extends SiteHistory {
  sources?: { named: string[]; read: string[]; cutEnds: string[] };
  /** The facts from the metadata services, not yet validated. */
  services?: unknown;
  /** The history of each language but the first, by its folder, such as `en/`. Its addresses start at that folder. */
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
  });
