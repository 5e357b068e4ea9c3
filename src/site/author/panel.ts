import type { Exercise } from '../../course/types.ts';
import { buildGrid, type Grid } from '../../grader/grid.ts';
import { toGradingSpec } from '../../grader/spec.ts';
import { createRunner } from '../../runner/host/runner.ts';
import { create } from '../scripts/dom.ts';
import { gridView } from './grid-view.ts';

async function gradeEveryAnswer(exerciseUrl: string, runnerUrl: string): Promise<Grid> {
  const exercise = (await (await fetch(exerciseUrl)).json()) as Exercise;
  const runner = createRunner({ url: runnerUrl });
  try {
    return await buildGrid(toGradingSpec(exercise), exercise.attempts, runner.run);
  } finally {
    runner.dispose();
  }
}

function summaryOf({ rows }: Grid): string {
  const surprises = rows.filter((row) => !row.asExpected).map((row) => row.name);
  return surprises.length === 0
    ? 'Every answer gets its verdict.'
    : `Not as marked: ${surprises.join(', ')}.`;
}

/** An open panel stays open across saves, and so grades the exercise again after each. */
export function setUpPanel(panel: HTMLElement): void {
  const { author: exerciseUrl = '', runner: runnerUrl = '' } = panel.dataset;
  const memory = `redgreen-author:${panel.closest<HTMLElement>('[data-activity]')?.dataset.activity}`;
  const status = create('p', { role: 'status' }, 'Grading the solution and each attempt…');
  const details = create('details', {}, create('summary', {}, 'Author’s panel'), status);
  let started = false;

  details.addEventListener('toggle', async () => {
    sessionStorage.setItem(memory, String(details.open));
    if (!details.open || started) return;
    started = true;
    try {
      const grid = await gradeEveryAnswer(exerciseUrl, runnerUrl);
      status.textContent = summaryOf(grid);
      details.append(...gridView(grid));
    } catch (error) {
      started = false;
      status.textContent = `Grading stopped: ${(error as Error).message} Open the panel again to retry.`;
    }
  });
  details.open = sessionStorage.getItem(memory) === 'true';
  panel.append(details);
}
