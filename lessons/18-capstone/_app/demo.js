// The preview has no network, so this stands in for the server and its socket.
import { startApp } from './app';

const HOLD_MS = 10 * 60_000;
// A real server would remember these over a reload.
const saved = JSON.parse(sessionStorage.getItem('server'));
const heldAt = saved?.heldAt ?? {};
const stations = saved?.stations ?? [
  { id: 'harbour', name: 'Harbour', bikes: 5 },
  { id: 'market', name: 'Market', bikes: 2 },
  { id: 'ferry', name: 'Ferry Road', bikes: 1 },
];
const [, market, ferry] = stations;
const listeners = new Set();

function setBikes(station, bikes) {
  station.bikes = bikes;
  sessionStorage.setItem('server', JSON.stringify({ stations, heldAt }));
  for (const listener of listeners) listener({ id: station.id, bikes });
}

function reserve({ stationId }) {
  const station = stations.find(({ id }) => id === stationId);
  if (station === ferry) setBikes(ferry, 0);
  if (station.bikes === 0) return [409, { error: 'No bikes' }];
  const id = `r${Date.now()}`;
  const bike = `B-${12 + station.bikes}`;
  heldAt[id] = stationId;
  setBikes(station, station.bikes - 1);
  return [201, { id, bike, expiresAt: Date.now() + HOLD_MS }];
}

function release(id) {
  const station = stations.find((each) => each.id === heldAt[id]);
  delete heldAt[id];
  if (station) setBikes(station, station.bikes + 1);
  return [204];
}

function answer(method, path, body) {
  if (method === 'GET' && path === '/stations') return [200, stations];
  if (method === 'POST' && path === '/reservations') return reserve(JSON.parse(body));
  const [, id, extension] = path.match(/^\/reservations\/([^/]+)(\/extension)?$/) ?? [];
  if (method === 'DELETE' && id && !extension) return release(id);
  if (method === 'POST' && extension) return [200, { expiresAt: Date.now() + HOLD_MS }];
  return [404, { error: 'Not found' }];
}

window.fetch = async (url, { method = 'GET', body } = {}) => {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const [status, reply] = answer(method, new URL(url).pathname, body);
  return new Response(reply && JSON.stringify(reply), { status });
};

// Other riders come and go at Market.
setInterval(() => setBikes(market, (market.bikes + 1) % 4), 4000);

startApp(document.querySelector('main'), {
  on: (event, listener) => listeners.add(listener),
  off: (event, listener) => listeners.delete(listener),
});
