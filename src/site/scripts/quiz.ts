import type { ProgressStore } from '../../progress/store.ts';
import { all, one, setText } from './dom.ts';

type Outcome = 'empty' | 'right' | 'partly' | 'wrong';

export function setUpQuiz(form: HTMLFormElement, progress: ProgressStore): void {
  const id = form.dataset.quiz ?? '';
  const status = one('.quiz-actions [role=status]', form);
  const choices = all('.choice', form).map((element) => ({
    input: one<HTMLInputElement>('input', element),
    why: one('.why', element),
    correct: element.hasAttribute('data-correct'),
  }));

  function judge(): Outcome {
    if (!choices.some(({ input }) => input.checked)) return 'empty';
    if (choices.some(({ input, correct }) => input.checked && !correct)) return 'wrong';
    return choices.every(({ input, correct }) => input.checked === correct) ? 'right' : 'partly';
  }

  /** A wrong answer explains only the choices made, so that there is still something to work out. */
  function show(outcome: Outcome | undefined): void {
    form.dataset.outcome = outcome ?? '';
    setText(status, outcome && form.dataset[outcome]);
    for (const { input, why } of choices) {
      why.hidden = !outcome || !(input.checked || outcome === 'right');
    }
  }

  function restore(): void {
    const { answer } = progress.get(id);
    if (!answer) return;
    choices.forEach(({ input }, index) => (input.checked = answer.choices.includes(index)));
    const outcome = judge();
    // The author may have changed the choices since.
    if ((outcome === 'right') === answer.correct) return show(outcome);
    form.reset();
    show(undefined);
  }

  form.addEventListener('change', () => show(undefined));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const outcome = judge();
    show(outcome);
    const chosen = choices.flatMap(({ input }, index) => (input.checked ? [index] : []));
    if (outcome !== 'empty') progress.answerQuiz(id, chosen, outcome === 'right');
  });
  progress.subscribe((changed) => changed === id && restore());
  restore();
}
