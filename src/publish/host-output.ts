import type { Report } from '../base/diagnostic.js';
import type { SiteFile } from '../base/site-file.js';
import { filesBeside } from '../pages/page.js';
import type { Site } from '../pages/site.js';
import { readManifest } from './manifest.js';
import { Publisher } from './publisher.js';

/** Our share of a host's output folder. Eleventy writes the pages, and we add what belongs to them. */
export class HostOutput {
  private readonly rendered = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly report: Report,
  ) {}

  /** Notes a page on its way to Eleventy. */
  readonly take = ({ path, content }: SiteFile): string => {
    this.rendered.add(path);
    return String(content);
  };

  /** Call it when Eleventy has written. `beforeChange` is the last chance to refuse, by throwing. */
  async complete(folder: string, beforeChange: () => void): Promise<void> {
    const { site, rendered, report } = this;
    const publisher = await Publisher.open(folder, report);
    const search = site.startSearch();
    try {
      // The manifest lists the pages too, so that they go when their entries do.
      for (const path of rendered) publisher.adopt(path);
      for (const page of site.pages) for (const file of filesBeside(page.data())) publisher.add(file);
      for (const part of [...site.fileParts(), ...search.parts])
        for (const file of await part.files()) publisher.add(file);
      // Under --ignore-initial and --incremental, Eleventy skips pages. They and their attachments must stay.
      if (rendered.size < site.pages.length + site.markdownPages.length) {
        const added = new Set(publisher.paths);
        for (const path of readManifest(folder, report).keys()) if (!added.has(path)) publisher.adopt(path);
      }
      publisher.commit(beforeChange);
    } finally {
      publisher.close();
      await search.close();
    }
  }
}
