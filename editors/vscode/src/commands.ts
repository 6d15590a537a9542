import { commands, window, type Disposable } from "vscode";
import { problemOf } from "../../../web/src/problem";
import { forNotification } from "./notificationText";

/** Shows a failure in its own words, where VS Code would blame the command or say nothing. */
export async function reportingFailure(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    void window.showErrorMessage(forNotification(problemOf(error).message));
  }
}

export function registerCommand(name: string, run: (argument: never) => unknown): Disposable {
  return commands.registerCommand(name, (argument: never) => reportingFailure(() => run(argument)));
}
