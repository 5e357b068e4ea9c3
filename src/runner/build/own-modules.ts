import { createRequire } from 'node:module';
import path from 'node:path';
import { CORE_MODULES } from '../core-modules/index.ts';
import { FRAMEWORK_PATH } from '../manifest.ts';
import { NODE_MODULES } from '../node/modules.ts';
import {
  builtInId,
  bundle,
  reexport,
  RUNNER_SOURCE,
  type Bundle,
  type Patch,
  type Recipe,
} from './bundle.ts';

type OwnRecipe = Pick<Recipe, 'stubs' | 'patches' | 'options'> & {
  file: string;
  /** Its default export is the module. */
  isDefault?: boolean;
  /** Packages that the session lends it. */
  borrows?: string[];
};

const KERNEL = path.join(RUNNER_SOURCE, 'kernel');
const EMPTY = 'module.exports = {};';
const NO_COLOUR = 'module.exports = { stdout: false, stderr: false };';
const inPackage = (name: string, file = 'build/index.js'): RegExp =>
  new RegExp(`${name}/${file}$`.replaceAll('/', '[\\\\/]'));

const packageFolder = (name: string): string =>
  path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
/** The copy of a package or file that the named package itself would load. */
const asSeenBy = (name: string, specifier: string): string => {
  const file = createRequire(path.join(packageFolder(name), 'index.js')).resolve(specifier);
  return reexport(file);
};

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

const SESSION: OwnRecipe = {
  file: 'session/run-job.ts',
  stubs: {
    '@jest/transform': 'jest-transform.ts',
    'ci-info': EMPTY,
    'color-convert': 'module.exports = { rgb: {}, ansi16: {}, ansi256: {} };',
    'cjs-module-lexer': EMPTY,
    'collect-v8-coverage': EMPTY,
    'es-module-lexer': 'module-lexer.ts',
    glob: 'glob.ts',
    'graceful-fs': 'graceful-fs.ts',
    'jest-haste-map': EMPTY,
    'jest-snapshot': EMPTY,
    'jest-validate': 'exports.logValidationWarning = () => {};',
    'supports-color': NO_COLOUR,
    'unrs-resolver': 'unrs-resolver.ts',
    fs: EMPTY,
    os: EMPTY,
  },
  patches: [
    [
      inPackage('jest-circus', 'build/runner.js'),
      "require.resolve('./jestAdapterInit')",
      `'${FRAMEWORK_PATH}'`,
    ],
    // Results are reduced to text at once, so a copy of every thrown value would be wasted.
    [
      inPackage('jest-circus', 'build/runner.js'),
      '(0, _jestUtil.deepCyclicCopy)(results',
      '(same => same)(results',
    ],
    // The proxy only serves Jest's clean-up of globals, and would slow every look-up.
    [inPackage('jest-environment-node'), 'this._globalProxy.proxy()', 'this._globalProxy.global'],
    [
      inPackage('jest-runtime'),
      'coreModule = require(moduleName)',
      "coreModule = require('redgreen:built-in')(moduleName)",
    ],
    // Built-ins are shared here, so a spy on `Array.prototype.push` would call itself for ever.
    [inPackage('jest-mock'), /(mockState\.\w+)\.push\((.+)\);/g, '$1[$1.length] = $2;'],
    // Fake timers would patch Node's own modules, which Jest's sandbox keeps them from doing.
    [/fake-timers-src\.js$/, /require\("timers(\/promises)?"\)/g, 'undefined'],
  ],
};

const FRAMEWORK: OwnRecipe = {
  file: 'bundles/framework.ts',
  borrows: ['@babel/code-frame', 'chalk', 'graceful-fs', 'picomatch', 'stack-utils'],
  stubs: {
    'jest-circus/adapter-init': asSeenBy('jest-circus', './build/jestAdapterInit.js'),
    '@jest/transform': EMPTY,
    'ci-info': EMPTY,
    // Each of Jest's packages has its own copy of the same version.
    'pretty-format': asSeenBy('jest-circus', 'pretty-format'),
    fs: EMPTY,
  },
  patches: [
    [
      inPackage('jest-circus', 'build/jestAdapterInit.js'),
      "require.resolve('jest-each')",
      `'${FRAMEWORK_PATH}'`,
    ],
    [
      inPackage('jest-snapshot'),
      /require\(require\.resolve\(([^,]+), \{[^}]*\}\)\)/g,
      "require('compiler').packages[$1]",
    ],
    [inPackage('jest-snapshot'), /require\.resolve\(/g, 'String('],
  ],
};

const DOM_CLASSES = /living.generated.\w+\.js$/;
const NETWORK = "require('redgreen:built-in')('internal/jsdom-network')";

