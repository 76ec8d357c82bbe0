import { isRecord } from '@ids/internal';
import {
  createApiKey,
  createJwt,
  createTokener,
  decodeJwtUnverified,
  generateSecret,
  type JwtOptions,
  TokenError,
  type TokenerOptions,
} from '@ids/token';
import { type Command, Option } from 'commander';
import { asUsage, UsageError } from '../errors.ts';
import { cleanItem } from '../input/lists.ts';
import { readSecret, type SecretOptions, secretOptions } from '../input/secret.ts';
import { readWhole } from '../input/source.ts';
import { decodeWhole } from '../input/text.ts';
import { generates, wholeNumber, withExamples } from '../options.ts';
import { escapeControls, report, table, write } from '../output.ts';

const MAX_INPUT = 0x10_0000;

const argumentOrInput = async (argument: string): Promise<string> =>
  argument === '-' ? decodeWhole(await readWhole('-', MAX_INPUT)) : argument;

const mayBeRounded = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

function refuseRounding(_key: string, value: unknown): unknown {
  if (mayBeRounded(value)) {
    throw new UsageError('a number in the claims is past 2^53 and would be rounded; write it as a string');
  }
  return value;
}

async function readClaims(argument: string): Promise<Record<string, unknown>> {
  const text = await argumentOrInput(argument);
  try {
    const claims: unknown = JSON.parse(text, refuseRounding);
    if (isRecord(claims)) return claims;
  } catch (error) {
    if (error instanceof UsageError) throw error;
  }
  throw new UsageError('the claims must be a JSON object, such as {"sub":"42"}');
}

function warnOfRounding(key: string, value: unknown): unknown {
  if (mayBeRounded(value)) report(`${key} is past 2^53, so its last digits may differ from the token's`);
  return value;
}

/** Prints what `open` makes of the token, as JSON. */
async function show(argument: string, open: (token: string) => object): Promise<void> {
  const token = cleanItem(await argumentOrInput(argument)).replace(/^Bearer +/i, '');
  try {
    await write(
      `${JSON.stringify(open(token), warnOfRounding, 2).split('\n').map(escapeControls).join('\n')}\n`,
    );
  } catch (error) {
    throw error instanceof TokenError
      ? new Error(`${error.message} (${error.code}): ${(error.cause as Error).message}`)
      : error;
  }
}

interface Pair {
  sign: Command;
  verify: Command;
}

/** Adds `sign` and `verify`, which share the options that `create` takes. */
function signAndVerify<Options>(
  parent: Command,
  addOptions: (command: Command) => Command,
  create: (options: Options) => {
    sign(claims: Record<string, unknown>): string;
    verify(token: string): object;
  },
): Pair {
  async function configure({ secretEnv, secretFile, ...options }: SecretOptions) {
    const secret = await readSecret({ secret: options.secret, secretEnv, secretFile });
    return asUsage(() => create({ ...options, secret } as Options));
  }
  const sign = secretOptions(addOptions(parent.command('sign')))
    .description('print a token that holds the claims')
    .argument('[claims]', 'a JSON object, or - for standard input', '{}')
    .action(async (argument: string, options: SecretOptions) => {
      const signer = await configure(options);
      const claims = await readClaims(argument);
      await write(`${asUsage(() => signer.sign(claims))}\n`);
    });
  const verify = secretOptions(addOptions(parent.command('verify')))
    .description('print the claims of a good token, and fail for any other')
    .argument('[token]', 'the token, or - for standard input', '-')
    .option('--ttl <duration>', '`never` also accepts a token with no expiry')
    .option('--clock-tolerance <duration>', 'how far the clock may be off')
    .action(async (argument: string, options: SecretOptions) =>
      show(argument, (await configure(options)).verify),
    );
  return { sign, verify };
}

function addToken(program: Command): void {
  const token = program.command('token').description('sign and verify tokens that are bound to a purpose');
  const { sign, verify } = signAndVerify<TokenerOptions>(
    token,
    (command) =>
      command
        .requiredOption('-p, --purpose <purpose>', 'what the token is for')
        .option('--encrypt', 'the token is encrypted, not only signed')
        .option('--prefix <prefix>', 'what stands before the token'),
    (options) => {
      // Verifying reads the expiry from the token, so any duration does.
      const { issue, verify } = createTokener({ ...options, ttl: options.ttl ?? '1s' });
      return { sign: issue, verify };
    },
  );
  sign
    .requiredOption('--ttl <duration>', 'such as 15m or 7d, or never')
    .option('--pad-to <bytes>', 'with --encrypt, hides the length of the claims', wholeNumber);
  withExamples(sign, `ids token sign --purpose invite --ttl 7d '{"team":"red"}'`);
  withExamples(verify, 'ids token verify --purpose invite --secret-file app.key < token.txt');
}

function addJwt(program: Command): void {
  const jwt = program.command('jwt').description('sign, verify and decode JWTs');
  const { sign, verify } = signAndVerify<JwtOptions>(
    jwt,
    (command) =>
      command
        .addOption(
          new Option('-a, --algorithm <name>', 'the only one accepted')
            .choices(['HS256', 'HS384', 'HS512'])
            .default('HS256'),
        )
        .option('--issuer <issuer>', 'the claim iss')
        .option('--audience <audience>', 'the claim aud')
        .option('--allow-weak-secret', 'takes a secret that is too short'),
    createJwt,
  );
  sign.option('--ttl <duration>', 'such as 15m or 7d, or never; needed unless the claims have exp');
  withExamples(sign, `ids jwt sign --ttl 15m '{"sub":"42"}'`);
  withExamples(verify, 'ids jwt verify --audience api < token.txt');

  const decode = jwt
    .command('decode')
    .description('print the header and claims, verifying nothing')
    .argument('[token]', 'the token, or - for standard input', '-')
    .action(async (argument: string) => {
      await show(argument, (token) => ({ verified: false, ...decodeJwtUnverified(token) }));
      await report('not verified: anyone could have written these claims');
    });
  withExamples(decode, 'ids jwt decode < token.txt');
}

export function addTokenCommands(program: Command): void {
  const secret = program.command('secret').description('print secrets for tokens and logins');
  withExamples(
    generates(secret, () => generateSecret),
    'export IDS_SECRET=$(ids secret)',
  );

  const apiKey = program
    .command('api-key')
    .description('print API keys, each with the hash to store and a hint to show')
    .argument('<prefix>', 'a-z, 0-9 and _')
    .option('--json', 'one JSON object a line');
  generates<{ json?: boolean; count: number }>(apiKey, ({ json, count }, [prefix]) => () => {
    const made = createApiKey(prefix);
    return json ? JSON.stringify(made) : table(Object.entries(made)).slice(0, count > 1 ? undefined : -1);
  });
  withExamples(apiKey, 'ids api-key sk_live', 'ids api-key sk_test -n 10 --json');

  addToken(program);
  addJwt(program);
}
