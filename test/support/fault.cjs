// Preloaded into the command, to count its changes to the disk. FAULT="count" prints how many it makes, and which of
// them is the first rename. "kill 3 7" copies the site to at-3 as a kill at the third change would leave it, and kills
// the command at the seventh. "full 7" fills the disk there, and "SIGINT 7" sends that signal.
const fs = require('node:fs');
const { execFileSync } = require('node:child_process');
const { syncBuiltinESMExports } = require('node:module');

const [kind, ...steps] = process.env.FAULT.split(' ');
let changes = 0;
let firstRename;

for (const name of ['writeFileSync', 'mkdirSync', 'renameSync', 'unlinkSync', 'rmdirSync']) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!String(path).includes('_site')) return real(path, ...rest);
    if (++changes && name === 'renameSync') firstRename ??= changes;
    if (steps.includes(String(changes))) {
      if (name === 'writeFileSync') real(path, rest[0].slice(0, 10));
      if (kind === 'full') throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      if (String(changes) === steps.at(-1)) process.kill(process.pid, kind === 'kill' ? 'SIGKILL' : kind);
      else execFileSync('cp', ['-a', '_site', `at-${changes}`]);
    }
    return real(path, ...rest);
  };
}
syncBuiltinESMExports();
if (kind === 'count') process.on('exit', () => console.log(JSON.stringify({ changes, firstRename })));
