import { showSetting, wrongKind } from '@ids/internal';

/** RFC 6749's scope-token, which is also what a `WWW-Authenticate` header can quote. */
const SCOPE = /^[!#-[\]-~]{1,256}$/;

export function checkScopes(scopes: unknown = []): string[] {
  if (!Array.isArray(scopes)) throw wrongKind('scopes', 'a list of strings', scopes);
  for (const scope of scopes) {
    if (typeof scope !== 'string' || !SCOPE.test(scope))
      throw new TypeError(
        `A scope must be printable ASCII with no space, quote or backslash, got ${showSetting(scope)}`,
      );
  }
  return [...scopes];
}

/** API keys have `scopes`, OAuth has `scope`, and Entra and Okta have `scp`. */
export const grantedScopes = (result: Record<string, unknown>, claim?: string): unknown[] =>
  (claim ? [result[claim]] : [result.scopes, result.scope, result.scp]).flatMap((granted) =>
    typeof granted === 'string' ? granted.split(' ') : granted,
  );
