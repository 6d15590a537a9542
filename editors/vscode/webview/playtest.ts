import { showPlaytest } from "../../../web/src/playtest/PlaytestPage";
import { vscodeHost } from "./vscodeHost";
import { followTheme } from "./vscodeTheme";

followTheme();
showPlaytest(vscodeHost());
