//! Where a name is declared, and everywhere that it is used.

use rustc_hash::FxHashSet;

use crate::program::{ExprKind, SymbolKind};
use crate::{Analysis, Property, TextRange, TextSize};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reference {
    pub range: TextRange,
    pub usage: Usage,
    pub is_declaration: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    Read,
    Write,
    /// Of what is no variable, such as an Action, a label or a suit.
    Mention,
}

impl Analysis {
    pub fn definition(&self, offset: TextSize) -> Option<TextRange> {
        Some(self.program[self.occurrence_at(offset)?.symbol].range)
    }

    /// In file order, the declaration included.
    pub fn references(&self, offset: TextSize) -> Vec<Reference> {
        let Some(id) = self.occurrence_at(offset).map(|found| found.symbol) else {
            return Vec::new();
        };
        let (symbol, written) = (&self.program[id], self.ends_of_written_names());
        let reference = |range: TextRange| {
            let is_declaration = range == symbol.range;
            let usage = match symbol.kind {
                kind if kind.is_routine() || kind == SymbolKind::Label => Usage::Mention,
                SymbolKind::Rank(_) | SymbolKind::Suit(_) => Usage::Mention,
                _ if is_declaration || written.contains(&range.end()) => Usage::Write,
                _ => Usage::Read,
            };
            Reference { range, usage, is_declaration }
        };
        let mut found: Vec<_> =
            self.occurrences().filter(|it| it.symbol == id).map(|it| reference(it.range)).collect();
        found.sort_by_key(|reference| reference.range.start());
        found
    }

    /// Where each name or added property ends that a statement gives a new value.
    pub(super) fn ends_of_written_names(&self) -> FxHashSet<TextSize> {
        let targets =
            self.program.stmts().filter_map(|(_, it)| it.kind.target()).map(|id| &self.program[id]);
        let names = targets.filter(|it| {
            matches!(it.kind, ExprKind::Name(_) | ExprKind::Property(_, Property::Added(_)))
        });
        names.map(|target| target.range.end()).collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{at_cursor, marked};

    fn references(fixture: &str) -> String {
        let (analysis, cursor) = at_cursor(fixture);
        let found = analysis.references(cursor);
        assert_eq!(
            analysis.definition(cursor),
            found.iter().find(|it| it.is_declaration).map(|it| it.range)
        );
        marked(&analysis, found.iter().map(|it| (it.range, format!("{:?}", it.usage))))
    }

    #[test]
    fn reads_are_told_from_writes_and_hidden_names_left_out() {
        assert_eq!(
            references("Number n. Action main { n += n$0. message \"{n}\". let n be 1. n = 2. }"),
            "Number <Write:n>. Action main { <Write:n> += <Read:n>. message \"{<Read:n>}\". let n be 1. n = 2. }"
        );
        assert_eq!(
            references(
                "Using extensions. Team has Number called $0bid. Action a(Team t) { roll t->bid from 1 to t->bid. }"
            ),
            "Using extensions. Team has Number called <Write:bid>. Action a(Team t) { roll t-><Write:bid> from 1 to t-><Read:bid>. }"
        );
    }

    #[test]
    fn a_suit_is_found_in_the_decks_lines_and_in_play() {
        assert_eq!(
            references("Using extensions. Suits Sun, Moon. Cards 2~Sun. Card c = 2~$0Sun."),
            "Using extensions. Suits <Mention:Sun>, Moon. Cards 2~<Mention:Sun>. Card c = 2~<Mention:Sun>."
        );
    }

    #[test]
    fn a_label_goes_with_its_own_skips() {
        assert_eq!(
            references("Action a { skip to x. label x. } Action b { skip to $0x. label x. }"),
            "Action a { skip to x. label x. } Action b { skip to <Mention:x>. label <Mention:x>. }"
        );
    }

    #[test]
    fn names_are_found_in_broken_code() {
        assert_eq!(
            references("Deck $0d.\nAction a {\n  deal 1 d to\n  mesage d d.\n  if d-> {\n"),
            "Deck <Write:d>.\nAction a {\n  deal 1 <Read:d> to\n  mesage <Read:d> <Read:d>.\n  if <Read:d>-> {\n"
        );
        assert_eq!(references("Action a { no$0pe(). }"), "Action a { nope(). }");
    }
}
