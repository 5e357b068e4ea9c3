import path from 'node:path';
import type { AstroInlineConfig, AstroIntegration } from 'astro';
import type { Plugin } from 'vite';
import shared from '../../../astro.config.mjs';
import type { SiteContent } from '../content/types.ts';
import { leanSandpack } from './lean-sandpack.ts';
import type { Workspace } from './workspace.ts';

const CONTENT = 'virtual:redgreen/content';
export const RESOLVED_CONTENT = `\0${CONTENT}`;

/** Hands the course to the pages, as one string, which costs the bundler nothing to parse. */
export function contentPlugin(content: () => SiteContent): Plugin {
  return {
    name: 'redgreen:content',
    resolveId: { filter: { id: new RegExp(`^${CONTENT}$`) }, handler: () => RESOLVED_CONTENT },
    load: {
      filter: { id: new RegExp(`${CONTENT}$`) },
      // Encoded, since Astro rewrites `import.meta.env` even in a lesson that only mentions it.
      handler: () => {
        const encoded = Buffer.from(JSON.stringify(content())).toString('base64');
        return `export default JSON.parse(Buffer.from('${encoded}', 'base64').toString());`;
      },
    },
  };
}

export function astroConfig(
  workspace: Workspace,
  base: string,
  content: Plugin,
  extension?: AstroIntegration,
): AstroInlineConfig {
  const { root } = workspace;
  return {
    ...shared,
    integrations: [shared.integrations, extension].flat(2),
    configFile: false,
    root,
    base,
    cacheDir: path.join(root, '.cache/astro'),
    logLevel: 'error',
    vite: {
      plugins: [content, leanSandpack()],
      cacheDir: path.join(root, '.cache/vite'),
      server: { fs: { allow: [root, ...workspace.moduleFolders] } },
      build: { reportCompressedSize: false },
    },
  };
}

/** Astro reports usage and looks for updates unless it is told not to. */
export async function loadAstro(): Promise<typeof import('astro')> {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  // Astro lets a variable of the shell replace its own value in `import.meta.env`.
  for (const name of ['DEV', 'PROD', 'MODE', 'SSR', 'BASE_URL']) {
    Reflect.deleteProperty(process.env, name);
  }
  return import('astro');
}
