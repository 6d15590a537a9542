/** Why something could not be done, in words for the user. */
export interface Problem {
  message: string;
  /** The line of the game that is to blame. */
  line?: number;
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof Error)) return { message: String(error) };
  const { data } = error as { data?: { line?: number } };
  return { message: error.message, line: data?.line };
}

/** In a notification, `[label](target)` would become a link. */
export function forNotification(text: string): string {
  return text.replaceAll("](", "] (");
}
