import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIBRARIES } from '../../../src/runner/build/libraries.ts';
import { outcomes, useRunner } from './support.ts';

const run = useRunner();
/** In two parts, or Vitest would take it as meant for this file. */
const IN_JSDOM = '/** @jest-' + 'environment jsdom */';

describe.for(['node', 'jsdom'] as const)(
  'under %s, the next file and run do not see',
  (environment) => {
    const cases: [string, spoil: string, look: string][] = [
      ['a global', 'globalThis.left = 1;', "typeof left === 'undefined'"],
      ['an undeclared name', "Function('left = 1')();", "typeof left === 'undefined'"],
      [
        'an added method',
        'Array.prototype.left = Object.prototype.right = 1;',
        '![].left && !{}.right',
      ],
      [
        'a replaced method',
        'Math.max = String.prototype.at = () => 0;',
        "Math.max(2) === 2 && 'a'.at(0) === 'a'",
      ],
      ['a deleted method', 'delete Array.prototype.findLast;', '[].findLast'],
      ['a frozen prototype', 'Object.freeze(Set.prototype);', '!Object.isFrozen(Set.prototype)'],
      ['a locked property', "Object.defineProperty(Date, 'left', { value: 1 });", '!Date.left'],
      ['an iterator', 'Object.getPrototypeOf([].keys()).left = 1;', '![].keys().left'],
      ['fake timers', 'jest.useFakeTimers({ now: 0 });', 'Date.now() > 1e12'],
      [
        'a running timer',
        'setInterval(() => { Math.left = 1; }, 1);',
        '(await new Promise((wake) => setTimeout(wake, 5)), !Math.left)',
      ],
      [
        'a changed built-in',
        "require('path').join = null; Buffer.left = 1;",
        "require('path').join && !Buffer.left",
      ],
      ['a changed library', "require('lodash').chunk = null;", "require('lodash').chunk"],
      ['the environment', "process.env.LEFT = '1';", '!process.env.LEFT'],
      ['a matcher', 'expect.extend({ left() {} });', '!expect.left'],
    ];
    if (environment === 'jsdom') {
      cases.push(
        [
          'storage',
          "localStorage.left = '1'; document.cookie = 'a=1';",
          '!localStorage.length && !document.cookie',
        ],
        [
          'DOM classes',
          'Element.prototype.left = CSSStyleDeclaration.prototype.odd = 1;',
          '!document.body.left && !document.body.style.odd',
        ],
      );
    }
    test.for(cases)('%s', async ([, spoil, look]) => {
      const looking = `test('b', async () => expect(${look}).toBeTruthy());`;
      const files = { 'a.test.js': `test('a', () => { ${spoil} });`, 'b.test.js': looking };
      expect(outcomes(await run(files, { environment }))).toEqual(['passed', 'passed']);
      expect(outcomes(await run(looking, { environment }))).toEqual(['passed']);
    });
  },
);

test('no library, and no fetch, spoils its worker for the next file', async () => {
  const born = "test('a', () => console.log(performance.timeOrigin));";
  const loads = LIBRARIES.map((name) => `require('${name.replace('*', 'chunk')}');`).join('');
  const result = await run({
    'a.test.js': `${loads} new Response('a'); ${born}`,
    'b.test.js': born,
  });
  expect(outcomes(result)).toEqual(['passed', 'passed']);
  const [first, second] = result.files.map((file) => file.console.at(-1)!.message);
  expect(second).toBe(first);
});

test('a written file lasts for its run, as on a disk, and no longer', async () => {
  const exists = (answer: boolean) =>
    `test('b', () => expect(require('fs').existsSync('left')).toBe(${answer}));`;
  const writes = "test('a', () => require('fs').writeFileSync('left', ''));";
  expect(outcomes(await run({ 'a.test.js': writes, 'b.test.js': exists(true) }))).toEqual([
    'passed',
    'passed',
  ]);
  expect(outcomes(await run(exists(false)))).toEqual(['passed']);
});

test("the worker's real global offers no storage, network or way to the page", async () => {
  const names =
    'fetch XMLHttpRequest WebSocket importScripts postMessage indexedDB caches localStorage navigator Worker parent';
  const result = await run(`test('a', () => {
    const real = (() => {}).constructor('return this')();
    expect(real).not.toBe(globalThis);
    expect('${names}'.split(' ').filter((name) => real[name] !== undefined)).toEqual([]);
  });`);
  expect(outcomes(result)).toEqual(['passed']);
});

test('no request reaches a server on loopback', async () => {
  let connections = 0;
  const server = createServer((_, response) =>
    response.setHeader('access-control-allow-origin', '*').end(),
  );
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const fails = (attempt: string) => `test('a', () => expect(${attempt}).rejects.toBeDefined());`;
  const result = await run({
    'node.test.js': [
      `fetch('${url}')`,
      `new Promise((yes, no) => require('http').get('${url}', yes).on('error', no))`,
      // The browser's own import(), which Babel does not see.
      `(() => {}).constructor('return import("${url}")')()`,
    ]
      .map(fails)
      .join('\n'),
    'page.test.js': `${IN_JSDOM}\n${fails(`new Promise((onload, onerror) => {
      const request = Object.assign(new XMLHttpRequest(), { onload, onerror });
      request.open('GET', '${url}');
      request.send();
    })`)}`,
  });
  expect(outcomes(result)).toEqual(['passed', 'passed', 'passed', 'passed']);
  expect(connections).toBe(0);
  await fetch(url);
  expect(connections).toBe(1);
});
