//! Gathers one line at a time, wraps it, and makes the edits that give its pieces their gaps.

use rowan::{TextRange, TextSize};

use super::spacing::Gap;
use super::{Piece, wrapping};
use crate::SyntaxKind::Comment;
use crate::{Edit, line_end, with_line_ends};

pub(super) struct Output<'a> {
    text: &'a str,
    line_end: &'static str,
    line: Vec<Piece<'a>>,
    /// The end of the last piece whose edit is made.
    done: Option<TextSize>,
    take: &'a mut dyn FnMut(Edit),
}

impl<'a> Output<'a> {
    pub(super) fn new(text: &'a str, take: &'a mut dyn FnMut(Edit)) -> Self {
        Self { text, line_end: line_end(text), line: Vec::new(), done: None, take }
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
        for Piece { token, gap, .. } in line.drain(..) {
            let start = token.range().start();
            match gap {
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
