import { useState } from "preact/hooks";
import { Prose } from "../../src/notices";
import { FIRST_STEP } from "../gallery/entries";
import { GalleryDialog } from "../gallery/GalleryDialog";
import { GamesDialog } from "../saving/GamesDialog";
import { ShareDialog } from "../sharing/ShareDialog";
import { Banners } from "./Banners";
import { Header, type DialogName } from "./Header";
import { HelpDialog } from "./HelpDialog";
import { Panes } from "./Panes";
import type { Workbench } from "./Workbench";

export function App({ bench }: { bench: Workbench }) {
  const { stage, messages, name = "" } = bench;
  const [dialog, openDialog] = useState<DialogName>();
  const close = () => openDialog(undefined);
  const openExample = (fragment: string) => {
    close();
    bench.goTo(fragment);
  };
  return (
    <div class={stage.isTableOnly ? "app table-only" : "app"}>
      <Header bench={bench} openDialog={openDialog} />
      <Banners bench={bench} openDialog={openDialog} />
      <Panes bench={bench} />
      <div class="toast" role="status">
        {messages.mentioned && (
          <p>
            <Prose text={messages.mentioned} />
          </p>
        )}
      </div>
      {dialog === "games" && <GamesDialog bench={bench} onClose={close} />}
      {dialog === "gallery" && <GalleryDialog onOpen={openExample} onClose={close} />}
      {dialog === "help" && (
        <HelpDialog onTutorial={() => openExample(FIRST_STEP)} onClose={close} />
      )}
      {dialog === "share" && (
        <ShareDialog
          game={{ name, text: stage.editor.text(), seating: stage.table.presenter.seating }}
          hasErrors={!!stage.problems?.errors}
          onClose={close}
        />
      )}
    </div>
  );
}
