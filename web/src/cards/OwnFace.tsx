// The face of a card that a game has made up. Its left edge alone tells it from others in a fan.

import type { CardFace } from "../protocol";
import { inkOn, onPaper } from "./inks";
import { fitted, FONT, widestWord } from "./lettering";

const lengthOf = (text: string): number => Math.max(1, Array.from(text).length);

const isShort = (index: string): boolean => lengthOf(index) <= 2 || /^\d{3}$/.test(index);

function Corner({ face: { index, mark, suit }, isFar }: { face: CardFace; isFar?: boolean }) {
  const symbol = mark && <span style={fitted(mark, 20, 17)}>{mark}</span>;
  return isShort(index) ? (
    <div class={isFar ? "corner far" : "corner"}>
      <span style={fitted(index, 24, 23)}>{index}</span>
      {symbol || (!isFar && <span class="spine suit">{suit}</span>)}
    </div>
  ) : (
    <div class="corner">
      {symbol}
      <span class="spine" style={fitted(index, mark ? 104 : 124, 15, 9)}>
        {index}
      </span>
    </div>
  );
}

function Panel({ face: { index, mark, suit, saying = "" } }: { face: CardFace }) {
  const longestWord = widestWord(index);
  const titleSize = isShort(index) ? 30 : saying && longestWord !== index ? 13 : 20;
  const sayingSize = Math.max(6, Math.min(10, Math.sqrt(3600 / lengthOf(saying))));
  return (
    <div class="panel">
      <span style={fitted(longestWord, 58, titleSize)}>{index}</span>
      {mark && saying.length < 60 && <span style={fitted(mark, 54, saying ? 24 : 40)}>{mark}</span>}
      {(saying || suit) && (
        <span class="saying" style={fitted(widestWord(saying || (suit ?? "")), 62, sayingSize, 6)}>
          {saying || suit}
        </span>
      )}
    </div>
  );
}

export function OwnFace({ face }: { face: CardFace }) {
  const { index, color, saying, mark } = face;
  const middle = mark || index;
  return (
    <g
      class="own-face"
      style={{
        "--suit": color,
        "--ink": inkOn(color),
        "--print": onPaper(color),
        fontFamily: FONT,
      }}
    >
      <rect class="ground" x="3.5" y="3.5" width="93" height="133" rx="5" />
      <use href="#finish" />
      <foreignObject width="100" height="140">
        <Corner face={face} />
        {saying || !isShort(index) ? (
          <Panel face={face} />
        ) : (
          <>
            <div class="medal" style={fitted(middle, 44, 38)}>
              {middle}
            </div>
            <Corner face={face} isFar />
          </>
        )}
      </foreignObject>
    </g>
  );
}
