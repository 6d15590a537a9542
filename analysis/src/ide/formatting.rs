//! Formatting a file, a part of one, or what has just been typed.

use pip_syntax::Node;
use pip_syntax::SyntaxKind::{Block, Dot, LBrace, Options, RBrace, Text};

use crate::{Analysis, Edit, TextRange, TextSize};

impl Analysis {
    pub fn format(&self) -> Vec<Edit> {
        pip_syntax::format(self.text(), &self.parse)
    }

    /// Formats the lines that `range` is on, and changes nothing outside them.
    pub fn format_range(&self, range: TextRange) -> Vec<Edit> {
        let last = self.trimmed(range).end().max(range.start());
        let lines = self.line_at(range.start()).cover(self.line_at(last));
        // The file's last line end belongs to its last line.
        let lines =
            if range.end() == TextSize::of(self.text()) { lines.cover(range) } else { lines };
        self.format().into_iter().filter(|edit| lines.contains_range(edit.range)).collect()
    }

    /// After a `.` or a `}`, formats the statement that it ends; after a line end, indents.
    pub fn format_on_type(&self, offset: TextSize, typed: &str) -> Vec<Edit> {
        let Some((previous, ancestors)) = self.token_before(offset) else { return Vec::new() };
        let is_open =
            |node: &&Node| node.token(RBrace).is_none_or(|brace| brace.range().end() > offset);
        let blocks = || {
            ancestors.iter().filter(|node| matches!(node.kind(), Block | Options)).filter(is_open)
        };
        if typed == "\n"
            && matches!(previous.kind(), Dot | LBrace | RBrace)
            && previous.range().end() <= offset
        {
            let (start, indent) = (self.line_at(offset).start(), self.indent_at(offset));
            let closes = self.text()[self.line_at(offset)].trim_start().starts_with('}');
            let wanted = "  ".repeat(blocks().count().saturating_sub(closes.into()));
            let is_in_code =
                self.starts_line(offset) && !ancestors.iter().any(|it| it.kind() == Text);
            return Edit::between(start, indent, &wanted)
                .filter(|_| is_in_code)
                .into_iter()
                .collect();
        }
        if previous.range().end() != offset || previous.text() != typed {
            return Vec::new();
        }
        let ended = ancestors.iter().skip(1).find(|node| node.range().end() == offset);
        let Some(ended) = ended.map(|node| node.range()) else { return Vec::new() };
        let start = if self.starts_line(ended.start()) {
            self.line_at(ended.start()).start()
        } else {
            ended.start()
        };
        self.format()
            .into_iter()
            .filter(|edit| {
                TextRange::new(start, offset).contains_range(edit.range)
                    && edit.range.start() < offset
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{after, at_cursor, selected};

    fn typed(fixture: &str, typed: &str) -> String {
        let (analysis, cursor) = at_cursor(fixture);
        after(&analysis, &analysis.format_on_type(cursor, typed))
    }

    #[test]
    fn a_range_changes_only_its_own_lines() {
        let (analysis, range) = selected("Action a {\nx=1.\n$0x=2.\n$1x=3.\n}");
        assert_eq!(
            after(&analysis, &analysis.format_range(range)),
            "Action a {\nx=1.\n  x = 2.\nx=3.\n}"
        );
    }

    #[test]
    fn the_statement_just_ended_is_tidied() {
        assert_eq!(typed("Action a {\nx=1.\nx=2.$0\n}", "."), "Action a {\nx=1.\n  x = 2.\n}");
        assert_eq!(
            typed("Action a {\nx=1.\nif x{\nx=2.\n    }$0\n}", "}"),
            "Action a {\nx=1.\n  if x {\n    x = 2.\n  }\n}"
        );
        assert_eq!(typed("Action a {\nx=\"a.$0\".\n}", "."), "Action a {\nx=\"a.\".\n}");
    }

    #[test]
    fn a_new_line_is_indented_even_in_an_unclosed_block() {
        assert_eq!(typed("Action a {\n  if x {\n$0", "\n"), "Action a {\n  if x {\n    ");
        assert_eq!(typed("Action a {\n  x = 1.\n  $0}", "\n"), "Action a {\n  x = 1.\n}");
        assert_eq!(
            typed("Action a {\n  x = \"a.\n$0\".\n}", "\n"),
            "Action a {\n  x = \"a.\n\".\n}"
        );
    }
}
