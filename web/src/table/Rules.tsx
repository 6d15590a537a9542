// The comment that a game opens with, behind a button.

import "./rules.css";

export function Rules({ paragraphs }: { paragraphs: string[] }) {
  return (
    <>
      <button popovertarget="rules">Rules</button>
      <section id="rules" popover="auto" aria-label="Rules" tabIndex={0} autofocus>
        {paragraphs.map((paragraph) => (
          <p dir="auto">{paragraph}</p>
        ))}
        <button popovertarget="rules" popovertargetaction="hide">
          Back to the game
        </button>
      </section>
    </>
  );
}
