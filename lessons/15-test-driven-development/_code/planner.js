import { surplus } from './levels';

export function planMoves(stations) {
  const levels = stations
    .filter((station) => !station.closed)
    .map((station) => ({ name: station.name, spare: surplus(station) }));
  const moves = [];

  for (const to of levels) {
    for (const from of levels) {
      const bikes = Math.min(from.spare, -to.spare);
      if (bikes <= 0) continue;
      from.spare -= bikes;
      to.spare += bikes;
      moves.push({ from: from.name, to: to.name, bikes });
    }
  }
  return moves;
}
