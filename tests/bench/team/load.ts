import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SyncReply } from '../../../src/team/types.ts';
import { workOn, type Learner } from './seed.ts';

const SAVE_EVERY_MS = 5000;
const SAVES_PER_CHECK = 5;
/** A page looks for work from other devices every 30 seconds. */
const SAVES_PER_PULL = 6;

/**
 * Each learner saves on a connection of their own, to a timetable. A save is timed from when it
 * was due, so that a slow server cannot look better by holding the next one back.
 */
export function startLoad(home: string, learners: Learner[]) {
  const start = performance.now();
  const times: number[] = [];
  const failures: string[] = [];
  let running = true;

  async function work({ cookie, exercise }: Learner, number: number) {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const headers = { Cookie: cookie, 'Content-Type': 'application/json' };
    async function send(method: string, body?: unknown) {
      const sent = request(`${home}team/api/work`, { method, agent, headers });
      const [response] = await once(sent.end(JSON.stringify(body)), 'response');
      const reply = await json(response);
      if (response.statusCode !== 200) throw new Error(JSON.stringify(reply));
      return reply as SyncReply;
    }
    for (let turn = 0; running; turn++) {
      const due = start + (turn + number / learners.length) * SAVE_EVERY_MS;
      await sleep(Math.max(0, due - performance.now()));
      if (!running) break;
      const attempts = 1 + Math.floor((turn + (number % SAVES_PER_CHECK)) / SAVES_PER_CHECK);
      try {
        const records = { [exercise.id]: workOn(exercise, turn + 1, attempts) };
        const reply = await send('POST', { records });
        if (!reply.hashes[exercise.id]) throw new Error(JSON.stringify(reply.refused));
        times.push(performance.now() - due);
        if ((turn + number) % SAVES_PER_PULL === 0) await send('GET');
      } catch (error) {
        failures.push(String(error));
      }
    }
    agent.destroy();
  }

  const working = Promise.all(learners.map(work));
  return {
    times,
    failures,
    async stop() {
      running = false;
      await working;
    },
  };
}