const JSDOM: OwnRecipe = {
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

const COMPILER: OwnRecipe = {
  file: 'compiler/compiler.ts',
  options: {
    platform: 'browser',
    mainFields: ['browser', 'main'],
    conditions: [],
    keepNames: false,
  },
  stubs: {
    '@babel/helper-create-class-features-plugin': asSeenBy(
      '@babel/helper-create-class-features-plugin',
      './lib/misc.js',
    ),
    '@babel/compat-data/plugins': EMPTY,
    browserslist: 'module.exports = () => [];',
    fs: EMPTY,
    'supports-color': NO_COLOUR,
  },
  patches: [
    // A `jest.mock` factory may use Node's globals, and this worker lacks those of the network.
    [
      inPackage('babel-plugin-jest-hoist'),
      '...Object.getOwnPropertyNames(globalThis)',
      "$&, 'fetch', 'FormData', 'Headers', 'Request', 'Response', 'WebSocket'",
    ],
    // No plugin of ours turns these on.
    [
      inPackage('@babel/parser', 'lib/index.js'),
      /^var (flow|estree) = superClass => class [^]*?^\};$/gm,
      'var $1;',
    ],
    // Helpers for syntax that current engines have, and that our plugins therefore leave alone.
    [
      /helpers-generated\.js$/,
      /^ {2}(\w*([cC]lass|Decs|[aA]sync|[rR]egenerator|wrap|[dD]ecorate)\w*): helper\([^]*?^ {2}\}\),?$/gm,
      '',
    ],
  ],
};

const OWN: Record<string, OwnRecipe> = {
  session: SESSION,
  framework: FRAMEWORK,
  jsdom: JSDOM,
  // Counted as a built-in, so that it uses each test file's own `http`.
  'node:internal/jsdom-network': {
    file: 'bundles/jsdom-network.ts',
    stubs: { 'jsdom-ws': asSeenBy('jsdom', 'ws'), 'supports-color': NO_COLOUR },
  },
  // jsdom needs it only for the steps of number and date inputs.
  decimal: { file: 'bundles/decimal.ts', isDefault: true },
  compiler: COMPILER,
  istanbul: {
    file: 'compiler/istanbul.ts',
    isDefault: true,
    stubs: { '@babel/core': "module.exports = require('compiler').babel;", crypto: 'hash.ts' },
  },
};
const BY_ID = /^(redgreen:|compiler$|decimal$)/;

const BUILT_IN_PATCHES: Record<string, Patch[]> = {
  // The wording of today's Node.
  stream: [
    [
      /streams.(read|writ)able\.js$/,
      "'Buffer', 'Uint8Array']",
      "'Buffer', 'TypedArray', 'DataView']",
    ],
  ],
  'internal/fetch': [
    // A global that cannot be removed would cost a worker for each test file.
    [/undici.lib.global\.js$/, 'configurable: false', 'configurable: true'],
    // A browser's error for cancelling a locked stream has no code.
    [/fetch.index\.js$/, "err.code === 'ERR_INVALID_STATE'", "err.name === 'TypeError'"],
  ],
};

function builtIns(folder: string, files: Record<string, string>): [string, OwnRecipe][] {
  return Object.entries(files).map(([name, file]) => [
    `node:${name}`,
    {
      file: `${folder}/${file}`,
      isDefault: true,
      patches: BUILT_IN_PATCHES[name],
      options: { conditions: [], define: { __UNDICI_IS_NODE__: 'true' } },
    },
  ]);
}

async function bundleOwn(id: string, recipe: OwnRecipe): Promise<Bundle> {
  const { code, externals } = await bundle({
    ...recipe,
    entry: `module.exports = require('./${recipe.file}')${recipe.isDefault ? '.default' : ''};`,
    resolveDir: RUNNER_SOURCE,
    external(specifier) {
      if (path.dirname(specifier) === KERNEL) return `kernel/${path.basename(specifier, '.ts')}`;
      if (recipe.borrows?.includes(specifier)) return `lent:${specifier}`;
      return BY_ID.test(specifier) ? specifier : builtInId(specifier);
    },
  });
  return { id, code, imports: externals.filter((name) => name.startsWith('node:')) };
}

/** Everything but the kernel and the libraries. */
export function bundleOwnModules(): Promise<Bundle[]> {
  const recipes = [
    ...Object.entries(OWN),
    ...builtIns('node', NODE_MODULES),
    ...builtIns('core-modules', CORE_MODULES),
  ];
  return Promise.all(recipes.map(([id, recipe]) => bundleOwn(id, recipe)));
}

export async function bundleKernel(): Promise<string> {
  const { code } = await bundle({
    entry: "import './kernel/worker.ts';",
    resolveDir: RUNNER_SOURCE,
    external: () => undefined,
    options: { format: 'iife', banner: { js: '"use strict";' } },
  });
  return code;
}
