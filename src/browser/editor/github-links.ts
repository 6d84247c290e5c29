import { joinRoute } from '../../core/base/paths.js';
import { encodePath } from '../../core/text/url.js';
import type { EditorSettings } from '../../site/pages/files/editor.js';

// Addresses of pages on github.com. GitHub documents only those for a new repository and a new token, so each step that uses
// another one also says which buttons lead there.

export type Repository = NonNullable<EditorSettings['repository']>;

export const pathInRepository = ({ folder }: Pick<Repository, 'folder'>, path: string): string =>
  joinRoute(folder, path);

/** A longer address is refused. */
const LONGEST_ADDRESS = 8000;

export const pageOf = ({ name }: Pick<Repository, 'name'>, page: string): string =>
  `https://github.com/${name}/${page}`;

export const filePage = (repository: Repository, action: 'edit' | 'upload' | 'delete', path: string): string =>
  pageOf(repository, `${action}/${encodePath(joinRoute(repository.branch, pathInRepository(repository, path)))}`);

/** The page for a new file, with its text filled in if the address has room for that. */
export function newFilePage(repository: Repository, path: string, text: string): string {
  const empty = pageOf(
    repository,
    `new/${encodePath(repository.branch)}?${new URLSearchParams({ filename: pathInRepository(repository, path) })}`,
  );
  const filled = `${empty}&value=${encodeURIComponent(text)}`;
  return filled.length > LONGEST_ADDRESS ? empty : filled;
}

export function tokenPage({ name }: Repository): string {
  const [owner = ''] = name.split('/');
  const settings = {
    name: 'bibsite editor',
    description: `Saves changes to ${name}`,
    target_name: owner,
    expires_in: '30',
    contents: 'write',
  };
  return `https://github.com/settings/personal-access-tokens/new?${new URLSearchParams(settings)}`;
}
