module.exports = { test: (v) => v?.pence !== undefined, serialize: (v) => `£${v.pence / 100}` };
