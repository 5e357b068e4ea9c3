const RealDate = Date;
const realNow = Date.now;
let offset = 0;

/** Makes real time run on from another instant. With none, it is today again. */
export function setToday(instant?: number): void {
  offset = instant === undefined ? 0 : instant - realNow();
}

export const shiftedNow = (): number => realNow() + offset;

/** The `Date` of a new context. */
export function dateClass(): DateConstructor {
  if (offset === 0) return RealDate;
  function ShiftedDate(...args: unknown[]): Date | string {
    if (!new.target) return new RealDate(shiftedNow()).toString();
    return Reflect.construct(RealDate, args.length > 0 ? args : [shiftedNow()], new.target);
  }
  return Object.defineProperties(ShiftedDate, {
    ...Object.getOwnPropertyDescriptors(RealDate as object),
    now: { value: shiftedNow, writable: true, configurable: true },
  }) as unknown as DateConstructor;
}
