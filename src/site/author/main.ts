// What `redgreen dev` adds to a page. No build includes it.
import { all } from '../scripts/dom.ts';
import './author.css';
import { setUpPanel } from './panel.ts';

for (const panel of all('[data-author]')) setUpPanel(panel);

// An offline copy of a built site, left at this address, would hide the author's changes.
void navigator.serviceWorker?.getRegistration().then((found) => found?.unregister());
