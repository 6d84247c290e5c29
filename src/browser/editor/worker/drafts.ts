import { del, get, set, values } from 'idb-keyval';
import type { Edit } from '../../../site/edits/edit.js';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import type { StoredSite } from '../../../site/edits/store.js';

/** The state of one site as it is stored in the browser, so that unsaved work survives a reload. */
export interface Draft {
  id: string;
  title: string;
  /** When the draft was last stored. A second browser tab compares this time to notice changes from the first tab. */
  time: number;
  /** The files as they were last saved or downloaded. */
  site: StoredSite;
  /** The files to which `edits` are applied. */
  base: SiteFiles;
  edits: readonly Edit[];
  undone: readonly Edit[];
  /** The site has no folder or repository behind it, so the draft is its only copy. */
  isDropped: boolean;
}

export type DraftSummary = Pick<Draft, 'id' | 'title' | 'time'>;

const PREFIX = 'bibsite ';

// A browser may refuse storage, as some do in a private window. The editor then works without drafts, and says so.
async function unlessRefused<T>(useStorage: () => Promise<T>): Promise<T | undefined> {
  try {
    return await useStorage();
  } catch {
    return undefined;
  }
}

export const readDraft = (id: string): Promise<Draft | undefined> => unlessRefused(() => get<Draft>(PREFIX + id));

/** Returns true if the draft was stored. */
export const writeDraft = (draft: Draft): Promise<boolean | undefined> =>
  unlessRefused(() => set(PREFIX + draft.id, draft).then(() => true));

export const forgetDraft = (id: string): Promise<void> => unlessRefused(() => del(PREFIX + id));

/** The drafts of the sites that were dropped on the editor, the newest first. */
export async function droppedDrafts(): Promise<DraftSummary[]> {
  const all = (await unlessRefused(values<Draft | undefined>)) ?? [];
  return all
    .flatMap((draft) => (draft?.isDropped ? { id: draft.id, title: draft.title, time: draft.time } : []))
    .sort((a, b) => b.time - a.time);
}
