import '@testing-library/jest-dom';
import { EventEmitter } from 'node:events';
import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { startApp } from './app';

export const MINUTE = 60_000;
export const user = userEvent.setup({ advanceTimers: jest.advanceTimersByTime });
export const socket = new EventEmitter();
export const requests = [];
export let stop;

// Lets promises finish without moving the clock.
export const settle = () => jest.advanceTimersByTimeAsync(0);

// Each request waits here until the test answers it.
function fakeFetch(url, { method = 'GET', body } = {}) {
  return new Promise((resolve, reject) => {
    const { origin, pathname } = new URL(url);
    if (origin !== 'https://api.bikes.test') throw new TypeError(`No server at ${origin}`);
    const route = `${method} ${pathname}`;
    requests.push({ route, body: body && JSON.parse(body), resolve, reject });
  });
}

export const sent = (route) => requests.filter((request) => request.route === route);

export function reply(route, status, body = {}) {
  const text = status === 204 ? '' : JSON.stringify(body);
  sent(route).at(-1).resolve({ ok: status < 300, status, json: async () => JSON.parse(text) });
  return settle();
}

export function start() {
  stop?.();
  document.body.innerHTML = '<main></main>';
  stop = startApp(document.querySelector('main'), socket);
}

// A second call is a reload.
export function load() {
  start();
  return reply('GET /stations', 200, [
    { id: 'harbour', name: 'Harbour', bikes: 3 },
    { id: 'market', name: 'Market', bikes: 1 },
  ]);
}

export const button = (name) => screen.getByRole('button', { name });
export const press = (name) => user.click(button(name));
export const message = () => screen.getByRole('alert').textContent;
export const timeLeft = () => screen.queryByRole('timer')?.textContent;

export async function fillIn(name = 'Ana') {
  await press('Harbour');
  await user.type(screen.getByLabelText('Your name'), name);
}

export async function reserve(id = 'r1') {
  await press('Reserve');
  await reply('POST /reservations', 201, { id, bike: 'B-17', expiresAt: Date.now() + 10 * MINUTE });
}

beforeEach(() => {
  jest.useFakeTimers();
  global.fetch = fakeFetch;
  requests.length = 0;
  localStorage.clear();
  history.replaceState(null, '', '/');
  return load();
});

afterEach(() => {
  stop();
  socket.removeAllListeners();
  delete global.fetch;
  jest.restoreAllMocks();
  jest.useRealTimers();
});
