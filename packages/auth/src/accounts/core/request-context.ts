import { asError, pause } from '@ids/internal';
import { isRejection } from '../../errors/base-error.ts';
import { logFailure } from '../../errors/report.ts';
import type { AccountEvent } from '../types.ts';

/** What a request's headers say of its sender. It is untrusted text. */
export interface ClientDetails {
  userAgent?: string;
  acceptLanguage?: string;
}

/** One request, or one call by the app: who made it, its events, and the work that is left for after the response. */
export class RequestContext {
  /** The user whom it concerns, once that is known. */
  userId: string | undefined;
  /** How that user signs in, or signed in. */
  method: string | undefined;
  /** The id of whoever impersonates that user. */
  actor: string | undefined;
  private readonly deferredTasks: (() => Promise<unknown>)[] = [];
  private readonly runningListeners: Promise<unknown>[] = [];

  constructor(
    private readonly onEvent: ((event: AccountEvent) => unknown) | undefined,
    readonly ipAddress: string | false = false,
    readonly client: ClientDetails = {},
  ) {}

  /** Later events are about this session. */
  setSession({
    identity,
    data,
  }: {
    identity: string;
    data: { method?: string; actor?: { id: string } };
  }): void {
    this.userId = identity;
    this.method = data.method;
    this.actor = data.actor?.id;
  }

  emit(type: AccountEvent['type'], error?: Error): void {
    const { onEvent, userId, method, actor, ipAddress: address } = this;
    const failure = type === 'refusal' ? undefined : error;
    if (!onEvent) return void (failure && logFailure(failure));
    const event = {
      type,
      ...(userId && { userId }),
      ...(method && { method }),
      ...(actor && { actor }),
      ...(address && { address }),
      ...(error && { error }),
    };
    this.runningListeners.push(
      (async () => onEvent(event))().catch((thrown) => logFailure(failure ?? thrown)),
    );
  }

  report(thrown: unknown): void {
    const error = asError(thrown);
    this.emit(isRejection(error) ? 'refusal' : 'outage', error);
  }

  /** For a step whose failure must not undo, or hide, what has been done. The failure is only reported. */
  async bestEffort(work: Promise<unknown>): Promise<void> {
    await work.catch((thrown) => this.report(thrown));
  }

  /** For work whose duration or result the response must not show. */
  defer(task: () => Promise<unknown>): void {
    this.deferredTasks.push(task);
  }

  get hasWorkLeft(): boolean {
    return this.deferredTasks.length + this.runningListeners.length > 0;
  }

  /** Runs the deferred work, and waits for the event listeners. It never rejects. */
  async finish(): Promise<void> {
    // A driver that blocks would otherwise run before the response is sent.
    if (this.deferredTasks.length > 0) await pause(0);
    while (this.hasWorkLeft) {
      await Promise.all(this.deferredTasks.splice(0).map((task) => this.bestEffort(task())));
      await Promise.all(this.runningListeners.splice(0));
    }
  }
}
