import type { ListItem } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { visit } from 'unist-util-visit';
import { lineOf, originOf, type Source } from '../source.ts';
import type { Bug, Prose, TaskPromise } from '../types.ts';

/** The items of a task's numbered lists, under the numbers that the learner sees. */
function numberedItems(task: Prose): { number: number; item: ListItem }[] {
  return task.children.flatMap((list) =>
    list.type === 'list' && list.ordered
      ? list.children.map((item, index) => ({ number: (list.start ?? 1) + index, item }))
      : [],
  );
}

/** On one line, with `code` in backticks. */
function textOf(item: ListItem): string {
  const copy = structuredClone(item);
  visit(copy, (node) => {
    if (node.type === 'inlineCode' || node.type === 'code') node.value = `\`${node.value}\``;
    if (node.type === 'paragraph' || node.type === 'tableCell') {
      node.children.push({ type: 'text', value: ' ' });
    }
  });
  return toString(copy).replace(/\s+/g, ' ').trim();
}

/** None, unless a bug says what it breaks. Then each promise needs a bug, and each bug a promise. */
export function readPromises(task: Prose, bugs: Bug[], source: Source): TaskPromise[] {
  const first = bugs.find(({ breaks }) => breaks.length > 0);
  if (!first) return [];
  const items = numberedItems(task);
  if (items.length === 0) {
    const cause = `The bug "${first.name}" breaks a promise, but the task has no numbered list.`;
    source.report(first.origin.line, cause, 'List its promises in the task, as 1., 2. and so on.');
    return [];
  }
  const repeated = items.find(({ number }, at) => number <= (items[at - 1]?.number ?? -1));
  if (repeated) {
    const next = (items[items.indexOf(repeated) - 1]?.number ?? 0) + 1;
    source.report(
      lineOf(repeated.item),
      'The numbers of the promises start again here, so "breaks" cannot tell them apart.',
      `Number this item ${next}, or make this list one of bullets if it holds no promises.`,
    );
    return [];
  }

  const numbers = items.map(({ number }) => number);
  for (const bug of bugs) checkBreaks(bug, numbers, source);
  return items.map(({ number, item }) => {
    if (!bugs.some(({ breaks }) => breaks.includes(number))) {
      source.report(
        lineOf(item),
        `No bug breaks promise ${number}, so an answer could pass without testing it.`,
        `Add a <Bug breaks="${number}">, or take the item out of the numbered list.`,
      );
    }
    return { number, text: textOf(item), origin: originOf(item, source) };
  });
}

function checkBreaks({ name, breaks, origin }: Bug, numbers: number[], source: Source): void {
  const choices = `The task's promises are ${numbers.join(', ')}.`;
  if (breaks.length === 0) {
    const fix = `Say which, as in breaks="${numbers[0]}", or add its promise to the list. ${choices}`;
    source.report(origin.line, `The bug "${name}" breaks no promise of the task.`, fix);
  }
  for (const number of breaks.filter((each) => !numbers.includes(each))) {
    const cause = `The bug "${name}" breaks promise ${number}, which the task does not have.`;
    source.report(origin.line, cause, `Correct the number, or add the promise. ${choices}`);
  }
}
