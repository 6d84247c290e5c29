import { codeOf } from '../core/base/diagnostic.js';
import { main } from './main.js';

// EPIPE is not an error: the reader has stopped reading, as in `bibsite render | head`.
process.stdout.on('error', (thrown) => {
  if (codeOf(thrown) !== 'EPIPE')
    process.stderr.write(`bibsite: error: the output cannot be written (${codeOf(thrown)}) [cannot-write]\n`);
  process.exit(codeOf(thrown) === 'EPIPE' ? 0 : 1);
});

// If the process ends before `main` returns a status, report a failure.
process.exitCode = 1;
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
