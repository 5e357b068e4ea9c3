import { domEvents, type EventImpl } from '../kernel/dom-events.ts';
import type { EventDispatch, EventPhase } from '../types.ts';
import { nameOf } from './intercept.ts';
import { Log } from './log.ts';
import { describeTarget, wrapperOf } from './nodes.ts';

const PHASES: EventPhase[] = ['target', 'capture', 'target', 'bubble'];
const MAX_LISTENERS = 100;

interface Parented {
  parentNode?: Parented | null;
  _defaultView?: object;
}

/** From the window down to the target, as jsdom's inner objects. */
function pathTo(target: object): object[] {
  const path: Parented[] = [];
  for (let at: Parented | null | undefined = target; at; at = at.parentNode) path.unshift(at);
  const window = path[0]?._defaultView;
  return [...(window ? [window] : []), ...path.map(wrapperOf)];
}

/** Follows each dispatch in jsdom. */
export function watchEvents(): Log<EventDispatch> {
  const log = new Log<EventDispatch>(200);
  const active = new Map<EventImpl, { entry: EventDispatch; path: object[] }>();

  domEvents.dispatch = (target, event, run) => {
    const { type, bubbles, cancelable } = event;
    // jsdom announces its own blank page while the first test may be running.
    if (
      event.isTrusted &&
      /^(load|DOMContentLoaded|readystatechange)$/.test(type) &&
      !('localName' in target)
    )
      return run();
    const path = log.truncated ? [] : pathTo(target);
    const entry = log.add(() => ({
      type,
      bubbles,
      cancelable,
      path: path.map(describeTarget),
      listeners: [],
      defaultPrevented: false,
      depth: active.size,
    }));
    if (!entry) return run();
    active.set(event, { entry, path });
    try {
      return run();
    } finally {
      active.delete(event);
      entry.defaultPrevented = event._canceledFlag;
    }
  };

  domEvents.listen = (event, listener, run) => {
    const dispatch = active.get(event);
    if (!dispatch || dispatch.entry.listeners.length >= MAX_LISTENERS) return run();
    const source = listener.objectReference;
    const name = source ? nameOf(source) : `on${event.type}`;
    const current = event.currentTarget ?? {};
    const node = Math.max(
      dispatch.path.indexOf(current),
      dispatch.path.indexOf(wrapperOf(current)),
      0,
    );
    const phase = PHASES[event.eventPhase] ?? 'target';
    const { _canceledFlag: wasPrevented, _stopPropagationFlag: wasStopped } = event;
    try {
      return run();
    } finally {
      const stopped = event._stopImmediatePropagationFlag
        ? 'immediate'
        : event._stopPropagationFlag && !wasStopped
          ? 'propagation'
          : undefined;
      const prevented = event._canceledFlag && !wasPrevented;
      dispatch.entry.listeners.push({ node, phase, name, stopped, prevented });
    }
  };
  return log;
}
