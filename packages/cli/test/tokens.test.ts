import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createJwt, createTokener, hashToken, isApiKey } from '@ids/token';
import { afterAll, expect, test } from 'vitest';
import { expectBadUsage, ids } from './command.ts';

const secret = 'made-up-secret-é'.repeat(4);
const env = { IDS_SECRET: secret };
const folder = mkdtempSync(join(tmpdir(), 'ids-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('secret and api-key', () => {
  expect(ids(['secret', '-n', '2']).stdout).toMatch(/^([\w-]{64}\n){2}$/);
  const { key, hash } = JSON.parse(ids(['api-key', 'sk_live', '--json']).stdout);
  expect([isApiKey(key, 'sk_live'), hash]).toEqual([true, hashToken(key, 'sk_live')]);
  expect(ids(['api-key', 'sk']).stdout).toMatch(/^key +sk_\w{49}\nhash +\w{64}\nhint +sk_\.{3}\w{4}\n$/);
  expectBadUsage(['api-key', 'Live']);
});

test('token sign and verify agree with the package', () => {
  const flags = ['--purpose', 'invite', '--encrypt', '--prefix', 'inv'];
  const [token] = ids(['token', 'sign', ...flags, '--ttl', '1h', '-'], {
    env,
    input: '\ufeff{"team":"red"}\r\n',
  }).lines;
  const claims = createTokener({ secret, purpose: 'invite', ttl: '1h', encrypt: true, prefix: 'inv' }).verify(
    token,
  );
  expect(claims).toEqual({ team: 'red', iat: claims.exp - 3600, exp: claims.exp });
  expect(JSON.parse(ids(['token', 'verify', ...flags], { env, input: `${token}\r\n` }).stdout)).toEqual(
    claims,
  );
  expect(ids(['token', 'verify', ...flags.with(1, 'other'), token], { env })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('bad_signature'),
  });
});

test('jwt sign, verify and decode', () => {
  const [token] = ids(['jwt', 'sign', '--ttl', 'never', '--audience', 'api', '{"sub":"\\u009b"}'], {
    env,
  }).lines;
  expect(ids(['jwt', 'verify', '--audience', 'api', token], { env }).stderr).toContain(
    "A token with no exp needs ttl: 'never'",
  );
  expect(
    ids(['jwt', 'verify', '--audience', 'api', '--ttl', 'never', `Bearer ${token}`], { env }).stdout,
  ).toContain('"sub": "\\u009b"');
  const { stdout, stderr } = ids(['jwt', 'decode', token]);
  expect([JSON.parse(stdout), stderr]).toMatchObject([
    { verified: false, header: { alg: 'HS256' }, claims: { aud: 'api' } },
    expect.stringContaining('not verified'),
  ]);
  for (const claims of ['[]', '{', '{"id":12345678901234567890}', '{"exp":1800000000000}'])
    expectBadUsage(['jwt', 'sign', '--ttl', '1h', claims], { env });
});

test('a secret file reads the same however it was saved, and random bytes are left whole', () => {
  const binary = Buffer.from([...Array.from({ length: 40 }, (_, at) => 200 - at), 10]);
  const saved = [secret, `${secret}\n`, `\ufeff${secret}\r\n`, Buffer.from(`\ufeff${secret}\r\n`, 'utf16le')];
  for (const [content, key] of [...saved.map((each) => [each, secret]), [binary, binary]]) {
    writeFileSync(join(folder, 'key'), content);
    expect(
      ids([
        'jwt',
        'verify',
        '--secret-file',
        join(folder, 'key'),
        createJwt({ secret: key, ttl: '1h' }).sign({}),
      ]).status,
    ).toBe(0);
  }
});

test('a secret in an argument is refused, also when the environment has one', () => {
  expect(expectBadUsage(['jwt', 'sign', '--ttl', '1h', '--secret', secret], { env })).toContain(
    'process list',
  );
});

test('no error shows a secret', () => {
  for (const flags of [
    ['--secret', secret],
    [`--secret=${secret}`],
    ['--secret-env', secret],
    ['--secret-env', 'SHORT'],
    [],
  ]) {
    expect(
      expectBadUsage(['jwt', 'sign', '--ttl', '1h', ...flags], { env: { IDS_SECRET: '', SHORT: 'made-up' } }),
    ).not.toContain('made-up');
  }
});

test('a doubtful secret file is refused, without its path', () => {
  writeFileSync(join(folder, 'key'), `${secret} \n`);
  expect(expectBadUsage(['jwt', 'sign', '--secret-file', join(folder, 'key')])).toContain('spaces');
  expect(ids(['jwt', 'sign', '--secret-file', secret]).stderr).toBe(
    'ids: cannot read the secret file: no such file or directory\n',
  );
});

test('a claim that may have been rounded is pointed out', () => {
  const token = `e30.${Buffer.from('{"id":175928847299117063}').toString('base64url')}.`;
  expect(ids(['jwt', 'decode', token]).stderr).toContain('id is past 2^53');
});
