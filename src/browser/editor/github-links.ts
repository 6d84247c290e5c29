import { joinRoute } from '../../core/base/paths.js';
import { encodePath } from '../../core/text/url.js';
import type { EditorSettings } from '../../site/pages/files/editor.js';

// Addresses of pages on github.com. GitHub documents only the addresses for a new repository and a new token. The
// others could change, so the editor's instructions also name the buttons that lead to those pages.

export type Repository = NonNullable<EditorSettings['repository']>;

export const pathInRepository = ({ folder }: Pick<Repository, 'folder'>, path: string): string =>
  joinRoute(folder, path);

/** GitHub refuses an address that is much longer than this. */
const LONGEST_ADDRESS = 8000;

export const pageOf = ({ name }: Pick<Repository, 'name'>, page: string): string =>
  `https://github.com/${name}/${page}`;

export const filePage = (repository: Repository, action: 'edit' | 'upload' | 'delete', path: string): string =>
  pageOf(repository, `${action}/${encodePath(joinRoute(repository.branch, pathInRepository(repository, path)))}`);

/** The page that creates a file. The file's text is filled in, unless that would make the address too long. */
export function newFilePage(repository: Repository, path: string, text: string): string {
  const empty = pageOf(
    repository,
    `new/${encodePath(repository.branch)}?${new URLSearchParams({ filename: pathInRepository(repository, path) })}`,
  );
  const filled = `${empty}&value=${encodeURIComponent(text)}`;
  return filled.length > LONGEST_ADDRESS ? empty : filled;
}

/** The page that creates a fine-grained token, with its settings filled in. The address cannot select the repository. */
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
