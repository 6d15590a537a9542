import { createContext, render, type ComponentChild } from "preact";
import { useCallback, useContext } from "preact/hooks";
import type { Host } from "./host";

const CurrentHost = createContext<Host<unknown, unknown> | undefined>(undefined);

/** A page takes the whole document, for its styles and its keys reach all of it. */
export function mountPage<State, Action>(
  host: Host<State, Action>,
  draw: (state: State) => ComponentChild,
): void {
  const root = document.body.appendChild(document.createElement("main"));
  host.onState((state) => {
    render(<CurrentHost.Provider value={host}>{draw(state)}</CurrentHost.Provider>, root);
  });
}

/** Each page narrows this to its own actions. */
export function useHostSend(): (action: { type: string }) => void {
  const host = useContext(CurrentHost);
  return useCallback((action) => host?.send(action), [host]);
}
