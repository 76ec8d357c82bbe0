import { setTimeout as pause } from 'node:timers/promises';
import { startMongoDb } from '@ids/testing';
import { MongoClient } from 'mongodb';

async function until(isDone) {
  for (const deadline = Date.now() + 90_000; !(await isDone().catch(() => false)); await pause(100)) {
    if (Date.now() > deadline) throw new Error(`MongoDB never reached ${isDone}`);
  }
}

async function startMember(settings) {
  const server = await startMongoDb('--replSet=test', '--setParameter=enableTestCommands=1', ...settings);
  const client = new MongoClient(server.url, { directConnection: true });
  return {
    ...server,
    admin: (command) => client.db('admin').command(command),
    // A clean shutdown would wait 15 seconds for clients to leave.
    stop: () => client.close().then(server.kill).then(server.stop),
  };
}

const isPrimary = async ({ admin }) => (await admin({ hello: 1 })).isWritablePrimary;

/** Three MongoDB servers on loopback, of which the first is the primary. `port` lists them all. */
export async function startReplicaSet(...settings) {
  const members = await Promise.all([1, 2, 3].map(() => startMember(settings)));
  const [primary, ...secondaries] = members;
  await primary.admin({
    replSetInitiate: {
      _id: 'test',
      members: members.map(({ port }, _id) => ({ _id, host: `127.0.0.1:${port}` })),
      // A slow disk must not outlast the brief entries of the contract.
      writeConcernMajorityJournalDefault: false,
      // So that no election comes unasked on a busy machine.
      settings: { electionTimeoutMillis: 600_000, heartbeatIntervalMillis: 500, catchUpTimeoutMillis: 0 },
    },
  });
  await until(async () => (await isPrimary(primary)) || !(await primary.admin({ replSetStepUp: 1 })));
  await until(async () => {
    const { members: states, writeMajorityCount } = await primary.admin({ replSetGetStatus: 1 });
    return writeMajorityCount === 2 && states.every(({ state }) => state <= 2);
  });

  const setReplication = (mode) =>
    Promise.all(secondaries.map(({ admin }) => admin({ configureFailPoint: 'stopReplProducer', mode })));

  return {
    port: members.map(({ port }) => port).join(),
    /** From now on, the primary's writes reach no other member. */
    lag: () => setReplication('alwaysOn'),
    /** Kills the primary, and waits until another member has taken its place. */
    async failOver() {
      await primary.kill();
      await setReplication('off');
      await until(async () => {
        for (const member of secondaries) {
          if (await isPrimary(member)) return true;
        }
        // The one that is further behind loses.
        await secondaries[0]
          .admin({ replSetStepUp: 1 })
          .catch(() => secondaries[1].admin({ replSetStepUp: 1 }));
      });
    },
    stop: () => Promise.all(members.map(({ stop }) => stop())),
  };
}
