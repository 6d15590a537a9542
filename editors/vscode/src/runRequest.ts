// What the extension writes to the server. What it reads back is in web/src/protocol.ts.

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
}
