import { Disposable, workspace, type TextDocument, type Uri } from "vscode";

/** The file that a page is about, which the user may edit, rename, or save for the first time. */
export class FollowedFile {
  private readonly subscriptions: Disposable;

  constructor(
    public uri: Uri,
    onEdit: () => void,
  ) {
    this.subscriptions = Disposable.from(
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (this.is(document.uri) && contentChanges.length > 0) onEdit();
      }),
      workspace.onDidRenameFiles(({ files }) => {
        this.uri = files.find((file) => this.is(file.oldUri))?.newUri ?? this.uri;
      }),
      workspace.onDidSaveTextDocument((saved) => {
        if (this.uri.scheme === "untitled" && this.hasTextOf(saved)) this.uri = saved.uri;
      }),
    );
  }

  is(uri: Uri): boolean {
    return uri.toString() === this.uri.toString();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** VS Code does not say which untitled file a saved one was, but both are open for a moment. */
  private hasTextOf(saved: TextDocument): boolean {
    const own = workspace.textDocuments.find((document) => this.is(document.uri));
    return own?.getText() === saved.getText();
  }
}
