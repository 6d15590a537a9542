//! Byte offsets to lines and columns, and back. The line-index crate knows no lone CR, and takes
//! quadratic time over a long line of wide characters.

use std::sync::{Arc, OnceLock};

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
    starts: Vec<TextSize>,
    /// The characters that line ends are made of.
    enders: &'static [char],
    /// For UTF-16 and for characters, how many units come before each block of bytes.
    before_block: [OnceLock<Vec<u32>>; 2],
}

/// A column further along its line than this is not counted byte by byte.
const BLOCK: usize = 256;

impl Lines {
    pub fn new(text: Arc<str>) -> Self {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes);
        let ends = ends.filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        let starts = starts_after(ends);
        Self { text, starts, enders: &['\r', '\n'], before_block: Default::default() }
    }

    /// The lines of an editor to which a CR is a character like any other.
    pub fn at_line_feeds(text: Arc<str>) -> Self {
        let starts = starts_after(memchr::memchr_iter(b'\n', text.as_bytes()));
        Self { text, starts, enders: &['\n'], before_block: Default::default() }
    }

    pub fn text(&self) -> &Arc<str> {
        &self.text
    }

    pub fn position(&self, offset: TextSize, unit: ColumnUnit) -> Position {
        let line = self.line_number(offset) - 1;
        let (start, end) = (self.starts[line as usize].into(), self.floor(offset.into()));
        let column = match unit {
            ColumnUnit::Utf8 => (end - start) as u32,
            _ if end - start <= BLOCK => unit.count(&self.text.as_bytes()[start..end]),
            _ => self.units_before(end, unit) - self.units_before(start, unit),
        };
        Position { line, column }
    }

    /// The number, from 1, that a person would give the line of `offset`.
    pub fn line_number(&self, offset: TextSize) -> u32 {
        self.starts.partition_point(|&start| start <= offset) as u32
    }

    /// A position past its line's end, past the text's end or inside a character is moved back.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> TextSize {
        let Some(line) = self.line(position.line) else { return TextSize::of(&*self.text) };
        let mut column = 0;
        let before = self.text[line].bytes().take_while(|&byte| {
            column += unit.count(&[byte]);
            column <= position.column
        });
        TextSize::from(self.floor(usize::from(line.start()) + before.count()) as u32)
    }

    /// The range of a line, counted from 0, without its line end.
    pub fn line(&self, line: u32) -> Option<TextRange> {
        let start = *self.starts.get(line as usize)?;
        let end = self.starts.get(line as usize + 1).map_or(self.text.len(), |&next| next.into());
        let content = self.text[start.into()..end].trim_end_matches(self.enders);
        Some(TextRange::at(start, TextSize::of(content)))
    }

    fn units_before(&self, offset: usize, unit: ColumnUnit) -> u32 {
        let bytes = self.text.as_bytes();
        let before_block =
            self.before_block[usize::from(unit == ColumnUnit::Utf16)].get_or_init(|| {
                let totals = bytes.chunks(BLOCK).scan(0, |total, block| {
                    *total += unit.count(block);
                    Some(*total)
                });
                std::iter::once(0).chain(totals).collect()
            });
        before_block[offset / BLOCK] + unit.count(&bytes[offset - offset % BLOCK..offset])
    }

    fn floor(&self, offset: usize) -> usize {
        self.text.floor_char_boundary(offset)
    }
}

fn starts_after(ends: impl Iterator<Item = usize>) -> Vec<TextSize> {
    std::iter::once(0).chain(ends.map(|at| at as u32 + 1)).map(Into::into).collect()
}

impl ColumnUnit {
    /// A character counts where its first byte is.
    fn count(self, utf8: &[u8]) -> u32 {
        let units = |&byte: &u8| match (self, byte) {
            (Self::Utf16 | Self::Characters, 0x80..=0xbf) => 0,
            (Self::Utf16, 0xf0..) => 2,
            _ => 1,
        };
        utf8.iter().map(units).sum()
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
    fn lines_at_line_feeds_keep_their_carriage_returns() {
        let lines = Lines::at_line_feeds("a\rb\r\nc".into());
        for (offset, line, column) in [(2, 0, 2), (4, 0, 4), (5, 1, 0)] {
            let position = Position { line, column };
            assert_eq!(lines.position(offset.into(), Utf16), position);
            assert_eq!(lines.offset(position, Utf16), offset.into());
        }
    }

    #[test]
    fn columns_count_in_the_unit_asked_for() {
        let lines = Lines::new("é🂡x".into());
        let columns = [Utf8, Utf16, Characters].map(|unit| lines.position(6.into(), unit).column);
        assert_eq!(columns, [6, 3, 2]);
        assert_eq!(offset("é🂡x", 0, 3, Utf16), 6);
    }

    #[test]
    fn columns_are_right_all_along_a_long_line() {
        let line = "aé♥🂡".repeat(128);
        let lines = Lines::new(format!("{}\n{line}", "é".repeat(300)).into());
        for end in (0..=line.len()).filter(|&end| line.is_char_boundary(end)) {
            let (before, at) = (&line[..end], TextSize::from(601 + end as u32));
            let counts = [end, before.encode_utf16().count(), before.chars().count()];
            for (unit, count) in [Utf8, Utf16, Characters].into_iter().zip(counts) {
                let position = Position { line: 1, column: count as u32 };
                assert_eq!(
                    (lines.position(at, unit), lines.offset(position, unit)),
                    (position, at)
                );
            }
        }
    }

    #[test]
    fn impossible_positions_are_clamped() {
        assert_eq!(offset("🂡x", 0, 1, Utf16), 0);
        assert_eq!(offset("🂡x", 0, 2, Utf8), 0);
        assert_eq!(offset("éb\r\ncd", 0, u32::MAX, Utf16), 3);
        assert_eq!(offset("ab\ncd", u32::MAX, 0, Utf16), 5);
    }
}
