//! Adding, removing and moving code so that the lines around it still look right.

use pip_syntax::line_end;

use crate::{Analysis, ColumnUnit, Edit, TextRange, TextSize};

impl Analysis {
    /// The line that holds `offset`, without its line end or a byte-order mark.
    pub(super) fn line_at(&self, offset: TextSize) -> TextRange {
        let line =
            self.lines.line(self.lines.position(offset, ColumnUnit::Utf8).line).unwrap_or_default();
        let content = self.text()[line].trim_start_matches('\u{feff}');
        TextRange::new((line.end() - TextSize::of(content)).min(offset), line.end().max(offset))
    }

    /// The space that starts the line of `offset`.
    pub(super) fn indent_at(&self, offset: TextSize) -> &str {
        let line = &self.text()[self.line_at(offset)];
        &line[..line.len() - line.trim_start().len()]
    }

    pub(super) fn starts_line(&self, offset: TextSize) -> bool {
        self.text()[TextRange::new(self.line_at(offset).start(), offset)].trim().is_empty()
    }

    /// Whether nothing but a comment follows on the line.
    fn ends_line(&self, offset: TextSize) -> bool {
        let rest = self.text()[TextRange::new(offset, self.line_at(offset).end())].trim_start();
        rest.is_empty() || rest.starts_with('#')
    }

    /// `range` without the space at its ends.
    pub(super) fn trimmed(&self, range: TextRange) -> TextRange {
        let rest = self.text()[range].trim_start();
        TextRange::at(range.end() - TextSize::of(rest), TextSize::of(rest.trim_end()))
    }

    /// The comments that have the lines straight above `offset` to themselves.
    pub(super) fn comments_above(&self, offset: TextSize) -> &[TextRange] {
        let comments = self.parse.comments();
        let before = &comments[..comments.partition_point(|comment| comment.start() < offset)];
        let mut line = self.lines.line_number(offset);
        let adjoins = |comment: &&TextRange| {
            line -= 1;
            self.lines.line_number(comment.start()) == line && self.starts_line(comment.start())
        };
        &before[before.len() - before.iter().rev().take_while(adjoins).count()..]
    }

    /// A declaration or statement with the comments above it and beside it.
    pub(super) fn with_comments(&self, range: TextRange) -> TextRange {
        let above =
            self.comments_above(range.start()).first().filter(|_| self.starts_line(range.start()));
        let end =
            if self.ends_line(range.end()) { self.line_at(range.end()).end() } else { range.end() };
        self.trimmed(TextRange::new(above.unwrap_or(&range).start(), end))
    }

    /// `text`, whose lines end in `\n`, with the file's own line ends.
    pub(super) fn with_line_ends(&self, text: &str) -> String {
        pip_syntax::with_line_ends(text, line_end(self.text()))
    }

    /// Removes `range`, and its lines too if it has them to itself.
    pub(super) fn removal(&self, range: TextRange) -> Edit {
        let (first, last) = (self.line_at(range.start()), self.line_at(range.end()));
        if self.trimmed(first.cover(last)) != range {
            let space =
                self.text()[range.end().into()..].bytes().take_while(|&byte| byte == b' ').count();
            return Edit::delete(range.cover_offset(range.end() + TextSize::from(space as u32)));
        }
        // Lines count from 1 here and from 0 in `line`, so a line's number is the next one's index.
        let (above, mut below) =
            (self.lines.line_number(first.start()) - 1, self.lines.line_number(last.end()));
        let is_blank = |line: u32| {
            self.lines.line(line).is_some_and(|line| self.text()[line].trim().is_empty())
        };
        let at_end = self.lines.line(below + 1).is_none()
            && self.lines.line(below).is_none_or(TextRange::is_empty);
        let mut start = first.start();
        if above > 0 && is_blank(above - 1) && is_blank(below) {
            if at_end {
                start = self.lines.line(above - 1).map_or(start, TextRange::start)
            } else {
                below += 1
            }
        }
        Edit::delete(TextRange::new(
            start,
            self.lines.line(below).map_or(last.end(), TextRange::start),
        ))
    }

    /// Puts a declaration above the top-level one that holds `offset`.
    pub(super) fn declaration_above(&self, offset: TextSize, declaration: &str) -> Option<Edit> {
        let start = self.with_comments(self.item_at(offset)?.range()).start();
        Some(Edit::insert(start, self.with_line_ends(&format!("{declaration}\n\n"))))
    }

    /// Puts `code` on a line of its own before the statement at `start`, if that starts its line.
    pub(super) fn insertion_before(&self, start: TextSize, code: &str) -> Edit {
        let gap = if self.starts_line(start) {
            format!("\n{}", self.indent_at(start))
        } else {
            " ".into()
        };
        Edit::insert(start, self.with_line_ends(&format!("{code}{gap}")))
    }

    /// Puts `code` on a line of its own after `statement`, if that ends its line.
    pub(super) fn insertion_after(&self, statement: TextRange, code: &str) -> Edit {
        if !self.ends_line(statement.end()) {
            return Edit::insert(statement.end(), format!(" {code}"));
        }
        let line = format!("\n{}{code}", self.indent_at(statement.start()));
        Edit::insert(self.line_at(statement.end()).end(), self.with_line_ends(&line))
    }
}
