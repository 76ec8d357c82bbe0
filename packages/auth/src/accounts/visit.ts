import { asError, pause } from '@ids/internal';
import { logFailure } from '../errors/report.ts';
import type { AccountEvent } from './types.ts';

/** An error of ours with a 4xx status. */
export const isRefusal = (error: Error): boolean =>
  ['Refusal', 'AuthError', 'AccessError', 'OAuthError'].includes(error.name) &&
  (error as Error & { status: number }).status < 500;

/** One request, or one call by the app: who made it, its events, and the work that is left for after the answer. */
export class Visit {
  /** Whom it concerns, once that is known. */
  userId: string | undefined;
  private readonly tasks: (() => Promise<unknown>)[] = [];
  private readonly hearings: Promise<unknown>[] = [];

  constructor(
    private readonly onEvent: ((event: AccountEvent) => unknown) | undefined,
    readonly address: string | false = false,
    readonly userAgent?: string,
  ) {}

  emit(type: AccountEvent['type'], error?: Error): void {
    const { onEvent, userId, address } = this;
    const failure = type === 'refusal' ? undefined : error;
    if (!onEvent) return void (failure && logFailure(failure));
    const event = { type, ...(userId && { userId }), ...(address && { address }), ...(error && { error }) };
    this.hearings.push((async () => onEvent(event))().catch((thrown) => logFailure(failure ?? thrown)));
  }

  report(thrown: unknown): void {
    const error = asError(thrown);
    this.emit(isRefusal(error) ? 'refusal' : 'outage', error);
  }

  /** For a step whose failure must not undo, or hide, what has been done. */
  async tidy(work: Promise<unknown>): Promise<void> {
    await work.catch((thrown) => this.report(thrown));
  }

  /** For work whose time or result the answer must not show. */
  later(task: () => Promise<unknown>): void {
    this.tasks.push(task);
  }

  get hasWorkLeft(): boolean {
    return this.tasks.length + this.hearings.length > 0;
  }

  /** Does that work. It never rejects. */
  async finish(): Promise<void> {
    // A driver that blocks would otherwise run before the answer is sent.
    if (this.tasks.length > 0) await pause(0);
    while (this.hasWorkLeft) {
      await Promise.all(this.tasks.splice(0).map((task) => this.tidy(task())));
      await Promise.all(this.hearings.splice(0));
    }
  }
}
