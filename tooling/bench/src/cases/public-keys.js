import { createPrivateKey, createPublicKey, sign, verify } from 'node:crypto';
import { createJwtIssuer, createJwtVerifier, generateKeyPair } from '@ids/token/public-key';
import { createSigner, createVerifier } from 'fast-jwt';
import * as jose from 'jose';
import { varied, variedAsync } from '../inputs.js';

const [issuer, audience] = ['https://login.example', 'api'];
const claims = varied((at) => ({ sub: `user-${at}`, scope: 'read write', team: at % 97 }));

async function casesFor(name, algorithm, digest) {
  const { privateKey, publicKey } = await generateKeyPair(algorithm);
  const ourIssuer = createJwtIssuer({ key: privateKey, issuer, audience, ttl: '1h' });
  const ourVerifier = createJwtVerifier({ keys: await ourIssuer.keySet(), issuer, audience });
  const token = await variedAsync((at) => ourIssuer.sign(claims(at)));

  const fastSign = createSigner({ key: privateKey, algorithm, iss: issuer, aud: audience, expiresIn: '1h' });
  const fastVerify = createVerifier({
    key: publicKey,
    allowedIss: issuer,
    allowedAud: audience,
    cache: false,
  });
  const [josePrivate, josePublic] = [
    await jose.importPKCS8(privateKey, algorithm),
    await jose.importSPKI(publicKey, algorithm),
  ];

  // The floor: the signature alone, over bytes that are ready.
  const barePrivate = { key: createPrivateKey(privateKey), dsaEncoding: 'ieee-p1363' };
  const barePublic = { key: createPublicKey(publicKey), dsaEncoding: 'ieee-p1363' };
  const signed = varied((at) => Buffer.from(token(at).replace(/\.[^.]+$/, '')));
  const signature = varied((at) => Buffer.from(token(at).split('.')[2], 'base64url'));

  const operations = {
    sign: {
      ours: (turn) => ourIssuer.sign(claims(turn)),
      bare: (turn) => sign(digest, signed(turn), barePrivate),
      'fast-jwt': (turn) => fastSign(claims(turn)),
      jose: (turn) =>
        new jose.SignJWT(claims(turn))
          .setProtectedHeader({ alg: algorithm })
          .setIssuer(issuer)
          .setAudience(audience)
          .setIssuedAt()
          .setExpirationTime('1h')
          .sign(josePrivate),
    },
    verify: {
      ours: (turn) => ourVerifier.verify(token(turn)),
      bare: (turn) => verify(digest, signed(turn), barePublic, signature(turn)),
      'fast-jwt': (turn) => fastVerify(token(turn)),
      jose: (turn) => jose.jwtVerify(token(turn), josePublic, { issuer, audience }),
    },
  };
  const ourCached = createJwtVerifier({ keys: await ourIssuer.keySet(), issuer, audience, cache: 2000 });
  const fastCached = createVerifier({
    key: publicKey,
    allowedIss: issuer,
    allowedAud: audience,
    cache: 2000,
  });
  // Each request brings a new string, whose hash no Map has yet computed.
  const bytes = varied((at) => Buffer.from(token(at)));
  const cached = {
    name: `${name} verify, with a cache`,
    ours: (turn) => ourCached.verify(bytes(turn).toString('latin1')),
    peers: { 'fast-jwt': (turn) => fastCached(bytes(turn).toString('latin1')) },
  };
  const uncached = Object.entries(operations).flatMap(([operation, { ours, bare, ...peers }]) => [
    { name: `${name} ${operation}`, ours, peers },
    {
      name: `${name} ${operation}, beside the signature alone`,
      ours,
      peers: { 'node:crypto': bare },
    },
  ]);
  return [...uncached, cached];
}

export const cases = [
  ...(await casesFor('ES256', 'ES256', 'sha256')),
  ...(await casesFor('Ed25519', 'EdDSA', null)),
  ...(await casesFor('RS256', 'RS256', 'sha256')),
];
