/** Makes sessions and ends every second one until a call fails. Reports each acknowledged result as `[token, outcome]`. */
export async function writeUntilFailure(sessions, report) {
  for (;;) {
    report([(await sessions.create('ann')).token, 'ok']);
    const { token } = await sessions.create('bob');
    await sessions.destroy(token);
    report([token, 'invalid_token']);
  }
}
