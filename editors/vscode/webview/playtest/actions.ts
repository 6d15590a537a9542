import type { PlaytestAction } from "../../src/playtest/state";
import { post } from "../host";

export const send: (action: PlaytestAction) => void = post;
