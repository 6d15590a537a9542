// What `browser/src/editor.rs` answers. Places count UTF-16 units.

import type { WhatIf } from "../../src/playtest/state";

export interface Span {
  from: number;
  to: number;
}

export interface Splice extends Span {
  insert: string;
}

export type Colour = [from: number, to: number, kind: string];

export type Severity = "error" | "warning";

export interface Checked {
  colours: Colour[];
  problems: { span: Span; severity: Severity; fades: boolean }[];
  whatIfs: { at: number; set: WhatIf }[];
}

export interface Problem {
  span: Span;
  severity: Severity;
  code: string;
  message: string;
  help: string;
  related: { span: Span; message: string } | null;
  fixes: { title: string; changes: Splice[] }[];
}

export interface Help {
  /** The author's words, which are never markup. */
  comment: string | null;
  /** Our own paragraphs, with code in backticks. */
  notes: string[];
  example: string | null;
}

export interface About {
  hover: (Help & { span: Span; signature: string }) | null;
  problems: Problem[];
  definition: Span | null;
  canRename: boolean;
}

export interface Item extends Help {
  label: string;
  kind: string;
  detail: string;
  text: string;
  snippet: string | null;
  /** How much of the text after the cursor it takes the place of. */
  replacesAfter: number;
}

export interface Signature {
  before: string;
  active: string;
  after: string;
  help: string | null;
}

type At = { at: number };
type Words = { text: string };

/** For each method, its parameters and its answer. */
export interface Methods {
  check: [Span, Checked];
  colours: [Span, Colour[]];
  sample: [Words, Colour[]];
  explain: [Words, string | null];
  explainFault: [Words, string | null];
  about: [At, About];
  complete: [At, { from: number; items: Item[]; hasMore: boolean; isInvited: boolean }];
  signature: [At, Signature | null];
  definition: [At, Span | null];
  renameable: [At, Span];
  rename: [At & Words, Splice[]];
  format: [object, Splice[]];
  indent: [At, Splice[]];
}
