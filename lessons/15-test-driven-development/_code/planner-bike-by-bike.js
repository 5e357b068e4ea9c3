import { surplus } from './levels';

export function planMoves(stations) {
  const open = stations.filter(({ closed }) => !closed);
  const each = (sign) =>
    open.flatMap((one) => Array(Math.max(0, sign * surplus(one))).fill(one.name));
  const spare = each(1);
  const moves = [];
  each(-1).slice(0, spare.length).forEach((to, index) => {
    const last = moves.at(-1);
    if (last?.from === spare[index] && last.to === to) last.bikes += 1;
    else moves.push({ from: spare[index], to, bikes: 1 });
  });
  return moves;
}
