import { Option } from 'commander';

export interface CourseOptions {
  course?: string;
}

export function courseOption(): Option {
  return new Option(
    '--course <dir>',
    'the lessons folder (default: ./lessons if there is one, else the bundled course)',
  );
}
