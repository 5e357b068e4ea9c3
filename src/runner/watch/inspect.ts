import type { Circus } from '@jest/types';
import { domEvents } from '../kernel/dom-events.ts';
import type { Inspection } from '../types.ts';
import { watchClock } from './clock.ts';
import { watchEvents } from './events.ts';
import { watchMocks } from './mocks.ts';
import type { Scene, Watcher } from './watchers.ts';

const MAX_PAGE = 100_000;
const MAX_TESTS = 300;

/** Read before any test runs, so that a spy on these getters sees nothing of ours. */
function pageReader({ environment: { global } }: Scene): () => string | undefined {
  const { document, Element } = global;
  const readMarkup =
    Element && Object.getOwnPropertyDescriptor(Element.prototype, 'outerHTML')?.get;
  return () => {
    const markup: string | undefined =
      document?.documentElement && readMarkup?.call(document.documentElement);
    return markup === '<html><head></head><body></body></html>' ? undefined : markup;
  };
}

/** Records what the inspectors show, as it stands before `afterEach` hooks tidy up. */
export function startInspecting(scene: Scene): Watcher {
  const inspections = new Map<Circus.TestEntry, Inspection>();
  const clock = watchClock(scene);
  const events = watchEvents();
  const mocks = watchMocks(scene);
  const readPage = pageReader(scene);

  function capture(): Inspection {
    const page = readPage();
    const timeline = clock.end();
    const found = mocks.end();
    return {
      ...found,
      clock: [...timeline.entries],
      events: [...events.entries],
      page: page?.slice(0, MAX_PAGE),
      truncated:
        found.truncated || timeline.truncated || events.truncated || (page?.length ?? 0) > MAX_PAGE,
    };
  }

  return {
    onEvent(event) {
      if (event.name === 'test_started') {
        inspections.delete(event.test);
        clock.begin();
        events.clear();
        mocks.begin();
      }
      const ends =
        event.name === 'test_fn_success' ||
        event.name === 'test_fn_failure' ||
        event.name === 'hook_failure';
      if (!ends || !event.test || inspections.has(event.test) || inspections.size >= MAX_TESTS)
        return;
      try {
        inspections.set(event.test, capture());
      } catch {
        // A test can break what we read. Its result must not depend on that.
      }
    },
    ofTest: (test) => ({ inspection: inspections.get(test) }),
    stop() {
      domEvents.dispatch = domEvents.listen = undefined;
    },
  };
}
