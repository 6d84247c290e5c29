import { codeOf } from '../core/base/diagnostic.js';
import { main } from './main.js';

// As in `bibsite render | head`.
process.stdout.on('error', (thrown) => {
  if (codeOf(thrown) !== 'EPIPE')
    process.stderr.write(`bibsite: error: the output cannot be written (${codeOf(thrown)}) [cannot-write]\n`);
  process.exit(codeOf(thrown) === 'EPIPE' ? 0 : 1);
});

// A run that ends without a status has failed.
process.exitCode = 1;
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
