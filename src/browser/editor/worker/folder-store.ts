import { fromBase64, toBase64 } from '../../../core/base/bytes.js';
import { refuseEdit } from '../../../site/edits/edit.js';
import type { Content } from '../../../site/edits/site-files.js';
import { versionOf } from '../../../site/edits/site-files.js';
import type { FolderListing, Store } from '../../../site/edits/store.js';

/** The folder of `bibsite serve`. cli/preview/editor-routes.ts is the other side. */
export function folderStore(root: string, token: string): Store {
  const ask = async <Reply>(action: string, body: object): Promise<Reply> => {
    const request = { method: 'POST', headers: { 'bibsite-token': token }, body: JSON.stringify(body) };
    const response = await fetch(new URL(action, root), request).catch(() =>
      refuseEdit('"bibsite serve" has stopped', 'start it again and reload this page, which keeps your changes'),
    );
    return response.ok ? response.json() : refuseEdit(await response.text());
  };
  return {
    async load(known) {
      const loaded = [...known].flatMap(([path, content]) =>
        content instanceof Uint8Array ? [[path, versionOf(content)]] : [],
      );
      const { files, ...others } = await ask<FolderListing>('load', { known: Object.fromEntries(loaded) });
      const contents = files.map(({ path, base64, ...unloaded }): [string, Content] => [
        path,
        base64 === undefined
          ? (versionOf(known.get(path)) === unloaded.version && known.get(path)) || unloaded
          : fromBase64(base64),
      ]);
      return { ...others, files: new Map(contents) };
    },
    read: async (path) => fromBase64(await ask('read', { path })),
    save: (files) =>
      ask('save', { files: files.map(({ content, ...file }) => ({ ...file, base64: content && toBase64(content) })) }),
    revision: () => ask('revision', {}),
  };
}
