import { expect, test } from 'vitest';
import { EMPTY_RECORD } from '../../../src/progress/record.ts';
import { lessonState } from '../../../src/site/completion.ts';

const passed = { passedAt: 1 };
const visited = { visit: { at: 1 } };
const answered = { answer: { choices: [0], correct: false, at: 1 } };

test.each([
  ['only visited', ['a'], [], { l: visited }, 'new'],
  ['with one of two exercises passed', ['a', 'b'], [], { 'l#a': passed }, 'started'],
  ['with its exercise passed and a question left', ['a'], ['q'], { 'l#a': passed }, 'done'],
  ['of questions, with a wrong answer', [], ['q'], { 'l#q': answered }, 'started'],
  ['of questions, all answered', [], ['q', 'r'], { 'l#q': passed, 'l#r': passed }, 'done'],
  ['of prose, not visited', [], [], {}, 'new'],
  ['of prose, visited', [], [], { l: visited }, 'done'],
])('a lesson %s', (_, exercises, quizzes, records: Record<string, object>, state) => {
  const recordOf = (id: string) => ({ ...EMPTY_RECORD, ...records[id] });
  expect(lessonState({ id: 'l', exercises, quizzes }, recordOf)).toBe(state);
});
