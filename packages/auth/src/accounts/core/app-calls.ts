import { within } from '@ids/internal';
import type { AccountEvent } from '../types.ts';
import type { PendingWork } from './pending-work.ts';
import { type ClientDetails, RequestContext } from './request-context.ts';
import type { Account } from './users/account.ts';
import type { UsersTable } from './users/table.ts';

const MAIL_WAIT_MS = 5000;

/** Runs the methods that the app calls itself, outside any route. */
export class AppCalls {
  constructor(
    private readonly users: UsersTable,
    private readonly pendingWork: PendingWork,
    private readonly onEvent: ((event: AccountEvent) => unknown) | undefined,
  ) {}

  /** It waits for the flow's mail, since a serverless host may stop once the call returns. */
  async run<Result>(
    flow: (context: RequestContext) => Promise<Result>,
    ipAddress?: string | false,
    client?: ClientDetails,
  ): Promise<Result> {
    const [context, done] = [new RequestContext(this.onEvent, ipAddress, client), this.pendingWork.begin()];
    try {
      return await flow(context);
    } finally {
      // The change is made, so a mailer that hangs must not hold back its result.
      await within(MAIL_WAIT_MS, context.finish().then(done), () => new Error('Still sending')).catch(
        () => {},
      );
    }
  }

  /** @throws RangeError if no user has the id. */
  forUser<Result>(
    id: string,
    flow: (context: RequestContext, account: Account) => Promise<Result>,
  ): Promise<Result> {
    return this.run(async (context) => {
      context.userId = id;
      return flow(context, await this.users.require(id));
    });
  }
}
