import { LineLink, Prose } from "../notices";

/** Code comes first, so that nothing inside backquotes is taken for a line. */
const CODE_OR_LINE = /(`[^`\n]+`|\b[Ll]ine [1-9]\d*)/;

const lineIn = (part: string) => Number(/^line ([1-9]\d*)$/i.exec(part)?.[1]);

export const namesLine = (text: string, line: number): boolean =>
  text.split(CODE_OR_LINE).some((part) => lineIn(part) === line);

/** The server's words, in which each "line 12" leads there. */
export function Sentence({ text }: { text: string }) {
  const draw = (part: string) =>
    lineIn(part) ? <LineLink line={lineIn(part)}>{part}</LineLink> : <Prose text={part} />;
  return <>{text.split(CODE_OR_LINE).map(draw)}</>;
}
