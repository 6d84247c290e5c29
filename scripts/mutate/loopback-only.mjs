// Blocks connections to other hosts, since mutated code may bypass the tests' mock servers and call the real services.
import { Socket } from 'node:net';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];
const { connect } = Socket.prototype;

Socket.prototype.connect = function (...args) {
  const [target, hostAfterPort] = args.flat();
  const host = target?.host ?? (typeof hostAfterPort === 'string' ? hostAfterPort : 'localhost');
  if (LOOPBACK.includes(host)) return connect.apply(this, args);
  process.nextTick(() => this.destroy(Object.assign(new Error(`${host} is not loopback`), { code: 'ENOTFOUND' })));
  return this;
};
