// Prints the licences of the crates that the server is built from, which must travel with it.

import { crateNotices } from "../../../web/scripts/notices.mjs";

console.log(crateNotices("pip-lsp"));
