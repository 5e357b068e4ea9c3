type Source = AsyncIterable<string | Uint8Array>;

async function buffer(source: Source): Promise<Buffer<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  for await (const chunk of source) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

const bytes = async (source: Source): Promise<Uint8Array> => new Uint8Array(await buffer(source));
const text = async (source: Source): Promise<string> =>
  new TextDecoder().decode(await buffer(source));

export default {
  arrayBuffer: async (source: Source) => (await bytes(source)).buffer,
  blob: async (source: Source) => new Blob([await buffer(source)]),
  buffer,
  bytes,
  text,
  json: async (source: Source): Promise<unknown> => JSON.parse(await text(source)),
};
