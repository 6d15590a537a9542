//! Growing a selection, from a word to the whole file.

use pip_syntax::Token;

use crate::{Analysis, TextRange, TextSize};

impl Analysis {
    /// Smallest first. Each holds `offset` and the one before it.
    pub fn selection_ranges(&self, offset: TextSize) -> Vec<TextRange> {
        let at = |offset| self.root().descend_to(offset);
        let is_word = |found: &(Token, _)| found.0.text().ends_with(char::is_alphanumeric);
        let word_before = || offset.checked_sub(1.into()).and_then(at).filter(is_word);
        let Some((token, ancestors)) =
            at(offset).filter(is_word).or_else(word_before).or_else(|| at(offset))
        else {
            return vec![self.root().range().cover_offset(offset)];
        };
        let mut ranges: Vec<TextRange> =
            ancestors.iter().map(|node| node.range()).chain([token.range()]).rev().collect();
        // The tree has one node for all of `a->b->c` or `a + b + c`, where the program has several.
        ranges.extend(
            self.program
                .exprs()
                .map(|(_, expr)| expr.range)
                .filter(|range| range.contains_range(token.range())),
        );
        ranges.sort_by_key(|range| range.len());
        ranges.dedup_by(|larger, smaller| larger == smaller || !larger.contains_range(*smaller));
        ranges
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::at_cursor;

    fn selections(fixture: &str) -> Vec<String> {
        let (analysis, cursor) = at_cursor(fixture);
        analysis
            .selection_ranges(cursor)
            .iter()
            .map(|&range| analysis.text()[range].to_owned())
            .collect()
    }

    #[test]
    fn a_selection_grows_out_of_a_string_link_by_link() {
        let found = selections("Action a { message \"Hi {players$0->first->name}\". }");
        let expected =
            ["players", "players->first", "players->first->name", "{players->first->name}"];
        assert_eq!(found[..4], expected);
        assert_eq!(found[5], "message \"Hi {players->first->name}\".");
    }

    #[test]
    fn broken_and_empty_files_have_selections_too() {
        assert_eq!(
            selections("^Action a { deal $01 +"),
            ["1", "1 +", "deal 1 +", "{ deal 1 +", "Action a { deal 1 +"]
        );
        assert_eq!(selections("^$0"), [""]);
    }
}
