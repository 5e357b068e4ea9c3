// Reports the seconds left, now and whenever they change. Returns a way to stop.
export function countDown(deadline, onTick, onEnd) {
  let timer;

  function tick() {
    const ms = deadline - Date.now();
    if (ms <= 0) return onEnd();
    onTick(Math.ceil(ms / 1000));
    timer = setTimeout(tick, ms % 1000 || 1000);
  }

  tick();
  return () => clearTimeout(timer);
}
