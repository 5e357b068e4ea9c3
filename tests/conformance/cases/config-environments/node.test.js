/** @jest-environment node */
test("no page", () => document.title);
test("no worker either", () => expect([typeof self, typeof importScripts, typeof postMessage, typeof XMLHttpRequest, typeof indexedDB]).toEqual(Array(5).fill("undefined")));
