// What is said between the header and the panes.

import { Prose } from "../../src/notices";
import { andList } from "../../src/wording";
import { WELCOME } from "../gallery/entries";
import { download } from "../saving/files";
import type { Shelf } from "../saving/Shelf";
import { Guide } from "./Guide";
import type { PartProps } from "./Header";
import { IconButton } from "./Icon";

function NotSaved({ shelf }: { shelf: Shelf }) {
  const { unsaved, isFull } = shelf;
  const names = andList(unsaved.map(({ name }) => `“${name}”`));
  return (
    <div class="banner trouble" role="alert">
      <p>
        <strong>Your changes to {names} are not saved.</strong>{" "}
        {isFull
          ? "This browser's storage is full. Download your work, or delete a game to make room."
          : "This browser does not let the page store anything. Download your work before you leave."}
      </p>
      <button onClick={() => unsaved.forEach(({ name, text }) => download(name, text))}>
        Download
      </button>
    </div>
  );
}

export function Banners({ bench, openDialog }: PartProps) {
  const { shelf, messages, visit } = bench;
  return (
    <div class="banners">
      {shelf.unsaved.length > 0 && <NotSaved shelf={shelf} />}
      {messages.warning && (
        <div class="banner caution" role="alert">
          <p>
            <Prose text={messages.warning} />
          </p>
          <IconButton icon="close" label="Dismiss" onClick={() => messages.warn(undefined)} />
        </div>
      )}
      {messages.takeUpdate && (
        <div class="banner" role="status">
          <p>A new version of the playground is ready.</p>
          <button onClick={messages.takeUpdate}>Reload</button>
          <IconButton icon="close" label="Later" onClick={() => messages.offerUpdate(undefined)} />
        </div>
      )}
      {visit?.entry.fragment === WELCOME && <Guide {...{ bench, openDialog, visit }} />}
    </div>
  );
}
