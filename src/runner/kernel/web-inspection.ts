import { defineHidden, web } from './natives.ts';

type Inspect = (value: unknown, options: object) => string;

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');
const FIELDS = {
  URL: 'href origin protocol username password host hostname port pathname search searchParams hash',
  AbortController: 'signal',
  AbortSignal: 'aborted',
  Event: 'type defaultPrevented cancelable timeStamp',
  Blob: 'size type',
  File: 'size type name lastModified',
};

/** A browser keeps these classes' state out of sight, so `console.log` would print `{}`. */
export function adoptNodeInspection(): void {
  for (const [name, fields] of Object.entries(FIELDS)) {
    function show(
      this: Record<string, unknown>,
      depth: number,
      options: object,
      inspect: Inspect,
    ): string {
      if (depth < 0) return `[${this.constructor.name}]`;
      const state = Object.fromEntries(fields.split(' ').map((field) => [field, this[field]]));
      return `${this.constructor.name} ${inspect(state, { ...options, depth })}`;
    }
    defineHidden(Reflect.get(web, name).prototype, CUSTOM, show);
  }
  defineHidden(
    web.URLSearchParams.prototype,
    CUSTOM,
    function (this: URLSearchParams, _: number, options: object, inspect: Inspect): string {
      const pairs = [...this].map((pair) =>
        pair.map((part) => inspect(part, options)).join(' => '),
      );
      return `URLSearchParams {${pairs.length > 0 ? ` ${pairs.join(', ')} ` : ''}}`;
    },
  );
}
