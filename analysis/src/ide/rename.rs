//! Renaming. The renamed file is analysed, and refused unless every name means what it did.

mod doubts;

use pip_syntax::{SyntaxKind, quote};

use crate::program::SymbolId;
use crate::{Analysis, Code, Edit, TextRange, TextSize};

impl Analysis {
    /// The name that a rename at `offset` would change, or why there is none.
    pub fn prepare_rename(&self, offset: TextSize) -> Result<TextRange, String> {
        let found = self
            .occurrence_at(offset)
            .ok_or("Only a name that the game declares can be renamed.")?;
        if self.program.main == Some(found.symbol) {
            return Err("`main` must keep its name, for that is where play starts.".into());
        }
        Ok(found.range)
    }

    pub fn rename(&self, offset: TextSize, name: &str) -> Result<Vec<Edit>, String> {
        let range = self.prepare_rename(offset)?;
        self.check_spelling(name)?;
        let Some(found) = self.occurrence_at(range.start()) else { return Ok(Vec::new()) };
        if let Some(line) = self.line_in_doubt(found.symbol) {
            let old = quote(&self.text()[range]);
            return Err(format!(
                "Mend the mistake on line {line} first: it hides whether every {old} is this one."
            ));
        }
        let edits = self.renaming(found.symbol, name);
        let renamed = self.edited(&edits);
        let line = |range: TextRange| renamed.lines.line_number(range.start());
        let is_clash = |code| matches!(code, Code::DuplicateName | Code::DuplicateLabel);
        let clashes =
            |it: &Self| it.diagnostics.iter().filter(|found| is_clash(found.code)).count();
        if clashes(&renamed) > clashes(self) {
            let clash = renamed
                .diagnostics
                .iter()
                .find(|it| is_clash(it.code) && &renamed.text()[it.range] == name);
            // Of the two places, the other name's is the one that had this name before.
            let places = clash
                .into_iter()
                .flat_map(|it| it.related.iter().map(|related| related.range).chain([it.range]));
            let was_there = |&line: &u32| {
                self.program.symbols().any(|(_, it)| {
                    it.name == name && self.lines.line_number(it.range.start()) == line
                })
            };
            let cause = match places.map(line).find(was_there) {
                Some(line) => format!(" on line {line}"),
                None => " by a built-in property".into(),
            };
            return Err(format!("{} is already taken{cause}.", quote(name)));
        }
        // The checker meets the names in the same order both times, so their symbols must agree.
        let (before, after) = (&self.program.references, &renamed.program.references);
        let differs =
            |&place: &usize| before.get(place).map(|it| it.1) != after.get(place).map(|it| it.1);
        if let Some(place) = (0..before.len().max(after.len())).find(differs) {
            let at =
                after.get(place).map(|it| format!(" on line {}", line(it.0))).unwrap_or_default();
            return Err(format!(
                "That would change what {}{at} means: one name would hide the other.",
                quote(name)
            ));
        }
        if renamed.error_count() > self.error_count() {
            return Err(format!("Calling it {} would break the game.", quote(name)));
        }
        Ok(edits)
    }

    pub(super) fn renaming(&self, symbol: SymbolId, name: &str) -> Vec<Edit> {
        let mut edits: Vec<Edit> = self
            .occurrences()
            .filter(|it| it.symbol == symbol)
            .map(|it| Edit::replace(it.range, name))
            .collect();
        edits.sort_by_key(|edit| edit.range.start());
        edits
    }

