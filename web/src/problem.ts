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
