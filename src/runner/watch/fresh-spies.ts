import type { Mock } from 'jest-mock';
import { intercept } from './intercept.ts';

/** Watchers use built-ins as they note a new spy. If it spies on one, those calls must not count. */
export function keepSpiesFresh(mocker: object): void {
  intercept<unknown[], Partial<Mock> | undefined>(mocker, 'spyOn', (call) => {
    const nextCall: number = Reflect.get(mocker, '_invocationCallCounter');
    const spy = call();
    // An object that intercepts writes, as `localStorage` does, can give back anything.
    if ((spy?.mock?.invocationCallOrder[0] ?? -1) >= nextCall) spy?.mockClear?.();
    return spy;
  });
}
