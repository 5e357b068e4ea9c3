import path from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Course } from '../../course/types.ts';
import { formatProblem } from '../../course/problems.ts';
import { prepareContent } from '../content/prepare-content.ts';
import { PublicFiles } from '../content/public-files.ts';
import type { SiteContent } from '../content/types.ts';
import { astroConfig, contentPlugin, loadAstro } from './astro-config.ts';
import { normaliseBase } from './base.ts';
import { earlierOutput, publish } from './output-folder.ts';
import { buildSearchIndex } from './search-index.ts';
import { addServiceWorker } from './service-worker.ts';
import { CourseError } from './site-error.ts';
import { addRunner, createWorkspace } from './workspace.ts';

/** What a build for teams adds to the static site. */
export interface SiteExtension {
  integration: AstroIntegration;
  addFiles: (
    course: Course,
    content: Omit<SiteContent, 'searchUrl'>,
    publicDirectory: string,
  ) => Promise<void>;
}

export interface BuildOptions {
  out: string;
  base?: string;
  extension?: SiteExtension;
  onStep?: (step: string) => void;
}

/** Builds a course that was read without errors. `out` changes only once the build has succeeded. */
export async function buildSite(course: Course, options: BuildOptions): Promise<void> {
  const out = path.resolve(options.out);
  const base = normaliseBase(options.base ?? '/');
  await earlierOutput(out);

  const workspace = await createWorkspace(course);
  const workingDirectory = process.cwd();
  try {
    options.onStep?.('Bundling the runner');
    const runnerUrl = base + (await addRunner(workspace, course));

    options.onStep?.('Rendering the lessons');
    const files = new PublicFiles(base);
    const { content, problems } = await prepareContent(course, {
      base,
      runnerUrl,
      files,
      dev: false,
    });
    if (problems.length > 0) throw new CourseError(problems.map(formatProblem).join('\n'));
    const searchUrl = files.addFolder('_search', await buildSearchIndex(content));
    await files.writeTo(workspace.publicDirectory);
    await options.extension?.addFiles(course, content, workspace.publicDirectory);

    options.onStep?.('Building the pages');
    // Otherwise a NODE_ENV left by a test runner or a shell would ship React's slow build.
    process.env.NODE_ENV = 'production';
    // Astro leaves files in the working directory.
    process.chdir(workspace.root);
    const plugin = contentPlugin(() => ({ ...content, searchUrl }));
    const config = astroConfig(workspace, base, plugin, options.extension?.integration);
    await (await loadAstro()).build(config);

    const built = path.join(workspace.root, 'dist');
    await publish(built, out, await addServiceWorker(built, base));
  } finally {
    process.chdir(workingDirectory);
    workspace.remove();
  }
}
