import { canonical, hashText } from '../../progress/canonical.ts';
import { browserStorage, GUEST, spacePrefix } from '../../progress/page.ts';
import { ProgressStore } from '../../progress/store.ts';
import { one } from '../../site/scripts/dom.ts';
import { base, readNote, space, store, writeNote } from './session.ts';

/** Work done before signing in has no name on it, and a browser may be shared. So we ask. */
export function offerGuestWork(): void {
  const guest = new ProgressStore(browserStorage(), spacePrefix(base, GUEST));
  const activities = guest.ids().filter((id) => id.includes('#'));
  const offered = hashText(canonical(activities.map((id) => guest.get(id))));
  if (space === GUEST || activities.length === 0 || readNote('declined') === offered) return;

  const notice = one('[data-team-guest]');
  notice.hidden = false;
  one('[data-adopt]', notice).addEventListener('click', () => {
    for (const id of guest.ids()) store.add(id, guest.get(id));
    const allMoved = store.storageState === 'ok' && Object.keys(guest.setAside()).length === 0;
    if (allMoved) guest.clear();
    else writeNote('declined', offered);
    notice.hidden = true;
  });
  one('[data-decline]', notice).addEventListener('click', () => {
    writeNote('declined', offered);
    notice.hidden = true;
  });
}
