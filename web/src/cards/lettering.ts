// Sizes the words on a card by measuring them, for fonts and letters differ too much to guess.

export const FONT = 'system-ui, "Segoe UI", sans-serif';

const MEASURED_AT = 100;
/** Small type is drawn a little wider than its share of large type. */
const ALLOWANCE = 1.04;

const ruler = document.createElement("canvas").getContext("2d");
if (ruler) ruler.font = `bold ${MEASURED_AT}px ${FONT}`;

/** In bold, as a multiple of the type's size. */
const widthOf = (text: string): number =>
  ruler ? (ruler.measureText(text).width * ALLOWANCE) / MEASURED_AT : text.length;

export const widestWord = (text: string): string =>
  text.split(/\s+/).reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));

/** The type in which `text` takes no more than `room` across. */
export const fitted = (text: string, room: number, largest: number, smallest = 7) => ({
  fontSize: Math.max(smallest, Math.min(largest, room / widthOf(text))),
});
