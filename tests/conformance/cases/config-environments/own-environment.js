const { TestEnvironment } = require('jest-environment-node');
module.exports = class extends TestEnvironment {
  async setup() { await super.setup(); Object.assign(this.global, { marker: 'set up', seen: [] }); }
  handleTestEvent(event) { if (event.name === 'test_start') this.global.seen.push(event.test.name); }
};
