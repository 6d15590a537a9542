// One playtest on the server, with its progress.

import { randomUUID } from "node:crypto";
import { workspace } from "vscode";
import {
  ErrorCodes,
  ExecuteCommandRequest,
  ResponseError,
  WorkDoneProgress,
  WorkDoneProgressCancelNotification,
  type LanguageClient,
} from "vscode-languageclient/node";
import { isSlow } from "../../../../web/src/playtest/effort";
import type { OnProgress } from "../../../../web/src/playtest/presenter";
import type { PlaytestRequest } from "../../../../web/src/playtest/state";
import type { Overview } from "../../../../web/src/protocol";

export async function playOnServer(
  client: LanguageClient,
  request: PlaytestRequest & { uri: string },
  onProgress: OnProgress,
  stop: AbortSignal,
): Promise<Overview> {
  const token = randomUUID();
  const cancel = () =>
    void client.sendNotification(WorkDoneProgressCancelNotification.type, { token });
  const listener = client.onProgress(WorkDoneProgress.type, token, (progress) => {
    // The server can be told only once it has begun.
    if (progress.kind === "begin") {
      if (stop.aborted) cancel();
      else stop.addEventListener("abort", cancel);
    } else if (progress.kind === "report") {
      onProgress({ percentage: progress.percentage ?? 0, message: progress.message ?? "" });
    }
  });
  const usualGames = workspace.getConfiguration().get<number>("pip.playtest.games");
  const games = request.games ?? (isSlow(request) ? undefined : usualGames);
  const params = {
    command: "pip.playtest",
    arguments: [{ ...request, games, quiet: true, overview: true }],
    workDoneToken: token,
  };
  try {
    return await client.sendRequest<Overview>(ExecuteCommandRequest.method, params);
  } catch (error) {
    const wasCutOff =
      error instanceof ResponseError && error.code === ErrorCodes.PendingResponseRejected;
    throw wasCutOff ? new Error("The Pip server stopped before the playtest was done.") : error;
  } finally {
    listener.dispose();
  }
}
