import type { Browser } from '@playwright/test';

/** Megabytes on the JavaScript heaps of every page, frame and worker, after collecting garbage. */
export async function heapOf(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const targets = targetInfos.filter(({ type }) => ['page', 'iframe', 'worker'].includes(type));
  if (!targets.some(({ type }) => type === 'worker')) throw new Error('No worker was found.');

  let lastId = 0;
  async function ask(sessionId: string, method: string) {
    const id = ++lastId;
    const answer = new Promise<{ usedSize: number }>((resolve) =>
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const reply = JSON.parse(message);
        if (reply.id === id) resolve(reply.result);
      }),
    );
    await session.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id, method }),
    });
    return answer;
  }

  let bytes = 0;
  for (const { targetId } of targets) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    await ask(sessionId, 'HeapProfiler.collectGarbage');
    bytes += (await ask(sessionId, 'Runtime.getHeapUsage')).usedSize;
  }
  await session.detach();
  return bytes / 1e6;
}
