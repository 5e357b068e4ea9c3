jest.mock('child_process').mock('crypto').mock('dns').mock('fs').mock('fs/promises');
jest.mock('http').mock('https').mock('net').mock('os').mock('readline').mock('worker_threads');

test.each([
  ['child_process', 'execSync'],
  ['child_process', 'spawn'],
  ['crypto', 'randomUUID'],
  ['crypto', 'createCipheriv'],
  ['dns', 'resolve4'],
  ['fs', 'createReadStream'],
  ['fs', 'watch'],
  ['fs/promises', 'writeFile'],
  ['http', 'get'],
  ['https', 'request'],
  ['net', 'createServer'],
  ['os', 'homedir'],
  ['readline', 'createInterface'],
  ['worker_threads', 'Worker'],
])('%s.%s is mocked', (name, member) => {
  require(name)[member].mockReturnValue('fake');
  expect(require(name)[member]()).toBe('fake');
});

test('methods are mocked, but not what a getter returns', () => {
  expect(jest.isMockFunction(new (require('net').Socket)().connect)).toBe(true);
  expect(require('fs').promises).toBeUndefined();
});
