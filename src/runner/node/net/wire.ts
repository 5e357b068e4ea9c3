/** What a socket does with what arrives. `data` returns false to ask for a pause. */
export interface Receiver {
  data(chunk: Buffer): boolean;
  end(): void;
  reset(): void;
}

const WINDOW_BYTES = 1024 * 1024;

/** One end of a connection. As over TCP, bytes arrive in a later turn, and writes run together. */
export class Wire {
  peer: Wire | undefined;
  closed = false;
  private readonly receiver: Receiver;
  private chunks: Buffer[] = [];
  private bytes = 0;
  private ending: 'end' | 'reset' | undefined;
  private ended = false;
  private paused = false;
  private scheduled = false;
  private blockedWriter: (() => void) | undefined;

  constructor(receiver: Receiver) {
    this.receiver = receiver;
  }

  /** `done` is held back while the other end has a full window unread. */
  send(chunk: Buffer, done: () => void): void {
    const { peer } = this;
    if (!peer || peer.closed || chunk.length === 0) return done();
    peer.chunks.push(Buffer.from(chunk));
    peer.bytes += chunk.length;
    peer.schedule();
    if (peer.bytes < WINDOW_BYTES) done();
    else peer.blockedWriter = done;
  }

  finish(how: 'end' | 'reset'): void {
    if (!this.peer) return;
    this.peer.ending ??= how;
    this.peer.schedule();
  }

  close(how: 'end' | 'reset'): void {
    this.closed = true;
    this.finish(how);
    this.schedule();
  }

  resume(): void {
    this.paused = false;
    if (this.bytes > 0 || this.ending) this.schedule();
  }

  private schedule(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.deliver();
    });
  }

  private deliver(): void {
    if (this.paused && !this.closed && this.bytes > 0) return;
    const { chunks, blockedWriter } = this;
    [this.chunks, this.bytes, this.blockedWriter] = [[], 0, undefined];
    blockedWriter?.();
    if (this.closed || this.ended) return;
    if (chunks.length > 0) {
      if (this.ending) this.schedule();
      this.paused = !this.receiver.data(Buffer.concat(chunks));
    } else if (this.ending && this.bytes === 0) {
      this.ended = true;
      this.receiver[this.ending]();
    }
  }
}
