import { embedInBuild } from '@ids/config/embed';
import { packageBuild } from '@ids/config/tsup';

export default packageBuild({
  sources: {
    node: 'src/adapters/node/index.ts',
    fastify: 'src/adapters/fastify/index.ts',
    hono: 'src/adapters/hono/index.ts',
    next: 'src/adapters/next/index.ts',
    mongodb: 'src/stores/mongodb/index.ts',
    mysql: 'src/stores/mysql/index.ts',
    postgres: 'src/stores/postgres/index.ts',
    redis: 'src/stores/redis/index.ts',
    sqlite: 'src/stores/sqlite/index.ts',
  },
  esbuildPlugins: [embedInBuild],
  fromRoot: [
    'src/errors/access-error.ts',
    'src/errors/auth-error.ts',
    'src/errors/store-error.ts',
    'src/http/error-response.ts',
  ],
});
