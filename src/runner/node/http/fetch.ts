import { fetch, FormData, Headers, Request, Response, WebSocket } from 'undici/index-fetch.js';

/** Node's own implementation of these globals. It reaches servers through the in-memory `net`. */
export default { fetch, Headers, Request, Response, FormData, WebSocket };
