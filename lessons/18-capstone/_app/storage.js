const KEY = 'reservation';

export function saveHold(hold) {
  if (hold) localStorage.setItem(KEY, JSON.stringify(hold));
  else localStorage.removeItem(KEY);
}

export function loadHold() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}
