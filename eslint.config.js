import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FOLDERS = [
  'course',
  'runner',
  'mutation',
  'grader',
  'progress',
  'workbench',
  'site',
  'team',
  'cli',
];
const sibling = (names) => `^(\\.\\./)+(${names.join('|')})/`;
const others = (name) => FOLDERS.filter((folder) => folder !== name);

const noCli = { regex: sibling(['cli']), message: 'Nothing imports cli.' };
const noSandpack = {
  group: ['@codesandbox/*'],
  message: 'Only src/workbench/sandpack imports Sandpack.',
};
const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  {
    ignores: [
      'dist',
      '.astro',
      '.cache',
      '.redgreen',
      'test-results',
      // Sample projects, many of them wrong on purpose.
      'lessons',
      'tests/fixtures',
      'tests/conformance/cases',
    ],
  },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  restrict('src/**', noCli, noSandpack),
  restrict('src/cli/**', noSandpack),
  restrict('src/workbench/sandpack/**', noCli),
  ...['course', 'runner', 'mutation', 'progress'].map((name) =>
    restrict(`src/${name}/**`, noSandpack, {
      regex: sibling(others(name)),
      message: `${name} imports no sibling.`,
    }),
  ),
  restrict(
    'src/grader/**',
    noSandpack,
    {
      regex: sibling(['course', 'runner', 'progress']),
      allowTypeImports: true,
      message: 'grader imports only types from its siblings.',
    },
    {
      regex: sibling(['workbench', 'site', 'team', 'cli']),
      message: 'grader is pure: it knows no page, server or command.',
    },
  ),
);
