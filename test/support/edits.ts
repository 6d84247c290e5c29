import { ACTIONS } from '../../src/browser/editor/worker/actions.js';
import { MemoryDisk } from '../../src/browser/editor/worker/memory-disk.js';
import { configTextIn } from '../../src/site/edits/edit.js';
import { EditHistory } from '../../src/site/edits/edit-history.js';
import { valuesIn } from '../../src/site/edits/yaml-text.js';
import { loadCatalog } from '../../src/site/load/catalog.js';
import { optionsInConfig, workspaceOn } from '../../src/site/load/workspace.js';

export const CONFIG = 'bibsite.config.yaml';

export const filesOf = (texts) => new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));

export const textsOf = (files) =>
  Object.fromEntries([...files].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));

export const chosenFile = (path, content) => ({ path, file: new Blob([content]) });

/** What the editor's actions need of a build, without a browser. */
export async function buildOf(files) {
  const configText = configTextIn(files, CONFIG);
  const host = { disk: new MemoryDisk(files, {}), thisMonth: () => '2025-01' };
  const workspace = workspaceOn(host, { options: optionsInConfig(configText, CONFIG), home: '/site', configText });
  const catalog = await loadCatalog(workspace, { tidy: true });
  const warnings = workspace.problems.all.filter(({ severity }) => severity === 'warning').map(({ code }) => code);
  return { files, values: valuesIn(configText, CONFIG), workspace, catalog, warnings };
}

export const withAction = async (history, [name, ...args]) =>
  history.with(await ACTIONS[name](await buildOf(history.files), ...args));

/** The site after these actions, each given as its name and arguments. */
export async function edited(texts, ...actions) {
  let history = new EditHistory(CONFIG, filesOf(texts));
  for (const action of actions) history = await withAction(history, action);
  const build = await buildOf(history.files);
  const work = (id) => build.catalog.library.publications.find((one) => one.id === id);
  return {
    ...build,
    history,
    work,
    config: configTextIn(history.files, CONFIG),
    labels: history.edits.map(({ label }) => label),
  };
}
