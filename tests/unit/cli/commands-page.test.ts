import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../../src/cli/main.ts';

const sections = readFileSync('docs/commands.md', 'utf8').split(/^## /m);

test.each(createProgram().commands.map((command) => [command.name(), command] as const))(
  'docs/commands.md and --help describe %s and its options',
  (name, command) => {
    const section = sections.find((each) => each.startsWith(`${name}\n`)) ?? '';
    expect(section).toContain(`redgreen ${name}`);
    for (const { long } of command.options) expect(section).toContain(long);
    expect(command.description()).not.toBe('');
    expect(command.helpInformation()).toContain('--help');
  },
);
