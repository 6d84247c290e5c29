// Mutated code may ignore the stand-in servers of the tests. It must not reach the real ones.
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
