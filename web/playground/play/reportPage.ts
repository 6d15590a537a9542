import { showPlaytest } from "../../src/playtest/PlaytestPage";
import { framedHost } from "./framedHost";

showPlaytest(framedHost());
