// What the extension writes to the server. What it reads back is in web/src/protocol.ts.

import type { Settings } from "../../../web/src/protocol";
import type { Skills } from "../../../web/src/skills";

/** The argument of `pip.runGame`, as a code lens or a fault's action gives it. */
export interface RunRequest {
  uri: string;
  players?: number;
  teams?: number | null;
  names?: string[];
  seed?: number;
  bots?: "all" | number[];
  skill?: Skills;
  set?: Settings;
}

/** What the extension's own `pip.runGame` takes. */
export interface TableRequest extends RunRequest {
  /** Whether a seeded game among bots keeps the table's pace, and is not hurried to its end. */
  watch?: boolean;
}
