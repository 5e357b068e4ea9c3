const fs = require('fs');
const promises = require('fs/promises');
const os = require('os');
const path = require('path');
const readline = require('readline');
const { pipeline } = require('stream/promises');
const util = require('util');
const probe = require('./probe');

let folder;
const at = (name) => path.join(folder, name);
beforeEach(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'probe-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

probe({
  'a project file': () => [fs.readFileSync('jest.config.js', 'utf8'), fs.existsSync(__filename)],
  'a missing file': () => fs.readFileSync('nowhere.txt'),
  'a missing file, promised': () => promises.readFile('no/where.txt'),
  'fields of an error': () => promises.stat('nowhere').catch((error) => ({ ...error })),
  'a missing folder': () => fs.readdirSync('nowhere'),
  'writing into a missing folder': () => fs.writeFileSync('no/where.txt', ''),
  'removing a missing file': () => fs.unlinkSync('nowhere'),
  'renaming a missing file': () => fs.renameSync('nowhere', 'elsewhere'),
  'access to a missing file': () => promises.access('nowhere'),
  'reading a folder': () => fs.readFileSync('__snapshots__'),
  'making a folder twice': () => fs.mkdirSync('__snapshots__'),
  'an exclusive write': () => fs.writeFileSync('probe.js', '', { flag: 'wx' }),
  'an undefined path': () => fs.readFileSync(undefined),
  'writing an object': () => fs.writeFileSync(at('a'), { a: 1 }),
  'write, append, copy, list': async () => {
    await promises.mkdir(at('a/b'), { recursive: true });
    await promises.writeFile(at('a/log'), 'one');
    await fs.promises.appendFile(at('a/log'), ' two');
    await promises.cp(at('a'), at('c'), { recursive: true });
    const entries = fs.readdirSync(at('c'), { withFileTypes: true });
    return [
      entries.map((entry) => [entry.name, entry.isDirectory()]),
      fs.readdirSync(folder, { recursive: true }).sort(),
      fs.readFileSync(at('c/log')),
      fs.statSync(at('c/log')).size,
    ];
  },
  'callbacks come after promises': async () => {
    const order = [];
    const read = new Promise((done) => fs.readFile(__filename, () => done(order.push('callback'))));
    const promised = promises.readFile(__filename).then(() => order.push('callback'));
    for (let turn = 0; turn < 50; turn++) await null;
    order.push('microtasks');
    await Promise.all([read, promised]);
    return order;
  },
  promisify: () =>
    Promise.all([
      util.promisify(fs.exists)('probe.js'),
      util.promisify(fs.readFile)('jest.config.js', 'utf8'),
    ]),
  'a file handle': async () => {
    const handle = await promises.open(at('a'), 'w+');
    await handle.write('abc');
    const { size } = await handle.stat();
    await handle.close();
    return size;
  },
  'streams and lines': async () => {
    await pipeline(['one\r\ntw', 'o\nthree'], fs.createWriteStream(at('a')));
    const lines = [];
    for await (const line of readline.createInterface({ input: fs.createReadStream(at('a')) }))
      lines.push(line);
    return [lines, fs.createReadStream(__filename).destroy() instanceof require('stream').Readable];
  },
  'a stream of a missing file': () => fs.createReadStream('nowhere').toArray(),
  spies: async () => {
    jest.spyOn(fs, 'readFileSync').mockReturnValueOnce('sync');
    jest.spyOn(fs.promises, 'readFile').mockResolvedValueOnce('promised');
    const results = [require('node:fs').readFileSync('x'), await promises.readFile('x')];
    jest.restoreAllMocks();
    return results;
  },
});
