// Istanbul hashes a file's name and its counters, to name a variable and to notice a change.
import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

interface Hash {
  update(text: string): Hash;
  digest(): string;
}

export function createHash(): Hash {
  const state = sha1.create();
  const hash: Hash = {
    update(text) {
      state.update(utf8ToBytes(text));
      return hash;
    },
    digest: () => bytesToHex(state.digest()),
  };
  return hash;
}
