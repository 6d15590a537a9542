//! Breaks lines that are too long, at their outermost joints first.

use super::spacing::Gap;
use super::{INDENT, Piece};
use crate::with_stack;

const WIDTH: usize = 100;

/// Twice a block's indent, so that the rest of a long test does not look like its block.
pub(super) const CONTINUATION: usize = 2 * INDENT;

pub(super) fn wrap(line: &mut [Piece]) {
    if let Some(&Piece { gap: Gap::Line { indent: column, .. }, indent, .. }) = line.first() {
        fill(line, column, indent + CONTINUATION);
    }
}

/// Lays out `pieces` from `column`, with new lines at `indent`. Returns the column reached.
fn fill(pieces: &mut [Piece], mut column: usize, indent: usize) -> usize {
    let outermost = pieces[1..].iter().filter_map(depth).min();
    if outermost.is_none() || fits(pieces, column) {
        return end_column(pieces, column);
    }
    let (mut has_broken, mut follows_broken_part) = (false, false);
    for (place, part) in pieces.chunk_by_mut(|_, next| depth(next) != outermost).enumerate() {
        if place > 0 {
            column += space(&part[0]);
            // A part that is too long for any line stays, unless it can be broken further.
            let gains = fits(part, indent) || part[1..].iter().any(|piece| depth(piece).is_some());
            let overflows = !fits(part, column) && column > indent && (gains || column > WIDTH);
            if overflows || follows_broken_part {
                part[0].gap = Gap::Line { indent, blank: false };
                (column, has_broken) = (indent, true);
            }
        }
        // Inner breaks stand out from those of an operator that holds the parts together.
        let is_operand = has_broken && outermost > Some(0) && indent < WIDTH / 2;
        column =
            with_stack(|| fill(part, column, if is_operand { indent + INDENT } else { indent }));
        follows_broken_part = part[1..].iter().any(|piece| matches!(piece.gap, Gap::Line { .. }));
    }
    column
}

fn depth(piece: &Piece) -> Option<usize> {
    if let Gap::Inline { depth, .. } = piece.gap { depth } else { None }
}

fn space(piece: &Piece) -> usize {
    usize::from(matches!(piece.gap, Gap::Inline { space: true, .. }))
}

/// The column after each piece, and before each line end inside a string.
fn columns<'a>(pieces: &'a [Piece], mut column: usize) -> impl Iterator<Item = usize> + 'a {
    let lines = pieces.iter().enumerate().flat_map(|(place, piece)| {
        let space = if place == 0 { 0 } else { space(piece) };
        piece
            .token
            .text()
            .split(['\r', '\n'])
            .enumerate()
            .map(move |(line, text)| (line, space, text))
    });
    lines.map(move |(line, space, text)| {
        column = text.chars().count() + if line == 0 { column + space } else { 0 };
        column
    })
}

fn fits(pieces: &[Piece], column: usize) -> bool {
    columns(pieces, column).all(|reached| reached <= WIDTH)
}

fn end_column(pieces: &[Piece], column: usize) -> usize {
    columns(pieces, column).last().unwrap_or(column)
}
