/** The requests, mail and events that a shutdown must wait for. */
export class PendingWork {
  private readonly running = new Set<{ done?: () => void; waiting?: Promise<void> }>();

  /** Notes that some work has begun, and gives the function to call when it has ended. */
  begin(): () => void {
    const work: { done?: () => void } = {};
    this.running.add(work);
    return () => {
      this.running.delete(work);
      work.done?.();
    };
  }

  /** Waits for the work that has begun. Later work is left out, so that steady traffic cannot keep it waiting. */
  async drain(): Promise<void> {
    for (const work of this.running) {
      work.waiting ??= new Promise((resolve) => {
        work.done = resolve;
      });
    }
    await Promise.all([...this.running].map(({ waiting }) => waiting));
  }
}
