const IMPORT = "import { fare } from './fare';\n";
const FREE = "test('free', () => expect(fare(10)).toBe(0));\n";
const LONG = "test('long', () => expect(fare(45)).toBe(150));\n";
const refusal = (expected: string) =>
  `test('negative', () => expect(() => fare(-1)).toThrow(${expected}));\n`;

/** Test files for the fixture's fare exercise. */
export const WEAK = IMPORT + FREE;
export const BRITTLE = IMPORT + FREE + LONG + refusal("'cannot end'");
export const RIGHT = IMPORT + FREE + LONG + refusal('RangeError');
export const ENDLESS = "test('spins', () => { for (;;); });\n";
