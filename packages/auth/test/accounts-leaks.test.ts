// No secret reaches a session's data, an event or a log.
import { inspect } from 'node:util';
import mongoose from 'mongoose';
import pg from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, test } from 'vitest';
import { memoryUsers } from '../src/accounts/index.ts';
import { ANN, NEW_PASSWORD, startApp, withOwner } from './accounts.ts';

describe("a session's data", () => {
  const joined = new Date(0);
  const schema = { _id: String, email: String, credentials: String, version: Number, joined: Date };
  const Document = mongoose.model('User', new mongoose.Schema({ ...schema, hash: String }));
  const Aliased = mongoose.model(
    'Aliased',
    new mongoose.Schema({ ...schema, pw: { type: String, alias: 'hash' } }),
  );
  const { TEXT, INTEGER, DATE } = DataTypes;
  const Model = new Sequelize({ dialect: 'postgres', dialectModule: pg }).define(
    'User',
    {
      id: { type: TEXT, primaryKey: true },
      email: TEXT,
      hash: TEXT,
      credentials: TEXT,
      version: INTEGER,
      joined: DATE,
    },
    { timestamps: false },
  );

  function withPosts(row) {
    const user = { ...row, posts: [] };
    user.posts.push({ title: 'Tea', author: user });
    return user;
  }

  test.each([
    ['a Mongoose document', ({ id, ...row }) => Document.hydrate({ ...row, _id: id }), (id) => ({ _id: id })],
    [
      'a Mongoose alias',
      ({ id, hash, ...row }) => Aliased.hydrate({ ...row, _id: id, pw: hash }),
      (id) => ({ _id: id }),
    ],
    ['a Sequelize instance', (row) => Model.build(row)],
    ['columns under a second name', (row) => ({ ...row, pw: row.hash, auth: row.credentials })],
    [
      'a padded, cut or binary column',
      (row) => ({ ...row, a: `${row.hash}  `, b: row.hash.slice(-43), c: Buffer.from(row.hash) }),
    ],
    ['credentials as parsed JSON', (row) => ({ ...row, auth: JSON.parse(row.credentials) })],
    [
      'a nested password',
      (row) => ({ ...row, local: { name: 'Ann', password: row.hash } }),
      () => ({ local: { name: 'Ann' } }),
    ],
    ['a relation that leads back to the row', withPosts, () => ({ posts: [{ title: 'Tea' }] })],
  ])('is plain, and holds no secret, for %s', async (_, rowOf, moreOf = () => ({})) => {
    const users = memoryUsers();
    const byId = async (id) => {
      const { profile: _profile, ...row } = await users.byId(id);
      return rowOf({ ...row, joined });
    };
    const { owner } = await withOwner({ users: { ...users, byId } });
    await owner.must('password', { password: NEW_PASSWORD });
    const { identity, data } = await owner.login();
    expect(data).toStrictEqual({ id: identity, email: ANN, joined, ...moreOf(identity) });
  });

  test('keeps a column that only looks like a short marker for no password', async () => {
    const app = startApp();
    await app.users.create(
      { id: '7', email: ANN, hash: '!', credentials: null, version: 0 },
      { motto: 'Tea!' },
    );
    const { token } = await app.accounts.auth.login('7', { cookies: false });
    expect((await app.accounts.auth.authenticateToken(token)).data.profile).toEqual({ motto: 'Tea!' });
  });
});

describe('the error of mail_failed', () => {
  const failure = (fields, message = 'Rejected') =>
    Object.assign(new Error(message), { code: 'EENVELOPE', responseCode: 550 }, fields);

  test.each([
    ['a URLSearchParams', ({ text }) => failure({ body: new URLSearchParams({ text }) })],
    ['a Map, and a Buffer', ({ url }) => failure({ sent: new Map([['url', url]]), raw: Buffer.from(url) })],
    ['a deep field', ({ url }) => failure({ a: { b: { c: { d: { e: { url } } } } } })],
    ['a plain field, encoded', ({ url }) => failure({ body: encodeURIComponent(url) })],
    ['a cause', ({ url }) => failure({ cause: new AggregateError([new Error(url)]) })],
    ['base64', ({ url }) => failure({}, Buffer.from(url).toString('base64'))],
    ['quoted-printable', ({ url }) => failure({}, url.replace(/.{50}/g, '$&=\r\n'))],
  ])('is a copy without a link that was in %s', async (_, errorOf) => {
    let [thrown, url] = [];
    const app = startApp({
      sendMail(mail) {
        [thrown, url] = [errorOf(mail), mail.url];
        throw thrown;
      },
    });
    await app.browser().must('sign-up', { email: ANN });
    const { type, error } = app.events.at(-1);
    expect([type, error.code, error.responseCode, error === thrown]).toEqual([
      'mail_failed',
      'EENVELOPE',
      550,
      false,
    ]);
    expect(Object.values(error).map((value) => typeof value)).not.toContain('object');
    const shown = inspect(error, { depth: null, showHidden: true, maxStringLength: null }).replaceAll(
      /=(\r\n|\\r\\n)/g,
      '',
    );
    const ciphertext = url.split('.').sort((a, b) => b.length - a.length)[0];
    for (const secret of [ciphertext, Buffer.from(url).toString('base64')])
      expect(shown).not.toContain(secret);
  });
});

test("an error of passwordRule or of the table's write holds neither password nor hash", async () => {
  const fail = (fields) =>
    Promise.reject(
      Object.assign(new Error(`Sent ${new URLSearchParams(fields)}`), { sent: new URLSearchParams(fields) }),
    );
  for (const options of [
    { passwordRule: (password) => (password === NEW_PASSWORD ? fail({ password }) : '') },
    { users: { ...memoryUsers(), update: fail } },
  ]) {
    const { app, owner } = await withOwner(options);
    await owner.post('password', { password: NEW_PASSWORD });
    const shown = inspect(app.events.at(-1), { depth: null });
    expect(shown).toContain('[hidden]');
    expect(shown).not.toMatch(/second.password|argon2|stamp/);
  }
});
