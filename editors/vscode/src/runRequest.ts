// What the extension writes to the server. What it reads back is in web/src/protocol.ts.

import type { GameRequest } from "../../../web/src/table/requests";

/** The argument of `pip.runGame`, as a code lens or a fault's action gives it. */
export interface RunRequest extends GameRequest {
  uri: string;
}
