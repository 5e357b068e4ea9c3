import { createReservation, deleteReservation, getStations } from './api';
import { countDown } from './countdown';
import { loadHold, saveHold } from './storage';
import { createView } from './view';

export function startApp(root, socket) {
  const view = createView(root, { open, reserve, cancel });
  let stations = [];
  let station; // the one on screen, if any
  let hold = null; // the rider's reservation, if any
  let sending = false;
  let stopCountdown = () => {};

  function show(stationId) {
    station = stations.find(({ id }) => id === stationId);
    if (station) view.showStation(station);
    else view.showList(stations);
    updateButton();
  }

  function open(stationId) {
    history.pushState({ stationId }, '', `#${stationId}`);
    show(stationId);
  }

  function updateButton() {
    if (station) view.allowReserving(!sending && !hold && station.bikes > 0);
  }

  function setHold(next, message = '') {
    stopCountdown();
    hold = next;
    saveHold(hold);
    view.showHold(hold);
    view.say(message);
    updateButton();
    if (hold) stopCountdown = countDown(hold.expiresAt, view.showTimeLeft, expire);
  }

  function expire() {
    setHold(null, 'Your reservation has expired.');
  }

  async function reserve(rider) {
    if (!rider) return view.say('Enter your name.');
    const { id, name } = station;
    sending = true;
    updateButton();
    try {
      setHold({ ...(await createReservation(id, rider)), stationName: name });
    } catch (error) {
      view.say(error.status === 409 ? 'Someone took the last bike.' : 'Could not reserve.');
    }
    sending = false;
    updateButton();
  }

  async function cancel() {
    const { id } = hold;
    const done = await deleteReservation(id).then(() => true, () => false);
    if (hold?.id !== id) return;
    if (done) setHold(null, 'Reservation cancelled.');
    else view.say('Could not cancel.');
  }

  function onAvailability({ id, bikes }) {
    const changed = stations.find((each) => each.id === id);
    if (!changed) return;
    changed.bikes = bikes;
    view.showBikes(changed);
    updateButton();
  }

  function onPopState(event) {
    show(event.state?.stationId);
  }

  socket.on('availability', onAvailability);
  window.addEventListener('popstate', onPopState);
  setHold(loadHold());
  getStations().then(
    (loaded) => {
      stations = loaded;
      show(history.state?.stationId);
    },
    () => view.say('Could not load the stations.'),
  );

  return function stop() {
    socket.off('availability', onAvailability);
    window.removeEventListener('popstate', onPopState);
    stopCountdown();
    root.replaceChildren();
  };
}
