import fs from 'node:fs';
import path from 'node:path';

const folder = path.relative(process.cwd(), path.join(__dirname, 'rides'));

beforeAll(() => {
  fs.mkdirSync(`${folder}/may`, { recursive: true });
  fs.writeFileSync(`${folder}/may/1.csv`, 'B-1\r\nB-2\n');
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

test('an open file is read line by line', async () => {
  const file = await fs.promises.open(`${folder}/may/1.csv`);
  const lines = [];
  for await (const line of file.readLines()) lines.push(line);
  expect(lines).toEqual(['B-1', 'B-2']);
});

describe.each([
  ['readdirSync', fs.readdirSync],
  ['promises.readdir', fs.promises.readdir],
  ['readdir', (...args) => new Promise((done) => fs.readdir(...args, (_, found) => done(found)))],
])('%s', (_name, list) => {
  const parents = async (from, recursive) =>
    (await list(from, { withFileTypes: true, recursive })).map((entry) => entry.parentPath).sort();

  test('names a parent as the caller did', async () => {
    expect(await parents(folder)).toEqual([folder]);
    expect(await parents(`./${folder}`)).toEqual([`./${folder}`]);
    expect(await parents(folder, true)).toEqual([folder, `${folder}/may`]);
    expect(await parents(path.resolve(folder))).toEqual([path.resolve(folder)]);
  });
});
