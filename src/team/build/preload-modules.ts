import { readFile, writeFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

/** Each built script's static imports, by path from the site's folder. */
export type Imports = Map<string, string[]>;

export function recordImports(imports: Imports): Plugin {
  return {
    name: 'redgreen:record-imports',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'chunk') imports.set(file.fileName, file.imports);
    },
  };
}

/** Has a page ask for all its scripts at once. A browser would find them one level at a time. */
export async function preloadModules(page: URL, base: string, imports: Imports): Promise<void> {
  const html = await readFile(page, 'utf8');
  const scripts = new Set([...imports.keys()].filter((file) => html.includes(`"${base}${file}"`)));
  for (const file of scripts) for (const imported of imports.get(file) ?? []) scripts.add(imported);
  const links = [...scripts].map((file) => `<link rel="modulepreload" href="${base}${file}">`);
  await writeFile(page, html.replace('</head>', `${links.join('')}</head>`));
}
