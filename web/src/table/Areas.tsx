// The Areas in the middle of the table and beside their owners, alone or in rows and grids.

import "./areas.css";
import { clipped } from "../wording";
import { AreaFigure, type Layout } from "./AreaFigure";
import {
  blocksOf,
  columnsOf,
  isDrawn,
  isStacked,
  OWNED_GAP,
  PITCH,
  rowsOf,
  WIDEST_MEMBER,
  type Block,
} from "./arrangement";

function Together({ block, ...layout }: { block: Block } & Layout) {
  const [{ area }] = block;
  const room =
    area.group && !isStacked(area)
      ? Math.min(layout.room, layout.width * WIDEST_MEMBER)
      : layout.room;
  const figures = block
    .filter((it) => isDrawn(it, layout.offers.wholeAreas))
    .map((it) => <AreaFigure key={it.index} {...it} {...layout} room={room} />);
  if (!area.group || area.group.upTo) return <>{figures}</>;
  const label = clipped(area.group.label, 200);
  return (
    <div class="group" role="group" aria-label={label}>
      <h3 title={label}>
        <bdi>{label}</bdi>
      </h3>
      <div
        class={isStacked(area) ? "members stacked" : "members"}
        style={{ "--columns": columnsOf(area) }}
      >
        {figures}
      </div>
    </div>
  );
}

const sizes = (width: number) => ({ "--card": `${width}px`, "--gap": `${width * (PITCH - 1)}px` });

export function Areas(layout: Layout) {
  const rows = rowsOf(layout.view.areas);
  const isPatience = rows.some(
    ({ hasColumns, blocks }) => hasColumns && blocks[0]?.[0].area.group?.upTo === false,
  );
  return (
    <div class={isPatience ? "areas patience" : "areas"} style={sizes(layout.width)}>
      {rows.map(({ blocks, hasColumns }) => (
        <div class={hasColumns ? "row columns" : "row"}>
          {blocks.map((block) => (
            <Together
              key={block[0].index}
              block={block}
              {...layout}
              hasColumns={hasColumns}
              isNarrow={isPatience}
            />
          ))}
        </div>
      ))}
    </div>
  );
}

export function OwnedAreas({
  owner,
  ...layout
}: { owner: { seat?: number; team?: number } } & Layout) {
  const blocks = blocksOf(
    layout.view.areas,
    ({ seat, team }) => seat === owner.seat && team === owner.team,
  );
  if (blocks.length === 0) return null;
  return (
    <div class="areas owned" style={{ ...sizes(layout.width), "--apart": OWNED_GAP }}>
      <div class="row">
        {blocks.map((block) => (
          <Together key={block[0].index} block={block} {...layout} />
        ))}
      </div>
    </div>
  );
}
