const Koa = require('koa');
const { Readable } = require('stream');
const { json } = require('stream/consumers');
const request = require('supertest');
const probe = require('./probe');

async function visit(middleware, prepare = (client) => client.get('/')) {
  const app = new Koa({ keys: ['secret'] }).use(middleware);
  const errors = [];
  app.on('error', (error) => errors.push(error.message));
  const { status, type, text, headers } = await prepare(request(app.callback()));
  return { status, type, text, errors, cookies: headers['set-cookie'], location: headers.location };
}

probe({
  'a request body': () =>
    visit(
      async (ctx) => (ctx.body = await json(ctx.req)),
      (client) => client.post('/').send({ a: 1 }),
    ),
  'a stream': () =>
    visit((ctx) => Object.assign(ctx, { type: 'text', body: Readable.from(['a', 'b']) })),
  'a web response': () => visit((ctx) => (ctx.body = Response.json([1], { status: 201 }))),
  'signed cookies': () => visit((ctx) => ctx.cookies.set('user', 'ann', { signed: true })),
  'a redirect': () => visit((ctx) => ctx.redirect('/next')),
  'no content': () => visit((ctx) => (ctx.body = null)),
  'ctx.throw': () => visit((ctx) => ctx.throw(403, 'keep out')),
  'a crash': () => visit(() => Promise.reject(new Error('rusty'))),
});
