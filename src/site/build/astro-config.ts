import path from 'node:path';
import type { AstroInlineConfig } from 'astro';
import shared from '../../../astro.config.mjs';
import { contentFile, type Workspace } from './workspace.ts';

export function astroConfig(workspace: Workspace, base: string): AstroInlineConfig {
  const { root } = workspace;
  return {
    ...shared,
    configFile: false,
    root,
    base,
    cacheDir: path.join(root, '.cache/astro'),
    logLevel: 'error',
    vite: {
      cacheDir: path.join(root, '.cache/vite'),
      resolve: { alias: { 'virtual:redgreen/content': contentFile(workspace) } },
      server: { fs: { allow: [root, ...workspace.moduleFolders] } },
      build: { reportCompressedSize: false },
    },
  };
}

/** Astro leaves files in the working directory, and reports usage unless it is told not to. */
export async function loadAstro(workspace: Workspace): Promise<typeof import('astro')> {
  process.chdir(workspace.root);
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return import('astro');
}
