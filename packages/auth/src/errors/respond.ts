export const BAD_TOKEN_CHALLENGE = 'Bearer error="invalid_token"';

/** The JSON response for every error of ours. */
export function respond(status: number, code: string, challenge = 'Bearer'): Response {
  const headers = { 'Cache-Control': 'no-store', ...(status === 401 && { 'WWW-Authenticate': challenge }) };
  return Response.json({ error: code }, { status, headers });
}
