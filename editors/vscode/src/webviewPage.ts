// A webview beside a game's source. It draws the state that it is given, and sends back actions.

import { randomUUID } from "node:crypto";
import { Uri, window, type WebviewPanel } from "vscode";
import type { Presenter } from "../../../web/src/host";
import { isReadiness, Redrawer, type Readiness } from "../../../web/src/Redrawer";
import { reportingFailure } from "./commands";
import type { FollowedFile } from "./followedFile";
import { columnBeside, fileName } from "./source";

const BUNDLES = Uri.file(__dirname);

export class WebviewPage<State, Action> {
  private readonly panel: WebviewPanel;
  private isClosed = false;
  private readonly redrawer = new Redrawer(() => this.sendState());

  constructor(
    bundle: "table" | "playtest",
    private readonly title: string,
    private readonly file: FollowedFile,
    private readonly presenter: Presenter<State, Action>,
    onClose: () => void,
  ) {
    this.panel = window.createWebviewPanel(
      `pip.${bundle}`,
      this.fullTitle,
      columnBeside(file.uri),
      {
        enableScripts: true,
        retainContextWhenHidden: true,
        localResourceRoots: [BUNDLES],
      },
    );
    this.panel.iconPath = Uri.joinPath(BUNDLES, "../images/file.svg");
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      onClose();
    });
    this.panel.webview.onDidReceiveMessage(async (message: Action | Readiness) => {
      if (isReadiness(message)) this.redrawer.hear(message);
      else await reportingFailure(() => presenter.act(message));
    });
    this.panel.webview.html = this.html(bundle);
  }

  reveal(): void {
    this.panel.reveal();
  }

  redraw(): void {
    this.redrawer.redraw();
  }

  private sendState(): void {
    if (this.isClosed) return;
    this.panel.title = this.fullTitle;
    void this.panel.webview.postMessage(this.presenter.state());
  }

  private get fullTitle(): string {
    return `${this.title}: ${fileName(this.file.uri)}`;
  }

  /** Nothing of the user's is written here: it all arrives later, as data. */
  private html(bundle: string): string {
    const { webview } = this.panel;
    const address = (file: string) => webview.asWebviewUri(Uri.joinPath(BUNDLES, file)).toString();
    const nonce = randomUUID();
    const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
    return `<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8">
          <meta http-equiv="Content-Security-Policy" content="${policy}">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <link nonce="${nonce}" rel="stylesheet" href="${address(`${bundle}.css`)}">
        </head>
        <body><script nonce="${nonce}" src="${address(`${bundle}.js`)}"></script></body>
      </html>`;
  }
}
