import { useHostSend } from "../mountPage";
import type { TableAction } from "./state";

export const useSend: () => (action: TableAction) => void = useHostSend;
