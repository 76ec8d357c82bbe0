/** The requests, mail and events that a shutdown must wait for. */
export class PendingWork {
  private readonly running = new Set<Promise<unknown>>();

  add(work: Promise<unknown>): void {
    const ending: Promise<unknown> = work.catch(() => {}).then(() => this.running.delete(ending));
    this.running.add(ending);
  }

  /** Waits for the work that has begun. Later work is left out, so that steady traffic cannot keep it waiting. */
  async drain(): Promise<void> {
    await Promise.all(this.running);
  }
}
