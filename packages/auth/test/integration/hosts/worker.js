// A Worker with a D1 binding or a Durable Object. As apps do, it makes its store anew for each request.
import { sqliteStore, sqliteUsers } from '@ids/auth/sqlite';
import { PATIENT, takeOrders } from './orders.js';

const answer = async (request, db, rows) =>
  Response.json(
    await takeOrders(sqliteStore(db, PATIENT), rows, (options) => sqliteUsers(db, options))(
      await request.json(),
    ),
  );

export class Holder {
  constructor({ storage }) {
    this.sql = storage.sql;
  }

  fetch(request) {
    return answer(request, this.sql, async (sql) => this.sql.exec(sql).toArray());
  }
}

export default {
  async fetch(request, { DB, HOLDER }) {
    if (HOLDER) return HOLDER.get(HOLDER.idFromName('store')).fetch(request);
    if (request.method === 'GET')
      return new Response(await (async () => sqliteStore(DB.withSession()))().catch(String));
    return answer(request, DB, async (sql) => (await DB.prepare(sql).all()).results);
  },
};
