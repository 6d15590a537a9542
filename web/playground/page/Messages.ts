// What the page has to tell the user.

const MENTION_MILLISECONDS = 6000;

export class Messages {
  /** It stays until it is dismissed, or another game opens. */
  warning?: string;
  /** It goes by itself. */
  mentioned?: string;
  /** Present when a new build is ready, which it reloads the page with. */
  takeUpdate?: () => void;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly redraw: () => void) {}

  warn(warning: string | undefined): void {
    this.warning = warning;
    this.redraw();
  }

  mention(message: string | undefined): void {
    this.mentioned = message;
    clearTimeout(this.timer);
    if (message) this.timer = setTimeout(() => this.mention(undefined), MENTION_MILLISECONDS);
    this.redraw();
  }

  offerUpdate(take: (() => void) | undefined): void {
    this.takeUpdate = take;
    this.redraw();
  }

  clear(): void {
    this.warning = this.mentioned = undefined;
  }
}
