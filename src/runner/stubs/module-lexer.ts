// Jest asks this only about code that failed to parse, to choose its error message.
export function initSync(): void {}

export function parse(source: string): [never[], never[], boolean, boolean] {
  return [[], [], false, /^\s*(import\s*[\w{*'"]|export\s)|\bimport\.meta\b/m.test(source)];
}
