import { MOD } from "../modifierKey";
import { Dialog } from "./Dialog";

const KEYS: Record<string, Record<string, string>> = {
  Anywhere: {
    Play: `${MOD}+Enter`,
    "Go between the text and the table": "F6",
    "Keep a copy of an example": `${MOD}+S`,
  },
  "In the text": {
    "Suggest what comes next": "Ctrl+Space",
    "Explain this word": `${MOD}+I`,
    "Go to the next problem": "F8",
    "Mend this problem": `${MOD}+.`,
    "Go to where a name is made": "F12",
    "Change a name everywhere": "F2",
    "Find and replace": `${MOD}+F`,
    Format: "Shift+Alt+F",
    "Leave the text": "Esc, then Tab",
  },
  "At the table": {
    "Go from card to card": "← →",
    "Pick it": "Enter",
    "Ask for a hint": "H",
    "Hurry the bots": "Esc",
  },
};

export function HelpDialog({
  onTutorial,
  onClose,
}: {
  onTutorial: () => void;
  onClose: () => void;
}) {
  return (
    <Dialog title="Help" onClose={onClose}>
      <p>
        Pip is a language for card games. Write a game's rules, and <strong>Play</strong> deals it
        to you and some bots. <strong>Playtest</strong> has the bots play it many times, and tells
        you whether it is fair. Point at any word of the text to learn what it means.
      </p>
      <p>
        If you are new to it,{" "}
        <button class="link" onClick={onTutorial}>
          follow the tutorial
        </button>
        . Under <strong>Examples</strong> are whole games, and recipes for such things as bidding
        and taking turns.
      </p>
      <p>
        All of it happens on your own device, and works offline after your first visit. To open a
        game's file, drop it on the page.
      </p>
      {Object.entries(KEYS).map(([place, keys]) => (
        <section>
          <h3>{place}</h3>
          <dl class="keys">
            {Object.entries(keys).map(([action, key]) => (
              <div>
                <dt>{action}</dt>
                <dd>
                  <kbd>{key}</kbd>
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
      <p>
        <a href="licences.txt" target="_blank">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
