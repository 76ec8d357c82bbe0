// jsonwebtoken and jose take options with each call, and people who come from them write the same here.
import { checkExtraArguments, type Duration, parseDuration } from '@ids/internal';

/** The options that decide a verdict, or a token's reach. */
const BINDING =
  /^(algorithms?|audience|issuer|subject|jwtid|nonce|type?|claims|secret|iss|aud|allowed\w+|ttl|expiresIn|notBefore|max\w*Age|clock\w+|currentDate|ignore\w+|requiredClaims|complete|purpose|encrypt)$/;

/** Our names for those that differ. */
const SETTINGS: Record<string, string> = {
  algorithms: 'algorithm',
  expiresIn: 'ttl',
  typ: 'type',
  maxTokenAge: 'maxAge',
};

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86400, w: 604800 };

/** Makes `3600`, `'60m'` and `'1 hour'` the same. */
function toSeconds(duration: unknown): unknown {
  const [, count, unit] = /^(\d+) ?(?!ms|mil|mo)([smhdw])/.exec(String(duration)) ?? [];
  return unit ? Number(count) * SECONDS[unit] : duration;
}

function repeats(setting: string, asked: unknown, configured: unknown, caller: string): boolean {
  if (setting === 'ttl' || setting === 'maxAge') return toSeconds(asked) === toSeconds(configured ?? 0);
  const [wanted, ours] = [[asked].flat(), [configured].flat()];
  // A verifier may allow more than we do, but a signer means all that it lists.
  return (
    ours.every((each) => wanted.includes(each)) && (caller === 'verify' || wanted.length === ours.length)
  );
}

/** Ours, jsonwebtoken's number of seconds, or jose's words. */
function readTolerance(value: unknown): number {
  const seconds = toSeconds(value);
  const duration = typeof seconds === 'number' ? `${Math.round(seconds * 1000)}ms` : seconds;
  return parseDuration(duration as Duration, 'clockTolerance', 0);
}

/**
 * Throws for options of one call that the configuration does not already apply, and warns of the rest.
 * @returns The milliseconds of a `clockTolerance`, which a verifier that has that setting honours.
 */
export function checkCallOptions(
  extras: unknown[],
  caller: string,
  configuration: Record<string, unknown>,
): number | undefined {
  let tolerance: number | undefined;
  checkExtraArguments(extras, caller, (name, value) => {
    if (value === false || !BINDING.test(name)) return;
    const setting = SETTINGS[name] ?? name;
    if (!(setting in configuration)) return 'set or check that in the claims';
    if (setting === 'clockTolerance') {
      if (caller !== 'verify') return;
      tolerance = readTolerance(value ?? 0);
      return true;
    }
    if (!repeats(setting, value, configuration[setting], caller))
      return `${setting} belongs in the options of the factory`;
  });
  return tolerance;
}
