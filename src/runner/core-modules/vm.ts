import { createContext, isContext, precompile, type ModuleFunction } from '../kernel/contexts.ts';
import { innerFunction, lasting, standIns, type Require } from '../kernel/modules.ts';
import { outerGlobal } from '../kernel/outer-scope.ts';
import { runScript } from '../kernel/scripts.ts';
import { TABLE_PREFIX } from '../manifest.ts';

type Options = string | { filename?: string };

const fileIn = (options?: Options): string | undefined =>
  typeof options === 'string' ? options : options?.filename;
const thisContext = (): object => createContext(Object.create(outerGlobal));

function runInContext(code: string, context: object, options?: Options): unknown {
  if (isContext(context)) return runScript(code, context, fileIn(options));
  throw new TypeError('The "contextifiedObject" argument must be an vm.Context.');
}

function compileFunction(
  code: string,
  parameters: string[] = [],
  { filename = '', parsingContext = thisContext() } = {},
): ModuleFunction {
  const standIn = standIns.get(filename);
  if (!standIn) return precompile(code, parameters, filename, false)(parsingContext);

  const { id, member } = standIn;
  return function (this: unknown, ...args: unknown[]) {
    const module = args[0] as { exports: Record<string, () => unknown> };
    const require = new Proxy(args[2] as Require, {
      apply: (load, _, [name]) => (String(name).startsWith(TABLE_PREFIX) ? lasting : load)(name),
    });
    if (id.startsWith('npm:')) innerFunction(id)(parsingContext).apply(this, args.with(2, require));
    // Jest's framework keeps to its own built-ins, whatever a test mocks.
    else if (id === 'framework')
      innerFunction(id)(parsingContext)(module, module.exports, lasting, ...args.slice(3));
    else module.exports = lasting(id);
    if (member) Reflect.set(module, 'exports', module.exports[member]?.());
  };
}

class Script {
  #code: string;
  #options?: Options;

  constructor(code: string, options?: Options) {
    // Throws now if it does not parse.
    Function(code);
    this.#code = code;
    this.#options = options;
  }
  runInContext(context: object): unknown {
    return runInContext(this.#code, context, this.#options);
  }
  runInNewContext(context = {}): unknown {
    return this.runInContext(createContext(context));
  }
  runInThisContext(): unknown {
    return this.runInContext(thisContext());
  }
}

export default {
  Script,
  compileFunction,
  isContext,
  runInContext,
  createContext: (context = {}): object => createContext(context),
  runInNewContext: (code: string, context = {}, options?: Options): unknown =>
    runInContext(code, createContext(context), options),
  runInThisContext: (code: string, options?: Options): unknown =>
    runInContext(code, thisContext(), options),
};
