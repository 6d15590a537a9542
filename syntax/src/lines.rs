//! Byte offsets to lines and columns, and back.

use std::sync::Arc;

use line_index::{LineCol, LineIndex, WideEncoding, WideLineCol};
use rowan::{TextRange, TextSize};

/// What a column counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnUnit {
    Utf8,
    Utf16,
    Characters,
}

/// A line and a column, both from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// A text and where its lines start. A line ends at LF, CRLF or CR.
#[derive(Debug, Clone)]
pub struct Lines {
    text: Arc<str>,
    index: LineIndex,
}

impl Lines {
    pub fn new(text: Arc<str>) -> Self {
        // line-index knows LF alone. A lone CR has the same length, so it can stand in.
        let index = if text.contains('\r') {
            let pieces: Vec<String> = text.split("\r\n").map(|p| p.replace('\r', "\n")).collect();
            LineIndex::new(&pieces.join("\r\n"))
        } else {
            LineIndex::new(&text)
        };
        Self { text, index }
    }

    pub fn text(&self) -> &Arc<str> {
        &self.text
    }

    pub fn position(&self, offset: TextSize, unit: ColumnUnit) -> Position {
        let narrow = self.index.line_col(self.floor(offset));
        let wide = unit.wide().and_then(|encoding| self.index.to_wide(encoding, narrow));
        Position { line: narrow.line, column: wide.map_or(narrow.col, |wide| wide.col) }
    }

    /// The number, from 1, that a person would give the line of `offset`.
    pub fn line_number(&self, offset: TextSize) -> u32 {
        self.position(offset, ColumnUnit::Utf8).line + 1
    }

    /// A position past its line's end, past the text's end or inside a character is moved back.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> TextSize {
        let Some(line) = self.line(position.line) else { return self.index.len() };
        let length = u32::from(line.len());
        let wide = WideLineCol { line: position.line, col: position.column.min(length) };
        let narrow = unit.wide().and_then(|encoding| self.index.to_utf8(encoding, wide));
        let column = narrow.map_or(wide.col, |narrow: LineCol| narrow.col);
        self.floor(line.start() + TextSize::from(column.min(length)))
    }

    /// The range of a line, counted from 0, without its line end.
    pub fn line(&self, line: u32) -> Option<TextRange> {
        let whole = self.index.line(line)?;
        let content = self.text[whole].trim_end_matches(['\r', '\n']);
        Some(TextRange::at(whole.start(), TextSize::of(content)))
    }

    fn floor(&self, offset: TextSize) -> TextSize {
        TextSize::from(self.text.floor_char_boundary(offset.into()) as u32)
    }
}

impl ColumnUnit {
    fn wide(self) -> Option<WideEncoding> {
        match self {
            Self::Utf8 => None,
            Self::Utf16 => Some(WideEncoding::Utf16),
            Self::Characters => Some(WideEncoding::Utf32),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{ColumnUnit::*, *};

    fn offset(text: &str, line: u32, column: u32, unit: ColumnUnit) -> u32 {
        Lines::new(text.into()).offset(Position { line, column }, unit).into()
    }

    #[test]
    fn every_kind_of_line_end_counts_once() {
        let lines = Lines::new("a\nb\r\nc\rd\r\r\ne".into());
        let numbers = [0, 2, 5, 7, 11].map(|offset| lines.line_number(offset.into()));
        assert_eq!(numbers, [1, 2, 3, 4, 6]);
    }

    #[test]
    fn columns_count_in_the_unit_asked_for() {
        let lines = Lines::new("é🂡x".into());
        let columns = [Utf8, Utf16, Characters].map(|unit| lines.position(6.into(), unit).column);
        assert_eq!(columns, [6, 3, 2]);
        assert_eq!(offset("é🂡x", 0, 3, Utf16), 6);
    }

    #[test]
    fn impossible_positions_are_clamped() {
        assert_eq!(offset("🂡x", 0, 1, Utf16), 0);
        assert_eq!(offset("🂡x", 0, 2, Utf8), 0);
        assert_eq!(offset("éb\r\ncd", 0, u32::MAX, Utf16), 3);
        assert_eq!(offset("ab\ncd", u32::MAX, 0, Utf16), 5);
    }
}
