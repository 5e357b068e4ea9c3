const ORIGIN = 'https://api.bikes.test';

async function send(method, path, body) {
  const response = await fetch(ORIGIN + path, {
    method,
    headers: body && { 'Content-Type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw Object.assign(new Error('Refused'), { status: response.status });
  return response.status === 204 ? null : response.json();
}

export const getStations = () => send('GET', '/stations');

export const createReservation = (stationId, rider) =>
  send('POST', '/reservations', { stationId, rider });

export const deleteReservation = (id) => send('DELETE', `/reservations/${id}`);
