const INTERVAL_MS = 200;
const CLEAR_LINE = '\r\u001b[K';

/** A line on a terminal that shows how far a long job has come. Off a terminal, it prints nothing. */
export class Progress {
  private due = Date.now() + INTERVAL_MS;
  private isShown = false;

  constructor(
    private readonly unit: string,
    private readonly isWanted = true,
  ) {}

  update(count: number): void {
    if (!this.isWanted || !process.stderr.isTTY || Date.now() < this.due) return;
    process.stderr.write(`${CLEAR_LINE}${count.toLocaleString('en')} ${this.unit}`);
    this.due = Date.now() + INTERVAL_MS;
    this.isShown = true;
  }

  /** Makes way for other output. */
  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }

  /** Makes way for standard output, if that shares the terminal. */
  clearForOutput(): void {
    if (process.stdout.isTTY) this.clear();
  }
}
