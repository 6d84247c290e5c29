import { fromBase64, toBase64 } from '../../../core/base/bytes.js';
import { refuseEdit } from '../../../site/edits/edit.js';
import type { Content } from '../../../site/edits/site-files.js';
import { versionOf } from '../../../site/edits/site-files.js';
import type { FolderListing, Store } from '../../../site/edits/store.js';

/** Loads and saves the folder of `bibsite serve`. cli/preview/editor-routes.ts answers these requests. */
export function folderStore(root: string, token: string): Store {
  const request = async <Reply>(action: string, body: object): Promise<Reply> => {
    const options = { method: 'POST', headers: { 'bibsite-token': token }, body: JSON.stringify(body) };
    const response = await fetch(new URL(action, root), options).catch(() =>
      refuseEdit('"bibsite serve" has stopped', 'start it again, and reload this page; your changes are kept'),
    );
    return response.ok ? response.json() : refuseEdit(await response.text());
  };
  return {
    async load(known) {
      const loaded = [...known].flatMap(([path, content]) =>
        content instanceof Uint8Array ? [[path, versionOf(content)]] : [],
      );
      const { files, ...others } = await request<FolderListing>('load', { known: Object.fromEntries(loaded) });
      // The server sends no bytes for a file that the editor already has, or that is loaded only on demand.
      const contents = files.map(({ path, base64, ...unloaded }): [string, Content] => [
        path,
        base64 === undefined
          ? (versionOf(known.get(path)) === unloaded.version && known.get(path)) || unloaded
          : fromBase64(base64),
      ]);
      return { ...others, files: new Map(contents) };
    },
    read: async (path) => fromBase64(await request('read', { path })),
    save: (files) =>
      request('save', {
        files: files.map(({ content, ...file }) => ({ ...file, base64: content && toBase64(content) })),
      }),
    revision: () => request('revision', {}),
  };
}
