export const STRINGS = {
  'progress.import.tooLarge':
    'This file is larger than {limit} MB, which no progress export is. Choose the file that Export saved.',
  'progress.import.empty': 'This file is empty. Export your progress again and choose that file.',
  'progress.import.encoding':
    'This file is not UTF-8 or UTF-16 text. Choose the file that Export saved, or save this one again as UTF-8.',
  'progress.import.notJson':
    'This file is not complete JSON ({detail}). It may have been cut short or edited: export it again.',
  'progress.import.notExport':
    'This is not a progress export. Choose the file that Export saved: its name starts with "redgreen-progress".',
  'progress.import.newer':
    'This file comes from a newer version of the course (format {version}). Reload the page to update, then import it again.',
  'progress.import.damaged': 'This file is damaged: {detail}. Export it again.',
};
