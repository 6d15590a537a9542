// Which of a view's Areas lie together, and in what rows.

import type { Area } from "../protocol";

/** With this many lone spread-out Areas, a game is laid out in columns, like a patience. */
const FEWEST_COLUMNS = 4;
/** A row of more members than this wraps. */
const LONGEST_ROW = 13;
/** From one member of a group to the next, in cards' widths. */
export const PITCH = 1.12;
/** How much of a card shows from under the next in an Area that has an owner, in cards' widths. */
export const OWNED_SPACING = 0.36;
/** The most that a fan in a group takes across, in cards' widths. */
export const WIDEST_MEMBER = 3.4;
/** What a squared-up Area's label takes across, in cards' widths. */
export const LABEL_WIDTH = 1.4;
/** Between a seat's Areas, in cards' widths. */
export const OWNED_GAP = 0.2;

/** An Area, with its place in the view. */
export interface Placed {
  area: Area;
  index: number;
}

/** A lone Area, or the members of a group. */
export type Block = [Placed, ...Placed[]];

export const isShared = ({ seat, team }: Area): boolean => seat === undefined && team === undefined;

export function blocksOf(areas: Area[], isWanted: (area: Area) => boolean): Block[] {
  const blocks: Block[] = [];
  for (const [index, area] of areas.entries()) {
    if (!isWanted(area)) continue;
    if (area.group && area.group.number > 1) blocks.at(-1)?.push({ area, index });
    else blocks.push([{ area, index }]);
  }
  return blocks;
}

export const columnsOf = ({ group }: Area): number =>
  !group ? 1 : group.rows > 1 ? group.columns : Math.min(group.columns, LONGEST_ROW);

/** Whether its group has one member to a row, which may then fan out across the table. */
export const isStacked = ({ group }: Area): boolean => group?.columns === 1 && group.rows > 1;

/** What the widest group that cannot wrap takes across, in cards' widths. */
export const widestRow = (areas: Area[]): number =>
  PITCH * Math.max(1, ...areas.filter((area) => !area.group?.upTo).map(columnsOf));

/** Whether a seat's Areas are few and flat enough to lie beside its hand. */
export function fitBesideHand(areas: Area[], seat: number): boolean {
  const owned = areas.filter((area) => area.seat === seat);
  const fixed = owned.filter((area) => !area.group?.upTo);
  return owned.length > 0 && fixed.length <= 3 && fixed.every((it) => (it.group?.rows ?? 1) === 1);
}

/** An empty member of an `[up to n]` row is left out, unless it can be chosen. */
export const isDrawn = ({ area, index }: Placed, offered: ReadonlyMap<number, unknown>): boolean =>
  !area.group?.upTo || area.size > 0 || offered.has(index);

/** What a seat's Areas take across side by side, in cards' widths. */
export function ownedSpan(
  areas: Area[],
  seat: number,
  offered: ReadonlyMap<number, unknown>,
): number {
  const spanOf = ({ spreadOut, size }: Area) =>
    spreadOut
      ? Math.max(PITCH, Math.min(WIDEST_MEMBER, 1 + OWNED_SPACING * (size - 1)))
      : LABEL_WIDTH;
  return areas
    .filter((area, index) => area.seat === seat && isDrawn({ area, index }, offered))
    .filter(({ group }) => !group || group.number <= group.columns)
    .reduce((span, area) => span + spanOf(area) + OWNED_GAP, 0);
}

export interface Row {
  blocks: Block[];
  /** Whether its cards fan downwards. */
  hasColumns: boolean;
}

/** The shared Areas. A spread-out group has a row to itself, and the rest keep their order. */
export function rowsOf(areas: Area[]): Row[] {
  const blocks = blocksOf(areas, isShared);
  const isLoneFan = ([{ area }]: Block) => area.spreadOut && !area.group;
  const columns = blocks.filter(isLoneFan).length >= FEWEST_COLUMNS ? blocks.filter(isLoneFan) : [];
  const rows: Row[] = columns.length > 0 ? [{ blocks: columns, hasColumns: true }] : [];
  for (const block of blocks.filter((it) => !columns.includes(it))) {
    const { spreadOut, group } = block[0].area;
    const hasColumns = spreadOut && !!group && !isStacked(block[0].area);
    const last = rows.at(-1);
    if (last && !last.hasColumns && !hasColumns) last.blocks.push(block);
    else rows.push({ blocks: [block], hasColumns });
  }
  return rows;
}
