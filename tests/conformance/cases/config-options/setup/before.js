globalThis.order = [typeof expect, typeof jest];