    fn check_spelling(&self, name: &str) -> Result<(), String> {
        let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if !is_word {
            return Err(format!(
                "{} is not a name: start with a letter, and use only letters, digits and `_`.",
                quote(name)
            ));
        }
        if SyntaxKind::reserved(name, self.parse.uses_extensions()).is_some() {
            return Err(format!("`{name}` is reserved: it already means something in Pip."));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{after, at_cursor};

    fn rename(fixture: &str, name: &str) -> String {
        let (analysis, cursor) = at_cursor(fixture);
        analysis.rename(cursor, name).map_or_else(|reason| reason, |edits| after(&analysis, &edits))
    }

    #[test]
    fn every_use_changes_even_in_strings_and_broken_code() {
        assert_eq!(
            rename(
                "Number $0n. # n\nAction a { message \"n {n}\". n = n + . let n be 1. }",
                "turns"
            ),
            "Number turns. # n\nAction a { message \"n {turns}\". turns = turns + . let n be 1. }"
        );
        assert_eq!(
            rename("Number n. Action a { skip to $0x. label x. }", "n"),
            "Number n. Action a { skip to n. label n. }"
        );
    }

    #[test]
    fn a_suit_a_rank_and_a_new_target_change_everywhere() {
        for game in [
            "Suits $0Old colored \"red\", Sun. Cards 2~Old, Sun. Cards 3~Old. Suit s = Old.",
            "Ranks 1 to 3, Old. Cards 1..Old~%. String s = \"{$0Old~H} {Old->value + 1}\".",
            "Action a(Player p) { ask p \"?\" for $0Old in p->hand taking 2 where Old->size > 0. }",
            "Action a { roll Old from 1 to 6. message \"{$0Old}\". }",
            "Card has Number called $0Old. Action a(Player p) { order p->hand by Old. }",
        ] {
            let game = format!("Using extensions. {game}");
            assert_eq!(rename(&game, "Fresh"), game.replace("$0", "").replace("Old", "Fresh"));
        }
    }

    #[test]
    fn a_suit_cannot_take_a_ranks_name_or_hide_a_builtin_that_is_in_use() {
        let game = "Using extensions. Suits $0Sun.\nRanks Wild.\nCards Wild. Card c = Wild~None.";
        assert_eq!(rename(game, "Wild"), "`Wild` is already taken on line 3.");
        assert!(rename(game, "None").contains("would change what"));
    }

    #[test]
    fn names_in_braces_that_are_wrong_change_too() {
        assert_eq!(
            rename("Number n. String s = \"{$0n + p.n} {n is n\".", "m"),
            "Number m. String s = \"{m + p.n} {m is n\"."
        );
    }

    #[test]
    fn uses_after_a_syntax_error_change_too() {
        for broken in [
            "if p score == stake { winner p. }",
            "if p > 0 { } elseif p score stake { }",
            "while p score stake { }",
            "for q in players stake stake { }",
            "ask p { \"a\" if p score == stake { } }",
            "ask p { if stake > 1 { stake = 2. } \"a\" { } }",
            "mesage p p \"{stake} and {stake->size}, not \\{x}\".",
            "skip to done stake. label done.",
            "Number more = 1 2 stake.",
            "repeat { } until p score stake.",
        ] {
            let game = format!(
                "Using extensions. Player p.\nAction main {{\n  let stake be 1.\n  {broken}\n}}"
            );
            let renamed = rename(&game.replace("let stake", "let $0stake"), "bet");
            assert_eq!(renamed, game.replace("stake", "bet"));
        }
        for game in [
            "Number $0stake. Number other = 1 2 stake.",
            "Rule r($0stake, c, a) = c suit in stake->hand.",
            "Action $0stake { } Action main { if 1 2 stake() { } }",
            "Action main { goto stake. label $0stake. }",
            "Using extensions. Player has Number called $0stake. Number n = nope->stake + 1 2 x->stake.",
        ] {
            assert_eq!(rename(game, "bet"), game.replace("$0", "").replace("stake", "bet"));
        }
    }

    #[test]
    fn a_use_that_a_mistake_hides_is_a_reason_to_refuse() {
        for (line, game) in [
            (3, "Number $0n.\nAction a { message \"Hi. n = 2.\n}"),
            (4, "Action a {\n  let $0n be 1.\n} }\nn = 2."),
            (3, "Using extensions. Card $0n.\nDeck d = [n in standard where n suit == n->suit]."),
            (
                4,
                "Using extensions. Card has Number called $0n.\nTeam has Number called n.\nNumber m = x->n.",
            ),
        ] {
            let refusal = rename(game, "bet");
            assert!(refusal.starts_with(&format!("Mend the mistake on line {line} ")), "{refusal}");
        }
        assert_eq!(
            rename("Action a { let $0n be 1. }\nAction b { if 1 2 n { } }", "m"),
            "Action a { let m be 1. }\nAction b { if 1 2 n { } }"
        );
    }

    #[test]
    fn a_reserved_word_depends_on_the_dialect() {
        assert_eq!(rename("Number $0n.", "roll"), "Number roll.");
        assert!(rename("Using extensions. Number $0n.", "roll").starts_with("`roll` is reserved"));
        assert!(rename("Number $0n.", "K").starts_with("`K` is reserved"));
        assert!(rename("Number $0n.", "2nd try").contains("is not a name"));
    }

    #[test]
    fn a_clash_is_refused() {
        assert_eq!(rename("Number m. Number $0n.", "m"), "`m` is already taken on line 2.");
        assert!(
            rename("Using extensions. Card has Rank called $0r.", "suit")
                .contains("by a built-in property")
        );
    }

    #[test]
    fn a_change_of_meaning_is_refused() {
        let game = "Number total.\nAction a {\n let part be 1.\n total += part. }";
        let refusal = |name| {
            format!(
                "That would change what `{name}` on line 5 means: one name would hide the other."
            )
        };
        assert_eq!(rename(&game.replace("part be", "$0part be"), "total"), refusal("total"));
        assert_eq!(rename(&game.replace("total.", "$0total."), "part"), refusal("part"));
        assert!(rename("Number $0n. Number m = typo.", "typo").contains("would change what"));
    }

    #[test]
    fn only_the_games_own_names_can_be_renamed() {
        assert!(rename("Action $0main { }", "start").contains("must keep its name"));
        assert!(rename("Number n = players->$0size.", "count").starts_with("Only a name"));
    }
}
