import { showTable } from "../../../web/src/table/TablePage";
import { vscodeHost } from "./vscodeHost";
import { followTheme } from "./vscodeTheme";

followTheme();
showTable(vscodeHost());
