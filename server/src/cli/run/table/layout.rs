//! Pieces of text, set out in a given width.

use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};

use crate::escaping::{for_terminal, one_line};

pub(super) type Lines = Vec<Line<'static>>;

pub(super) fn rule(width: usize) -> Line<'static> {
    Line::from("─".repeat(width)).dim()
}

pub(super) fn clipped(text: &str) -> String {
    clipped_to(text, 24)
}

pub(super) fn clipped_to(text: &str, longest: usize) -> String {
    let more = if text.chars().nth(longest).is_some() { "…" } else { "" };
    one_line(&text.chars().take(longest).collect::<String>()) + more
}

pub(super) fn wrapped(text: &str, style: Style, width: usize) -> Lines {
    let text = for_terminal(text).replace('\t', "    ");
    let rows = textwrap::wrap(&text, width.max(1)).into_iter();
    rows.map(|row| Line::styled(row.into_owned(), style)).collect()
}

/// Sets `pieces` side by side, `gap` apart. Also returns the row that each piece is in.
pub(super) fn flow(
    pieces: impl Iterator<Item = Line<'static>>,
    width: usize,
    gap: usize,
) -> (Lines, Vec<usize>) {
    let (mut rows, mut row_of): (Lines, _) = (Vec::new(), Vec::new());
    for piece in pieces {
        let fits = rows.last().is_some_and(|row| row.width() + gap + piece.width() <= width);
        let spans = piece.spans.into_iter().map(|span| span.patch_style(piece.style));
        match rows.last_mut().filter(|_| fits) {
            Some(row) => row.extend([Span::from(" ".repeat(gap))].into_iter().chain(spans)),
            None => rows.push(spans.collect()),
        }
        row_of.push(rows.len() - 1);
    }
    (rows, row_of)
}

/// Like `flow`, with every row but the first set in.
pub(super) fn hanging(pieces: Lines, width: usize, gap: usize) -> Lines {
    const INDENT: &str = "    ";
    let (mut rows, row_of) = flow(pieces.iter().cloned(), width, gap);
    let rest = pieces.into_iter().skip(row_of.partition_point(|&row| row == 0));
    rows.truncate(1);
    rows.extend(indented(flow(rest, width.saturating_sub(INDENT.len()), gap).0, INDENT));
    rows
}

pub(super) fn indented(mut lines: Lines, indent: &'static str) -> Lines {
    lines.iter_mut().for_each(|line| line.spans.insert(0, indent.into()));
    lines
}

/// Like `flow`, in columns of one width.
pub(super) fn columns(mut cells: Lines, width: usize) -> Lines {
    let widest = cells.iter().map(Line::width).max().unwrap_or(0);
    for cell in &mut cells {
        cell.push_span(" ".repeat(widest - cell.width()));
    }
    flow(cells.into_iter(), width, 2).0
}
