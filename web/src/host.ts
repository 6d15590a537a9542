// All that a page knows of the program around it.

/** Holds a page's state, and does what the user asks for. Both are plain JSON. */
export interface Host<State, Action> {
  /** Calls `draw` with the first state, and again whenever that changes. */
  onState(draw: (state: State) => void): void;
  send(action: Action): void;
}

/** A host's other end, which works out the state and acts. */
export interface Presenter<State, Action> {
  state(): State;
  act(action: Action): Promise<void> | void;
}
