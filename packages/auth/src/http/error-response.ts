import { report } from '../errors/report.ts';
import { answerTo } from './answer.ts';

/**
 * The response to an error of ours: its status, and `{ "error": code }`. Any other error gives nothing.
 * An unavailable store is also logged, at most once a minute.
 * @example catch (error) { return errorResponse(error) ?? Promise.reject(error); }
 */
export function errorResponse(error: unknown): Response | undefined {
  const response = answerTo(error);
  if (response) report(error as Error);
  return response;
}
