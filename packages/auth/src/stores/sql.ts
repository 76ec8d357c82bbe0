// What the SQL stores share.
import { checkBoolean } from '@ids/internal';
import { StoreError } from '../errors/store-error.ts';
import type { RemoteStoreOptions } from './guard.ts';
import type { Attempts } from './store.ts';

/** The options of a store in an SQL database. */
export interface SqlStoreOptions extends RemoteStoreOptions {
  /** False leaves the tables to your migrations, which `schemaSql` is for. Defaults to true. */
  createTables?: boolean;
}

export const SQL_OPTIONS = ['createTables', 'timeout'];
export const SCHEMA_VERSION = 1;
export const SWEEP_BATCH = 100;
const SWEEP_INTERVAL = 1000;

/** A row's values in order, since a driver may be set to rename columns. */
export type Row = unknown[];

/** One statement a line, which is how D1's `exec` wants them. */
export const toScript = (statements: string[]): string =>
  statements.map((statement) => `${statement.replace(/\s+/g, ' ').trim()};\n`).join('');

export const toEntry = ([key, value]: Row) => ({ key: key as string, value: value as string });

/** The value of a window that these attempts open, less its closing brace. */
export const newCount = ({ amount, limit, endsAt }: Attempts): string =>
  `{"v":1,"count":${Math.min(amount, limit)},"endsAt":${endsAt}`;

export function checkSchema(rows: Row[]): void {
  const version = rows[0]?.[0];
  if (version === undefined)
    throw new StoreError('The table ids_auth_schema is empty; run all of schemaSql, with its INSERT');
  if (Number(version) !== SCHEMA_VERSION)
    throw new StoreError(
      `The ids_auth tables have schema version ${version}; this release reads ${SCHEMA_VERSION}`,
    );
}

interface Dialect {
  /** The subpath, such as `'sqlite'`. */
  name: string;
  read(sql: string): Promise<Row[]>;
  /** Makes the tables unless they are there. Processes may race through it. */
  create(): Promise<void>;
  isMissingTable(error: unknown): boolean;
  /** Deletes up to `SWEEP_BATCH` expired rows, and says how many. */
  sweep(): Promise<number>;
}

export interface Tables {
  /** Runs statements once the tables are known to be ours. */
  use<Result>(work: () => Promise<Result>): Promise<Result>;
  /** The same for a statement that may add a row. */
  grow<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** Kept by client, since a Worker makes its store anew for each request. */
const states = /* @__PURE__ */ new WeakMap<object, { isReady: boolean; sweptAt: number; added: number }>();

export function tablesOf(client: object, options: SqlStoreOptions, dialect: Dialect): Tables {
  const createTables = checkBoolean(options.createTables ?? true, 'createTables');
  const state = states.get(client) ?? { isReady: false, sweptAt: 0, added: 0 };
  states.set(client, state);

  async function use<Result>(work: () => Promise<Result>): Promise<Result> {
    const wasReady = state.isReady;
    try {
      // Each early call prepares for itself, so that one stuck on a dead connection holds up no other.
      if (!wasReady) {
        if (createTables) await dialect.create();
        checkSchema(await dialect.read('SELECT version FROM ids_auth_schema'));
        state.isReady = true;
      }
      return await work();
    } catch (cause) {
      if (!dialect.isMissingTable(cause)) throw cause;
      state.isReady = false;
      // They were dropped meanwhile, as between two tests.
      if (wasReady) return use(work);
      throw new StoreError(
        `The table ids_auth_entries or ids_auth_schema is missing; run schemaSql from @ids/auth/${dialect.name}`,
        { cause },
      );
    }
  }

  /**
   * Clears a batch of expired rows: once a second, at once while there are more, and for every half a batch of new
   * rows. So rows go faster than they come, however many writers there are, with no timer.
   */
  async function sweep(): Promise<void> {
    if (++state.added < SWEEP_BATCH / 2 && Math.abs(Date.now() - state.sweptAt) < SWEEP_INTERVAL) return;
    state.sweptAt = Date.now();
    state.added = 0;
    if ((await dialect.sweep()) === SWEEP_BATCH) state.sweptAt = 0;
  }

  return { use, grow: (work) => use(async () => (await Promise.all([work(), sweep()]))[0]) };
}
