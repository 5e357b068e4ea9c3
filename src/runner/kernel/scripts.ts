import { globalEval, realGlobal } from './natives.ts';
import { sourceUrl } from './stacks.ts';

/** A context's top-level `let`, `const` and `class`, which its later scripts can see. */
const lexicalScopes = new WeakMap<object, object>();

const evaluate = globalEval('(function(){return eval(arguments[0])})') as (
  this: object,
  code: string,
  context: object,
  lexical: object,
  share: (name: string, get: () => unknown, set: (value: unknown) => void) => void,
) => unknown;

/** Runs a classic script, whose declarations become the context's globals. */
export function runScript(code: string, context: object, file = 'evalmachine'): unknown {
  if (code === 'this') return context;
  if (/^\w+$/.test(code) && code in context) return Reflect.get(context, code);

  const lexical = lexicalScopes.get(context) ?? Object.create(null);
  lexicalScopes.set(context, lexical);
  let prologue = '';
  for (const [name, isFunction] of hoistedNames(code)) {
    if (!(name in context)) Reflect.set(context, name, undefined);
    if (isFunction) prologue += `this.${name}=${name};`;
  }
  for (const name of lexicalNames(code)) {
    prologue += `arguments[3]("${name}",()=>${name},$value$=>${name}=$value$);`;
  }
  const script = `with(arguments[1])with(arguments[2]){${prologue}void 0;\n${code}\n}${sourceUrl(file)}`;
  const before = Object.keys(realGlobal);
  try {
    return evaluate.call(context, script, context, lexical, (name, get, set) =>
      Object.defineProperty(lexical, name, { get, set, configurable: true }),
    );
  } finally {
    // An assignment to an undeclared name lands on the real global.
    for (const [name, value] of takeNewGlobals(before)) Reflect.set(context, name, value);
  }
}

/** Has the engine hoist the script's `var`s and functions, without running any of it. */
function hoistedNames(code: string): [name: string, isFunction: boolean][] {
  if (!/\b(var|function)\b/.test(code)) return [];
  const before = Object.keys(realGlobal);
  const saved = Object.getOwnPropertyDescriptors(realGlobal);
  try {
    globalEval(`throw 0;${code}`);
  } catch {
    // A syntax error is thrown again when the script runs.
  }
  const names = takeNewGlobals(before);
  // The script may have declared a function with a built-in's name.
  Object.defineProperties(realGlobal, saved);
  return names.map(([name, value]) => [name, typeof value === 'function']);
}

function takeNewGlobals(before: string[]): [string, unknown][] {
  const added = Object.entries(realGlobal).filter(([name]) => !before.includes(name));
  for (const [name] of added) Reflect.deleteProperty(realGlobal, name);
  return added;
}

/** A name is declared at the top level if declaring it once more is a syntax error. */
function lexicalNames(code: string): string[] {
  const matches = code.matchAll(/(?:^\s*|;\s*)(?:let|const|class)\s+([\w$]+)/gm);
  return [...new Set([...matches].map(([, name = '']) => name))].filter((name) => {
    try {
      Function(`let ${name};${code}`);
      return false;
    } catch {
      return true;
    }
  });
}
