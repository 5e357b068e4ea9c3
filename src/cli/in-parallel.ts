/** Enough to keep the runner's workers busy, and few enough that results arrive steadily. */
const AT_ONCE = 6;

/** Starts `work` on a few items at a time, and yields the results in the items' order. */
export async function* inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  let ended = false;
  const startNext = (): void => {
    const item = items[started.length];
    if (ended || item === undefined) return;
    const result = work(item);
    started.push(result);
    result.then(startNext, () => (ended = true));
  };
  for (let count = 0; count < AT_ONCE; count++) startNext();
  try {
    // An array's iterator also visits what is added on the way.
    for (const result of started) yield await result;
  } finally {
    ended = true;
  }
}
