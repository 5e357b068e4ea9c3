import packageProcess from 'readable-stream/lib/internal/shims/process.js';
import stream from 'readable-stream/lib/stream.js';
import { addWebAdapters } from './web-adapters.ts';

// Left alone, the package would wait on a timer where Node waits for the next tick.
packageProcess.nextTick = process.nextTick;
// The package is Node 18's stream module, whose buffers were smaller.
stream.setDefaultHighWaterMark(false, 64 * 1024);
addWebAdapters(stream);

export default stream;
