import manifest from '../../../package.json' with { type: 'json' };
import type { Environment, Files } from '../types.ts';

const VERSIONS: Record<string, string> = manifest.dependencies;
const TOOLS = [
  'jest',
  'babel-jest',
  '@babel/core',
  '@babel/preset-env',
  '@babel/preset-react',
  '@babel/preset-typescript',
];
/** We depend on browser versions of these. In Node they are built in. */
const BUILT_IN = ['buffer', 'events'];
const PEERS: Record<string, string[]> = {
  '@testing-library/react': ['@testing-library/dom', 'react', 'react-dom'],
  '@testing-library/user-event': ['@testing-library/dom'],
  '@emotion/react': ['react'],
  'react-dom': ['react'],
};
const BABEL_CONFIG = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-typescript',
    ['@babel/preset-react', { runtime: 'automatic' }],
  ],
};

export interface ProjectOptions {
  /** Any text. It becomes the package's name. */
  name: string;
  files: Files;
  environment?: Environment;
  /** Markdown that opens the README, such as the task. */
  readme?: string;
  /** Versions of a course's own packages, by name. */
  versions?: Record<string, string>;
}

/** The files, with all that `npm install && npm test` needs to run them under real Jest. */
export function exportProject(options: ProjectOptions): Files {
  const { name, files, environment = 'node' } = options;
  const own = parseManifest(files['package.json']);
  const configPath = Object.keys(files).find((path) => /^jest\.config\.\w+$/.test(path));
  const config = configPath ? (files[configPath] ?? '') : JSON.stringify(own.jest ?? {});
  const needsEnvironment = environment !== 'node' && !/\btestEnvironment\b/.test(config);

  const project: Files = {
    'README.md': `${options.readme ?? `# ${name}`}\n\n## Run the tests\n\n\`\`\`sh\nnpm install\nnpm test\n\`\`\`\n`,
    '.gitignore': 'node_modules/\ncoverage/\n',
    ...files,
  };
  if (!Object.keys(files).some((path) => path.startsWith('babel.config.'))) {
    project['babel.config.json'] = toJson(BABEL_CONFIG);
  }
  let test = 'jest';
  if (!configPath) own.jest = { testEnvironment: environment, ...own.jest };
  else if (needsEnvironment) {
    project[configPath] = withEnvironment(config, environment);
    if (project[configPath] === config) test += ` --env=${environment}`;
  }
  project['package.json'] = toJson({
    name:
      name
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'exercise',
    private: true,
    ...own,
    scripts: { test, ...own.scripts },
    devDependencies: { ...own.devDependencies, ...dependenciesOf(options) },
  });
  return project;
}

function dependenciesOf({ files, environment, versions }: ProjectOptions): Record<string, string> {
  const known = { ...VERSIONS, ...versions };
  const code = Object.entries(files)
    .filter(([path]) => /\.[mc]?[jt]sx?$|^(package|jest\.config)\.json$/.test(path))
    .map(([, text]) => text)
    .join('\n');
  // Settings name packages too, so any string that is a known package's name counts there.
  const settings = code.match(/\b(setupFiles\w*|snapshotSerializers)["']?\s*:\s*\[[^\]]*\]/g) ?? [];
  const named = [
    ...code.matchAll(
      /(?:\b(?:from|import|require\w*|\w*[mM]ock\w*))\s*\(?\s*['"`]((?:@[\w.-]+\/)?[\w.-]+)/g,
    ),
    ...settings.join().matchAll(/['"`]((?:@[\w.-]+\/)?[\w.-]+)/g),
    ...code.matchAll(/@jsxImportSource\s+(\S+)/g),
  ].map(([, name = '']) => name);

  const names = [
    ...TOOLS,
    ...named,
    ...named.flatMap((name) => (Object.hasOwn(PEERS, name) && PEERS[name]) || []),
  ];
  if (environment === 'jsdom' || /(@jest-environment|testEnvironment)\W+[\w-]*jsdom/.test(code)) {
    names.push('jest-environment-jsdom');
  }
  // JSX imports React's runtime without saying so.
  if (Object.keys(files).some((path) => /\.[jt]sx$/.test(path))) names.push('react');
  return Object.fromEntries(
    Object.entries(known)
      .filter(([name]) => names.includes(name) && !BUILT_IN.includes(name))
      .sort(([a], [b]) => a.localeCompare(b, 'en')),
  );
}

/** Adds the setting to the config's object literal, where there is one to find. */
function withEnvironment(config: string, environment: Environment): string {
  return config.replace(
    /(^\s*|(?:module\.exports\s*=|export default|\bconfig\b[^=\n]*=)\s*(?:defineConfig\()?)\{(\s*\})?/,
    (_, before: string, empty?: string) =>
      `${before}{\n  "testEnvironment": "${environment}"${empty ? '\n}' : ','}`,
  );
}

interface Manifest {
  jest?: object;
  scripts?: object;
  devDependencies?: object;
}

function parseManifest(text = '{}'): Manifest {
  try {
    return { ...JSON.parse(text) };
  } catch {
    // A learner's half-edited package.json must not block the download.
    return {};
  }
}

function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
