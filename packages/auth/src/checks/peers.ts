/** An optional peer, which is loaded on first use so that nobody else pays for it. */
export function loadPeer<Module>(name: string, loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause) => {
    throw new Error(`${name} is needed for this, and could not be loaded. Install it: npm install ${name}`, {
      cause,
    });
  });
}
