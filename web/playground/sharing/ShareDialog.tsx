import { useEffect, useRef, useState } from "preact/hooks";
import { problemOf } from "../../src/problem";
import { figure } from "../../src/wording";
import { addressOf } from "../page/address";
import { Dialog } from "../page/Dialog";
import { download } from "../saving/files";
import { pack, type SharedGame } from "./codec";

/** Some chat programs take no more characters than this. */
const SAFE_LENGTH = 2000;

interface Props {
  game: SharedGame;
  hasErrors: boolean;
  onClose: () => void;
}

export function ShareDialog({ game: { name, text, seating }, hasErrors, onClose }: Props) {
  const [isAtTable, setAtTable] = useState(!hasErrors);
  const [isSameDeal, setSameDeal] = useState(false);
  const [packed, setPacked] = useState<{ data?: string; isSameDeal?: boolean }>({});
  const [status, setStatus] = useState("");
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    let isLatest = true;
    pack({ name, text, seating: isSameDeal ? seating : undefined }).then(
      (data) => isLatest && setPacked({ data, isSameDeal }),
      (error: unknown) => setStatus(problemOf(error).message),
    );
    return () => (isLatest = false);
  }, [name, text, isSameDeal]);

  const data = packed.isSameDeal === isSameDeal ? packed.data : undefined;
  const link = data ? addressOf(`${isAtTable ? "play" : "edit"}=${data}`) : "";
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus("The link is copied.");
    } catch {
      field.current?.select();
      setStatus("The browser would not copy it. It is selected, for you to copy.");
    }
  };
  const choose = (set: (isOn: boolean) => void) => (event: { currentTarget: HTMLInputElement }) => {
    set(event.currentTarget.checked);
    setStatus("");
  };

  return (
    <Dialog title="Share this game" onClose={onClose}>
      <p class="faint">
        The whole game is inside the link, and nothing is uploaded. After you change the game, send
        a new link.
      </p>
      {hasErrors && <p class="notice error">It has errors, so nobody can play it yet.</p>}
      <div class="link-row">
        <input
          ref={field}
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <button class="primary" autofocus onClick={() => link && void copy()}>
          Copy the link
        </button>
      </div>
      <p role="status" class="copied">
        {status}
      </p>
      <label class="choice">
        <input type="checkbox" checked={isAtTable} onChange={choose(setAtTable)} />
        <span>
          Open straight at the table <small>Your friend sees no code, unless they ask to.</small>
        </span>
      </label>
      <label class="choice">
        <input
          type="checkbox"
          checked={isSameDeal}
          disabled={!seating}
          onChange={choose(setSameDeal)}
        />
        <span>
          Deal the same cards
          <small>
            {seating
              ? `With seed ${seating.seed ?? "unknown"}, and the players and names now at the table.`
              : "Start a game first."}
          </small>
        </span>
      </label>
      <p class="faint">
        {link.length > SAFE_LENGTH
          ? `This link has ${figure(link.length)} characters, and some chat programs cut long ones off. If so, `
          : "Or "}
        <button class="link" onClick={() => download(name, text)}>
          download it as a file
        </button>
        .
      </p>
    </Dialog>
  );
}
