import { defineHidden } from './natives.ts';

export interface CallSite {
  getScriptNameOrSourceURL(): string | null | undefined;
  getFunctionName(): string | null;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

/** Firefox and Safari write a frame as `name@file:line:column`. */
function parseSites(stack: string): CallSite[] {
  return [...stack.matchAll(/^(?:async\*)?(.*?)@(.*):(\d+):(\d+)$/gm)].map(
    ([text, name = '', file, line, column]) => ({
      getScriptNameOrSourceURL: () => file,
      getFileName: () => file,
      getFunctionName: () => (/^[\w$.]+$/.test(name) ? name : null),
      getLineNumber: () => Number(line),
      getColumnNumber: () => Number(column),
      getMethodName: () => null,
      getTypeName: () => null,
      getThis: () => undefined,
      getEvalOrigin: () => undefined,
      isEval: () => false,
      isNative: () => false,
      toString: () => text,
    }),
  );
}

/** Like V8, formats a stack when it is first read, with `Error.prepareStackTrace`. */
function lazyStack(rawOf: (target: object) => string): PropertyDescriptor {
  const keep = (target: object, value: unknown): unknown => {
    Reflect.defineProperty(target, 'stack', { value, writable: true, configurable: true });
    return value;
  };
  return {
    configurable: true,
    get(this: Error) {
      const raw = rawOf(this);
      if (!raw && Object.hasOwn(this, 'constructor')) return undefined;
      const sites = parseSites(raw).slice(0, Error.stackTraceLimit);
      const prepare = Error.prepareStackTrace as
        ((error: Error, sites: CallSite[]) => unknown) | null;
      return keep(this, prepare ? prepare(this, sites) : `${this.name}: ${this.message}`);
    },
    set(this: object, value: unknown) {
      keep(this, value);
    },
  };
}

/** Jest and many libraries read V8's stacks, whose first line is the message. */
export function imitateV8Stacks(): void {
  if (new Error('probe').stack?.startsWith('Error: probe')) return;
  const readStack = Object.getOwnPropertyDescriptor(Error.prototype, 'stack')?.get;
  const captureNatively = Error.captureStackTrace as typeof Error.captureStackTrace | undefined;
  if (readStack) {
    const stack = lazyStack((error) => {
      try {
        return readStack.call(error);
      } catch {
        return '';
      }
    });
    Object.defineProperty(Error.prototype, 'stack', stack);
  }
  const capture = (target: object, above?: (...args: never[]) => unknown): void => {
    const holder = { stack: '' };
    if (captureNatively) captureNatively(holder, above ?? capture);
    else holder.stack = readStack?.call(new Error()) ?? new Error().stack;
    Object.defineProperty(
      target,
      'stack',
      lazyStack(() => holder.stack),
    );
  };
  defineHidden(Error, 'captureStackTrace', capture);
}
