import { refusal } from '../../passkeys/refusal.ts';
import type { Passkeys } from '../../passkeys/types.ts';
import type { Caller } from '../logins.ts';
import { Refusal } from '../refusal.ts';
import { type Account, bindingOf, type Edit } from '../rows/account.ts';
import { type Context, changeAsCaller, type Manner, type Outcome, restampCaller, signIn } from './steps.ts';

const MAX_PASSKEYS = 20;

/** These routes exist only when it is there. */
const partOf = ({ passkeys }: Context) => passkeys as Passkeys;

function checkRoom({ passkeys }: Account): void {
  if (passkeys.length >= MAX_PASSKEYS)
    throw new Refusal('bad_request', `An account can have ${MAX_PASSKEYS} passkeys; remove one first`);
}

export async function offerRegistration(context: Context, { account }: Caller): Promise<Outcome> {
  checkRoom(account);
  const { id, email, passkeys } = account;
  const options = await partOf(context).registrationOptions(id, {
    label: email,
    existing: passkeys,
    stamp: bindingOf(account).mark,
  });
  return { status: 'done', options };
}

export async function addPasskey(
  context: Context,
  caller: Caller,
  { response, name }: { response: unknown; name?: string },
): Promise<Outcome> {
  const { account } = caller;
  const passkey = await partOf(context).register(account.id, response, { stamp: bindingOf(account).mark });
  const edit: Edit = (current) => {
    checkRoom(current);
    if (current.passkeys.some(({ id }) => id === passkey.id))
      throw new Refusal('bad_request', 'This account already has that passkey');
    return { passkeys: [...current.passkeys, { ...passkey, name }] };
  };
  await changeAsCaller(context, caller, { kind: 'passkey_added', edit });
  return { status: 'done' };
}

export function removePasskey(context: Context, caller: Caller, id: string): Promise<Outcome> {
  if (!caller.account.passkeys.some((each) => each.id === id))
    throw new Refusal('bad_request', 'This account has no passkey with that id');
  const edit: Edit = ({ passkeys }) => ({ passkeys: passkeys.filter((each) => each.id !== id) });
  return restampCaller(context, caller, { kind: 'passkey_removed', edit });
}

export async function offerSignIn(context: Context): Promise<Outcome> {
  return { status: 'done', options: await partOf(context).signInOptions() };
}

export async function signInWithPasskey(
  context: Context,
  response: unknown,
  manner: Manner,
): Promise<Outcome> {
  const { table } = context;
  let account: Account | undefined;
  const { passkey } = await partOf(context).verify(response, async (id) => {
    account = await table.byId(id);
    return account?.passkeys;
  });
  const noteUse: Edit = ({ passkeys }) => {
    const counter = passkeys.find(({ id }) => id === passkey.id)?.counter ?? Infinity;
    // A clone may have signed in since the row was read.
    if (counter > 0 && counter >= passkey.counter) throw refusal("The passkey's counter did not rise");
    return { passkeys: passkeys.map((each) => (each.id === passkey.id ? passkey : each)) };
  };
  const ended = () => refusal('The account has changed');
  const owner = account as Account;
  return signIn(context, owner, { steps: 'all' }, manner, () => table.change(owner, noteUse, { ended }));
}
