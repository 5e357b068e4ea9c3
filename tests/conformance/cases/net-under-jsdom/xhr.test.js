require('./setup');
const { once } = require('events');
const express = require('express');
const request = require('supertest');

const app = express().use(express.json());
app.get('/private', (req, res) => res.send('secret'));
app.use((req, res) =>
  res
    .set({ 'access-control-allow-origin': '*', 'access-control-allow-headers': 'content-type' })
    .json(req.body ?? 'hello'),
);

let server, url;
beforeAll(async () => {
  await once((server = app.listen(0, '127.0.0.1')), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

const send = (method, path, body) =>
  new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, url + path);
    if (body) xhr.setRequestHeader('content-type', 'application/json');
    xhr.onloadend = () => resolve([xhr.status, xhr.responseText]);
    xhr.send(body);
  });

test('XMLHttpRequest reaches a server', async () => {
  expect(await send('GET', '/')).toEqual([200, '"hello"']);
  expect(await send('POST', '/', '{"a":1}')).toEqual([200, '{"a":1}']);
});

test('another origin must allow the request', async () => {
  jest.spyOn(console, 'error').mockImplementationOnce(() => {});
  expect(await send('GET', '/private')).toEqual([0, '']);
});

test('isomorphic-fetch reaches a server', async () => {
  require('isomorphic-fetch');
  expect(await (await fetch(url)).json()).toBe('hello');
});

test('supertest works', () => request(server).post('/').send({ a: 1 }).expect(200, '{"a":1}'));
