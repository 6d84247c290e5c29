import { del, get, set, values } from 'idb-keyval';
import { attempt } from '../../../core/base/attempt.js';
import type { Edit } from '../../../site/edits/edit.js';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import type { StoredSite } from '../../../site/edits/store.js';

/** The work on one site as the browser keeps it, so that it survives a reload. */
export interface Draft {
  id: string;
  title: string;
  /** When it was last changed. A second tab knows by this that the first has moved on. */
  time: number;
  /** The files as they were last saved or downloaded. */
  site: StoredSite;
  base: SiteFiles;
  edits: readonly Edit[];
  undone: readonly Edit[];
  /** It was dropped on the page, so the draft is its only copy. */
  isDropped: boolean;
}

export type DraftSummary = Pick<Draft, 'id' | 'title' | 'time'>;

const PREFIX = 'bibsite ';

// A browser may refuse storage, as some do in a private window. The editor then works without drafts, and says so.

export const readDraft = async (id: string): Promise<Draft | undefined> =>
  attempt(() => get<Draft>(PREFIX + id), undefined)?.catch(() => undefined);

/** Returns whether the draft was stored. */
export const writeDraft = async (draft: Draft): Promise<boolean> =>
  attempt(() => set(PREFIX + draft.id, draft), undefined)?.then(
    () => true,
    () => false,
  ) ?? false;

export const forgetDraft = async (id: string): Promise<void> =>
  attempt(() => del(PREFIX + id), undefined)?.catch(() => {});

/** The newest first. */
export async function droppedDrafts(): Promise<DraftSummary[]> {
  const all = (await attempt(() => values<Draft | undefined>(), undefined)?.catch(() => [])) ?? [];
  return all
    .flatMap((draft) => (draft?.isDropped ? { id: draft.id, title: draft.title, time: draft.time } : []))
    .sort((a, b) => b.time - a.time);
}
