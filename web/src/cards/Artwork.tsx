// The drawings that every card refers to. A card is 100 by 140, and a suit is 20 across.

function Suits() {
  return (
    <>
      <path
        id="suit-H"
        d="M0 10C-2 6-10 1-10-4.4a5.2 5.2 0 0 1 10-2 5.2 5.2 0 0 1 10 2C10 1 2 6 0 10Z"
      />
      <path id="suit-D" d="M0-11Q3.4-5 8.4 0 3.4 5 0 11-3.4 5-8.4 0-3.4-5 0-11Z" />
      <path
        id="suit-S"
        d="M0-11C2-7 9.5-3 9.5 2.2A4.6 4.6 0 0 1 1 4.6Q1.2 8.5 3.8 10.5H-3.8Q-1.2 8.5-1 4.6A4.6 4.6 0 0 1-9.5 2.2C-9.5-3-2-7 0-11Z"
      />
      <g id="suit-C">
        <circle cy="-5.6" r="4.8" />
        <circle cx="-5.4" cy="2.2" r="4.8" />
        <circle cx="5.4" cy="2.2" r="4.8" />
        <path d="M-2-2H2L1 3Q1.2 8.5 3.8 10.5H-3.8Q-1.2 8.5-1 3Z" />
      </g>
    </>
  );
}

const GOLD = "#e9b63c";
const SKIN = "#fbe3c8";
const STEEL = "#d5dde6";
const ROBE = { fill: "var(--robe)" };
const LINING = { fill: "var(--lining)" };

/** The upper half of each court card, which is drawn a second time upside down. */
function Courts() {
  return (
    <g>
      <g id="robe">
        <path style={ROBE} d="M24 70V63Q27 53 42 50H58Q73 53 76 63V70Z" />
        <path style={LINING} d="M41 51 45 70H55L59 51Z" />
        <path fill={GOLD} d="M37 51.5 41.5 70H45L41 50.3ZM63 51.5 58.5 70H55L59 50.3Z" />
        <path
          fill={GOLD}
          stroke="none"
          d="m50 61 2 3-2 3-2-3ZM32 60l2 3-2 3-2-3ZM68 60l2 3-2 3-2-3Z"
        />
      </g>
      <g id="face">
        <path fill={SKIN} d="M42 30H58V40Q57 49 50 50 43 49 42 40Z" />
        <path fill="none" d="M44.3 35.2q1.8-1.2 3.6 0M52.1 35.2q1.8-1.2 3.6 0M50.3 37l-1 4.4h1.7" />
        <path
          fill="#26263a"
          stroke="none"
          d="M45.2 37.3a1 1 0 1 0 0-.1ZM52.8 37.3a1 1 0 1 0 0-.1Z"
        />
      </g>
      <g id="court-K">
        <path fill="#f1ede4" d="M41 29Q36 40 37 48q3 4 7 1H56q4 3 7-1Q64 40 59 29Z" />
        <use href="#robe" />
        <use href="#face" />
        <path fill="#f1ede4" d="M42 40q2 5 8 2.5Q56 45 58 40 59 53 50 58 41 53 42 40Z" />
        <path fill="none" d="M47.5 46h5M47 49l1 4M53 49l-1 4" />
        <path fill={GOLD} d="M41 31 37.5 18l7 6L50 15.5 55.5 24l7-6L59 31Z" />
        <circle style={ROBE} cx="50" cy="26.5" r="2" />
        <path fill={STEEL} d="M68 52V23l2-5 2 5V52Z" />
        <path fill={GOLD} d="M65 51H75v2.5H71.3V61H68.7V53.5H65Z" />
      </g>
      <g id="court-Q">
        <path fill="#c9803a" d="M42 27Q36 33 37 43q0 6-3 10H66q-3-4-3-10Q64 33 58 27Z" />
        <use href="#robe" />
        <path fill={SKIN} d="M46.5 47v3L42.5 51Q50 63 57.5 51L53.5 50V47Z" />
        <use href="#face" />
        <path fill="#c9803a" d="M41.5 38Q40 28 50 28T58.5 38Q57 32 50 30.5 43 32 41.5 38Z" />
        <path fill="#c22a35" stroke="none" d="M47.3 44.7q2.7-1.6 5.4 0-2.7 2.6-5.4 0Z" />
        <path
          fill={GOLD}
          d="M42 29 39.5 21l5 3.5L46 20l2.5 3L50 17l1.5 6L54 20l1.5 4.5 5-3.5L58 29Q50 26 42 29Z"
        />
        <path fill="#4d9660" d="M69.5 60V42h.8V52q1-4 4.5-4-.5 4-4.5 5.5V60Z" />
        <path
          style={ROBE}
          d="M67.6 36.6a2.5 2.5 0 1 1 4.8 0 2.5 2.5 0 1 1 0 4.8 2.5 2.5 0 1 1-4.8 0 2.5 2.5 0 1 1 0-4.8Z"
        />
        <circle fill={GOLD} cx="70" cy="39" r="1.7" />
      </g>
      <g id="court-J">
        <path fill={GOLD} d="M41 29Q37 38 38 45q2 3 6 1H56q4 2 6-1Q63 38 59 29Z" />
        <use href="#robe" />
        <path fill="#fff" d="M43 47H57l3 6-6 1.5L50 52l-4 2.5L40 53Z" />
        <use href="#face" />
        <path fill="none" d="M47.5 44.7q2.5 1.6 5 0" />
        <path fill="#fff" d="M52 25Q53 15 65 15.5 63 23 52 25Z" />
        <path style={ROBE} d="M41 29Q35 24 41 21.5 54 19 62 25q1 2-3 4Z" />
        <path style={LINING} d="M40.5 28H59.5v3.5H40.5Z" />
        <path fill="#a5713d" d="M69.2 62V29h1.6V62Z" />
        <path fill={STEEL} d="M70 19q5 8 0 13-5-5 0-13Z" />
      </g>
    </g>
  );
}

/** Put once in a page. */
export function Artwork() {
  return (
    <svg class="unseen" aria-hidden="true">
      <defs>
        <Suits />
        <Courts />
        <pattern id="lattice" x="50" y="70" width="12" height="12" patternUnits="userSpaceOnUse">
          <path d="M6 0 12 6 6 12 0 6Z" fill="none" stroke="#fff" stroke-opacity=".4" />
          <circle cx="6" cy="6" r="1.2" fill="#fff" fill-opacity=".5" />
        </pattern>
        <linearGradient id="sheen" x2="1" y2="1">
          <stop stop-color="#fff" stop-opacity=".06" />
          <stop offset=".35" stop-opacity=".04" />
          <stop offset="1" stop-opacity=".24" />
        </linearGradient>
        <g id="finish">
          <rect x="3.5" y="3.5" width="93" height="133" rx="5" fill="url(#sheen)" />
          <path d="M50 22 92 70 50 118 8 70Z" fill="url(#lattice)" opacity=".8" />
        </g>
        <g id="back">
          <rect x="6" y="6" width="88" height="128" rx="4" fill="#9c2433" />
          <rect
            x="11"
            y="11"
            width="78"
            height="118"
            rx="2"
            fill="url(#lattice)"
            stroke="#f3dfb0"
          />
          <path d="M50 44 70 70 50 96 30 70Z" fill="#9c2433" stroke="#f3dfb0" stroke-width="2" />
          <circle cx="50" cy="70" r="7" fill="#f3dfb0" />
        </g>
      </defs>
    </svg>
  );
}
