import { getProgress } from '../../progress/page.ts';
import { addCopyButtons } from './copy.ts';
import { all } from './dom.ts';
import { saveForOffline } from './offline.ts';
import { readOutline } from './outline.ts';
import { offerToContinue, rememberPlace } from './place.ts';
import { setUpPreferences } from './preferences.ts';
import { setUpQuiz } from './quiz.ts';
import { setUpSearch } from './search-dialog.ts';
import { followSections } from './sections.ts';
import { watchStorage } from './storage-notice.ts';
import { showTicks } from './ticks.ts';

setUpPreferences();
setUpSearch();
addCopyButtons();
followSections();

const progress = getProgress();
const lessons = readOutline();
for (const { id, aliases } of lessons) progress.alias(id, aliases);

watchStorage(progress);
rememberPlace(progress);
showTicks(progress, lessons);
offerToContinue(progress, lessons);
for (const form of all<HTMLFormElement>('[data-quiz]')) setUpQuiz(form, progress);

if (!import.meta.env.DEV) saveForOffline();
