// Keeps what is printed on a card legible, whatever colour its suit has.

type Channels = number[];

const DARK = "#1b1b24";

const channelsOf = (colour: string): Channels =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** WCAG's contrast ratio against white, from 1 to 21. */
function contrast(channels: Channels): number {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) =>
    channel <= 10 ? channel / 3294 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
}

/** For print on a ground of `colour`, which is `#rrggbb`. */
export const inkOn = (colour: string): string =>
  contrast(channelsOf(colour)) >= 3.5 ? "#ffffff" : DARK;

/** `colour`, darkened until it can be read on paper. */
export function onPaper(colour: string): string {
  let channels = channelsOf(colour);
  while (contrast(channels) < 4.5) channels = channels.map((it) => Math.floor(it * 0.94));
  return `rgb(${channels.join(" ")})`;
}
