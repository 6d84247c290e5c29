// Loaded into a build with `node --require`. Writes the names in each template's data to the file TEMPLATE_DATA_FILE.
const { writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { basename } = require('node:path');
const { isMainThread } = require('node:worker_threads');

const { Template, runtime } = createRequire(process.argv[1] ?? __filename)('nunjucks');
const DEEPEST = 5;
const names = new Set();

/** `{ entry: { links: [{ href }] } }` gives `entry`, `entry.links` and `entry.links.href`. */
function record(value, prefix, depth) {
  if (typeof value !== 'object' || !value || value instanceof runtime.SafeString || depth > DEEPEST) return;
  if (Array.isArray(value)) {
    for (const item of value) record(item, prefix, depth);
    return;
  }
  for (const [key, inner] of Object.entries(value)) {
    names.add(prefix + key);
    // The keys of `fields` are the user's.
    if (key !== 'fields') record(inner, `${prefix}${key}.`, depth + 1);
  }
}

const { render } = Template.prototype;
Template.prototype.render = function (data, ...rest) {
  // An included template gets further arguments, and the data of the template around it.
  if (!rest.length && this.path?.endsWith('.njk')) record(data, `${basename(this.path)}: `, 1);
  return render.call(this, data, ...rest);
};

if (isMainThread) process.on('exit', () => writeFileSync(process.env.TEMPLATE_DATA_FILE, JSON.stringify([...names])));
