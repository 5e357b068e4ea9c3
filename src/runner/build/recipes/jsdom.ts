import { inPackage, type OwnRecipe } from './parts.ts';

/** Looks each member up when it is used, so that the module is downloaded only then. */
const lazy = (load: string, known = '{}'): string =>
  `module.exports = new Proxy(Object.assign(function () {}, ${known}), {
    get: (known, key) => (key in known ? known : ${load})[key],
    apply: (_, self, args) => Reflect.apply(${load}, self, args),
    construct: (_, args) => Reflect.construct(${load}, args),
  });`;
/** The test file's own copy of a built-in, which is the one that nock patches. */
const lazyBuiltIn = (name: string): [string, string] => [
  name,
  lazy(`require('redgreen:built-in')('${name}')`),
];

const DOM_CLASSES = /living.generated.\w+\.js$/;
const NETWORK = "require('redgreen:built-in')('internal/jsdom-network')";

export const JSDOM: OwnRecipe = {
  file: 'bundles/jsdom.ts',
  stubs: {
    ...Object.fromEntries(['fs', 'http', 'os'].map(lazyBuiltIn)),
    canvas: "throw new Error('The canvas package is not installed.');",
    child_process: `exports.spawnSync = () => {
      throw new Error('The browser runner cannot make a synchronous XMLHttpRequest.');
    };`,
    'iconv-lite': 'iconv-lite.ts',
    'decimal.js': lazy("require('decimal')"),
    'selector-tags': 'selector-tags.ts',
    tr46: 'tr46.ts',
    tldts: 'tldts.ts',
    crypto: 'web-crypto.ts',
    ws: lazy(`${NETWORK}.WebSocket`, '{ CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 }'),
    '../helpers/http-request': lazy(`${NETWORK}.Request`),
    '../../living/helpers/http-request': lazy(`${NETWORK}.Request`),
    '../helpers/agent-factory': lazy(`${NETWORK}.agentFactory`),
    '../../living/helpers/agent-factory': lazy(`${NETWORK}.agentFactory`),
  },
  patches: [
    [
      inPackage('jsdom', 'lib/api.js'),
      'require("fs").promises',
      '{ readFile: (...args) => require("fs").promises.readFile(...args) }',
    ],
    [
      /helpers.style-rules\.js$/,
      'function matches(rule, element) {',
      `const { mayMatch } = require('selector-tags');
      function matches(rule, element) {
        const isDefault = rule.parentStyleSheet === parsedDefaultStyleSheet;
        if (isDefault && !mayMatch(rule.selectorText, element._localName)) return false;`,
    ],
    // The engine's messages name a class as it was written, so minifying must not rename it.
    [
      DOM_CLASSES,
      /^ {2}class (\w+)( extends [\w.]+) \{$([^]*?)^ {2}\}$/gm,
      'const $1 = { $1: class$2 {$3} }.$1;',
    ],
    // Under Jest these inherit another realm's `toString`, and so are named "[object Navigator]".
    [
      DOM_CLASSES,
      /^ {2}class (?!EventTarget\b)\w+ \{$/gm,
      '$& toString() { return Object.prototype.toString.call(this); }',
    ],
    [/XMLHttpRequest-impl\.js$/, /require\.resolve\b/g, 'String'],
    [/XMLHttpRequest-impl\.js$/, 'require("http").STATUS_CODES', 'require("http")'],
    [/XMLHttpRequest-impl\.js$/, 'HTTP_STATUS_CODES[', 'HTTP_STATUS_CODES.STATUS_CODES['],
  ],
};
