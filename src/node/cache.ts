import { appendFileSync, mkdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { attempt } from '../core/base/attempt.js';
import type { Cache } from '../site/host.js';
import { fileHash } from './file-hash.js';

/**
 * Stores results that can be made again, so a missing, damaged or unwritable file is no error. The first line of each
 * file is the hash of the rest, which shows whether the file is damaged.
 */
export class FolderCache implements Cache {
  constructor(private readonly folder?: string) {}

  read(kind: string, key: string): Buffer | undefined {
    const stored = attempt(() => readFileSync(this.pathOf(kind, key)), Buffer.alloc(0));
    const content = stored.subarray(stored.indexOf('\n') + 1);
    return stored.toString('latin1', 0, stored.indexOf('\n')) === fileHash(content) ? content : undefined;
  }

  readJson<T>(kind: string, key: string): T | undefined {
    const content = this.read(kind, key);
    return content && (JSON.parse(content.toString()) as T);
  }

  /** Returns whether the content was stored. */
  write(kind: string, key: string, content: string | Uint8Array): boolean {
    let temporary: string | undefined;
    try {
      const path = this.pathOf(kind, key);
      // Only the user may read the folder, because it may hold a copy of a private bibliography.
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      temporary = `${path}.${process.pid}`;
      writeFileSync(temporary, `${fileHash(content)}\n`);
      appendFileSync(temporary, content);
      renameSync(temporary, path);
      return true;
    } catch {
      // Removing the temporary file may fail for the same reason as writing it.
      attempt(() => temporary && unlinkSync(temporary), undefined);
      return false;
    }
  }

  private pathOf(kind: string, key: string): string {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    const folder = this.folder ?? resolve(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'bibsite');
    return join(folder, `${kind}-${fileHash(key)}`);
  }
}
