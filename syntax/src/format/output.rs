//! Gathers one line at a time, wraps it, and makes the edits that give its pieces their gaps.

use rowan::{TextRange, TextSize};

use super::spacing::{self, Gap};
use super::{Piece, line_ends, wrapping};
use crate::SyntaxKind::*;
use crate::{AllowComment, Edit, Parse, line_end, with_line_ends};

pub(super) struct Output<'a> {
    text: &'a str,
    line_end: &'static str,
    line: Vec<Piece<'a>>,
    allow_comments: Vec<AllowComment<'a>>,
    /// The end of the last piece whose edit is made.
    done: Option<TextSize>,
    take: &'a mut dyn FnMut(Edit),
}

impl<'a> Output<'a> {
    pub(super) fn new(text: &'a str, parse: &Parse, take: &'a mut dyn FnMut(Edit)) -> Self {
        let allow_comments = parse.allow_comments(text).collect();
        Self { text, line_end: line_end(text), line: Vec::new(), allow_comments, done: None, take }
    }

    /// Of the latest piece.
    pub(super) fn end(&self) -> TextSize {
        self.line.last().map_or(0.into(), |piece| piece.token.range().end())
    }

    pub(super) fn push(&mut self, piece: Piece<'a>) {
        if !matches!(piece.gap, Gap::Inline { .. }) || piece.token.kind() == Comment {
            self.flush();
        }
        self.line.push(piece);
    }

    pub(super) fn finish(mut self, end_is_frozen: bool) {
        self.flush();
        if !end_is_frozen {
            self.set_gap(TextSize::of(self.text), self.line_end);
        }
    }

    fn flush(&mut self) {
        let mut line = std::mem::take(&mut self.line);
        wrapping::wrap(&mut line);
        for piece @ Piece { token, .. } in line.drain(..) {
            let start = token.range().start();
            match self.gap_that_keeps_allowances(&piece) {
                Gap::Keep => {}
                Gap::Inline { space, .. } => self.set_gap(start, if space { " " } else { "" }),
                Gap::Line { indent, blank } => {
                    let line_ends = self.line_end.repeat(1 + usize::from(blank));
                    self.set_gap(start, &(line_ends + &" ".repeat(indent)));
                }
            }
            self.done = Some(token.range().end());
        }
        self.line = line;
    }

    /// An `allow` comment covers two lines, so no code may leave them or join them.
    fn gap_that_keeps_allowances(&self, &Piece { token, gap, indent }: &Piece) -> Gap {
        let Some(end) = self.done else { return gap };
        let start = token.range().start();
        let first = self.allow_comments.partition_point(|it| it.lines.end() < end);
        let near = self.allow_comments[first..].iter().take_while(|it| it.lines.start() <= start);
        let Some(ends_comment) = near.map(|it| it.comment.end() == end).max() else { return gap };
        match (gap, line_ends(&self.text[TextRange::new(end, start)])) {
            (Gap::Line { .. }, 0) => {
                Gap::Inline { space: !matches!(token.kind(), Arrow | Tilde | DotDot), depth: None }
            }
            (Gap::Line { indent, .. }, 2..) if ends_comment => Gap::Line { indent, blank: true },
            (Gap::Inline { .. }, 1..) => {
                let is_outdented = matches!(token.kind(), LBrace | RBrace)
                    || spacing::continues_statement(token.kind());
                let more = if is_outdented { 0 } else { wrapping::CONTINUATION };
                Gap::Line { indent: indent + more, blank: false }
            }
            _ => gap,
        }
    }

    /// Nothing but a byte-order mark stays before the first piece.
    fn set_gap(&mut self, end: TextSize, wanted: &str) {
        let mark =
            if self.text.starts_with('\u{feff}') { TextSize::of('\u{feff}') } else { 0.into() };
        let gap = TextRange::new(self.done.unwrap_or(mark).min(end), end);
        let (written, wanted) = (&self.text[gap], if self.done.is_some() { wanted } else { "" });
        // In a file that mixes line ends, those that are in the right place stay as they are.
        if written != wanted
            && (written.is_empty() || with_line_ends(written, self.line_end) != wanted)
            && let Some(edit) = Edit::between(gap.start(), written, wanted)
        {
            (self.take)(edit);
        }
    }
}
