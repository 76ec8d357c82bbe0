import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Our import, its budget in bytes, and the nearest import of a peer that runs in a browser. */
const IMPORTS = [
  ['validate', '@ids/uuid', 250, 'validate', 'uuid'],
  ['v4', '@ids/uuid', 680, 'v4', 'uuid'],
  ['v7', '@ids/uuid', 1300, 'v7', 'uuid'],
  ['nanoid', '@ids/random', 560, 'nanoid', 'nanoid'],
  ['ulid', '@ids/ulid', 1050, 'ulid', 'ulid'],
  ['ksuid', '@ids/ksuid', 1100],
  ['objectId', '@ids/objectid', 950, 'ObjectId', 'bson'],
  ['shortUuid', '@ids/uuid/short', 1300, 'generate', 'short-uuid'],
  ['hex', '@ids/encoding', 700, 'hex', '@scure/base'],
  ['base58', '@ids/encoding', 1200, 'base58', '@scure/base'],
  ['createJwt', '@ids/token', 10000, 'SignJWT, jwtVerify', 'jose'],
  ['createJwtVerifier, remoteKeySet', '@ids/token/public-key', 8200, 'jwtVerify, createRemoteJWKSet', 'jose'],
  ['createClient', '@ids/auth/client', 3200],
  ['serialize, deserialize', '@ids/bson', 16100, 'serialize, deserialize', 'bson'],
];

async function gzippedSize(names, from) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '${from}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

export function measureSizes() {
  return Promise.all(
    IMPORTS.map(async ([name, from, budget, peerNames, peer]) => ({
      name,
      budget,
      bytes: await gzippedSize(name, from),
      peer,
      peerBytes: peer && (await gzippedSize(peerNames, peer)),
    })),
  );
}
