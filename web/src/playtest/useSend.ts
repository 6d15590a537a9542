import { useHostSend } from "../mountPage";
import type { PlaytestAction } from "./state";

export const useSend: () => (action: PlaytestAction) => void = useHostSend;
