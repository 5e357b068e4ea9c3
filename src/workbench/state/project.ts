import type { ExerciseFile } from '../../course/types.ts';
import { textsOf } from '../../grader/projects.ts';
import { createRunner } from '../../runner/host/runner.ts';
import type { Files, Runner } from '../../runner/types.ts';
import { fetchJson } from './fetch-json.ts';

let runner: Runner | undefined;

/** The workbenches of a page share one runner, so that it boots once. */
export function pageRunner(url: string): Runner {
  return (runner ??= createRunner({ url }));
}

/** The files that have no tab, or `undefined` if they could not be downloaded. */
export async function hiddenFiles(url: string | undefined): Promise<Files | undefined> {
  const files = url ? await fetchJson<ExerciseFile[]>(url) : [];
  return files && textsOf(files);
}
