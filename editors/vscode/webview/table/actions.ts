import type { TableAction } from "../../src/table/state";
import { post } from "../host";

export const send: (action: TableAction) => void = post;
