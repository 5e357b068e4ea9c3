/** No network, no storage and no way to the page: the frame has no origin and may load nothing. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame only starts the worker, ends it, and says that its process still lives. */
const SCRIPT = `onmessage = ({ data, ports: [port, control] }) => {
  onmessage = null;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.postMessage(0, [port]);
  worker.onerror = () => control.postMessage('error');
  control.onmessage = ({ data }) => data === 'end' ? worker.terminate() : control.postMessage('here');
};`;

const ANSWER_MS = 1500;

/** A sandboxed frame with one worker in it. */
export interface Frame {
  /** To and from the worker. */
  port: MessagePort;
  /** False if the browser has ended the frame's process, as it does when memory runs out. */
  isAlive(): Promise<boolean>;
  remove(): void;
}

export function openFrame(kernel: string, onBroken: () => void): Frame {
  const work = new MessageChannel();
  const control = new MessageChannel();
  const element = document.createElement('iframe');
  element.sandbox.add('allow-scripts');
  element.hidden = true;
  element.title = 'Test runner';
  // A frame loaded by URL would bypass the service worker, and fail offline.
  element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${SCRIPT}</script>`;
  element.addEventListener(
    'load',
    () => element.contentWindow?.postMessage(kernel, '*', [work.port2, control.port2]),
    { once: true },
  );
  document.body.append(element);

  let onAnswer = (): void => undefined;
  control.port1.onmessage = ({ data }) => (data === 'here' ? onAnswer() : onBroken());
  return {
    port: work.port1,
    isAlive: () =>
      new Promise((resolve) => {
        onAnswer = () => resolve(true);
        setTimeout(resolve, ANSWER_MS, false);
        control.port1.postMessage('ping');
      }),
    remove() {
      control.port1.postMessage('end');
      work.port1.close();
      control.port1.close();
      element.remove();
    },
  };
}
