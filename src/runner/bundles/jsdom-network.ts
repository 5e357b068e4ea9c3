// The parts of jsdom that only XMLHttpRequest, WebSocket and subresources need.
export { default as agentFactory } from 'jsdom/lib/jsdom/living/helpers/agent-factory.js';
export { default as Request } from 'jsdom/lib/jsdom/living/helpers/http-request.js';
export { default as WebSocket } from 'jsdom-ws';
