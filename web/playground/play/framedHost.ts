// A page's link to the playground around it; Frame.ts is the other end.

import type { Host } from "../../src/host";

export function framedHost<State, Action>(): Host<State, Action> {
  const tell = (message: unknown) => parent.postMessage(message, location.origin);
  return {
    send: tell,
    onState(draw) {
      addEventListener("message", ({ data, source, origin }) => {
        if (source !== parent || source === window || origin !== location.origin) return;
        try {
          draw(data as State);
        } finally {
          tell("drawn");
        }
      });
      tell("loaded");
    },
  };
}
