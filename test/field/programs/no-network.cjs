// Preloaded into published programs, since not every update check has a switch. Local sockets, which are files, stay.
const { Socket } = require('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function offline(...args) {
  const [first] = args.flat();
  if (typeof first === 'string' || first.path) return connect.apply(this, args);
  if (process.env.ATTEMPTS) require('node:fs').appendFileSync(process.env.ATTEMPTS, `${first.host ?? first}\n`);
  setImmediate(() => this.destroy(Object.assign(new Error('The tests are offline'), { code: 'ENOTFOUND' })));
  // As while it connects, so that what is written waits.
  return Object.assign(this, { connecting: true });
};
