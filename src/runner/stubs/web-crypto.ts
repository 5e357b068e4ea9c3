// What jsdom uses of Node's crypto module.
export const randomUUID = (): string => crypto.randomUUID();

export function randomFillSync(view: ArrayBufferView<ArrayBuffer>): ArrayBufferView {
  crypto.getRandomValues(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  return view;
}
