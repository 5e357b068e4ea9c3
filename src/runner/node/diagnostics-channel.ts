import { unavailable } from './support/unavailable.ts';

type Name = string | symbol;
type Subscriber = (message: unknown, name: Name) => void;

class Channel {
  readonly name: Name;
  readonly #subscribers = new Set<Subscriber>();

  constructor(name: Name) {
    this.name = name;
  }

  get hasSubscribers(): boolean {
    return this.#subscribers.size > 0;
  }

  subscribe(subscriber: Subscriber): void {
    this.#subscribers.add(subscriber);
  }

  unsubscribe(subscriber: Subscriber): boolean {
    return this.#subscribers.delete(subscriber);
  }

  publish(message: unknown): void {
    for (const subscriber of this.#subscribers) subscriber(message, this.name);
  }
}

const STAGES = ['start', 'end', 'asyncStart', 'asyncEnd', 'error'];
const channels = new Map<Name, Channel>();

function channel(name: Name): Channel {
  const found = channels.get(name) ?? new Channel(name);
  channels.set(name, found);
  return found;
}

/** Libraries ask for a tracing channel when they load, and trace only once it has subscribers. */
const tracingChannel = (name: string): object => ({
  ...Object.fromEntries(STAGES.map((stage) => [stage, channel(`tracing:${name}:${stage}`)])),
  hasSubscribers: false,
  ...unavailable('TracingChannel', 'subscribe unsubscribe traceSync tracePromise traceCallback'),
});

export default {
  Channel,
  channel,
  tracingChannel,
  hasSubscribers: (name: Name) => channel(name).hasSubscribers,
  subscribe: (name: Name, subscriber: Subscriber) => channel(name).subscribe(subscriber),
  unsubscribe: (name: Name, subscriber: Subscriber) => channel(name).unsubscribe(subscriber),
};
