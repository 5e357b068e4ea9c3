declare global {
  /** What `EarlyRequests.astro` asked for before the page's scripts arrived, by address. */
  var redgreenEarlyRequests: Map<string, Promise<Response>> | undefined;
}

/** `fetch`, except that the first request for an address may already be under way. */
export const fetchOrTakeEarly: typeof fetch = (address, init) => {
  const early = globalThis.redgreenEarlyRequests?.get(String(address));
  globalThis.redgreenEarlyRequests?.delete(String(address));
  return early ?? fetch(address, init);
};
