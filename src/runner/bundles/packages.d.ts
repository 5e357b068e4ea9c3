// Files of Jest and jsdom that are not public, and so have no types. The build finds the first two.
declare module 'jest-circus/adapter-init' {
  export const initialize: unknown;
  export const runAndTransformResultsToJestFormat: unknown;
}
declare module 'jsdom-ws' {
  export default unknown;
}
declare module 'jsdom/lib/jsdom/living/helpers/*' {
  export default unknown;
}
declare module 'jsdom/lib/jsdom/living/events/EventTarget-impl.js' {
  const file: { implementation: { prototype: import('../kernel/dom-events.ts').TargetImpl } };
  export default file;
}
declare module 'jest-circus/runner' {
  export default function run(
    ...args: [global: object, project: object, environment: object, runtime: object, path: string]
  ): Promise<import('@jest/test-result').TestResult>;
}

// The session only passes these on.
declare module '@babel/code-frame';
declare module 'picomatch';
