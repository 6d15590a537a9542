//! The parts of the call or statement being typed, and which of them the cursor is in.

use std::ops::Range;

use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, Token};

use super::cursor::Occurrence;
use super::keyword_help;
use crate::{Analysis, TextSize, builtins};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Signature {
    pub label: String,
    /// Plain text: our own help, or the author's comment.
    pub documentation: Option<String>,
    /// Where each part is in `label`, which is ASCII, and what it is for.
    pub parts: Vec<(Range<usize>, &'static str)>,
    pub active: usize,
}

/// A part of a statement: the token that starts it, how it is shown, and what it is for.
pub(super) type Part = (SyntaxKind, &'static str, &'static str);

/// The words that open a statement of several parts, and those parts. Optional ones are in brackets.
#[rustfmt::skip]
pub(super) fn parts(statement: SyntaxKind) -> Option<(&'static str, &'static [Part])> {
    const RULE: &str = "The Rule that says which cards may be played.";
    const PLAYER: Part = (FromKw, "from player", "The Player whose hand the card comes from.");
    const PILE: Part = (ToKw, "to pile", "The Area or CardList that gets the card, at its bottom.");
    const ASKED: Part = (AskKw, "player", "The Player who chooses.");
    Some(match statement {
        Deal => ("deal", &[
            (DealKw, "count", "How many cards: a Number, or `all`."),
            (OfKw, "[of player choice]", "The Player who picks the cards. Without it, they come off the top."),
            (FromKw, "from source", "The Area or CardList that the cards come from."),
            (ToKw, "to destination", "The Area or CardList that gets the cards, at its bottom. With the extensions, a PlayerList or AreaList to deal round."),
        ]),
        Play => ("play", &[(PlayKw, "rule", RULE), PLAYER, PILE]),
        Canplay => ("canplay", &[(CanplayKw, "rule", RULE), PLAYER, PILE]),
        Restock => ("auto restock", &[
            (AutoKw, "pile", "The Area or CardList to refill when it runs out."),
            (FromKw, "from reserve", "The Area or CardList whose cards are shuffled into it."),
            (LeavingKw, "[leaving count]", "How many of the reserve's top cards stay."),
        ]),
        Order => ("order", &[
            (OrderKw, "pile", "The Area or CardList to sort. With the extensions, any list."),
            (ByKw, "by ordering", "The Ordering that says how. With the extensions, also a property or a Function of the items."),
        ]),
        Show => ("show", &[
            (ShowWord, "cards", "The Card, CardList or Area to be seen."),
            (ToKw, "to who", "The Player, Team or PlayerList that gets to see."),
        ]),
        Hide => ("hide", &[
            (HideWord, "cards", "The Card, CardList or Area to be hidden."),
            (FromKw, "from who", "The Player, Team or PlayerList that must not see."),
        ]),
        Ask => ("ask", &[
            ASKED,
            (LBrace, "{ \"option\" [if test] { ... } }", "The options: each a text, and a block to run."),
        ]),
        Choose => ("ask", &[
            ASKED,
            (Quote, "\"question\"", "What the player is asked."),
            (ForKw, "for target", "The variable or property that gets the answer, or a new name."),
            (InKw, "[in list]", "What the player chooses from."),
            (TakingWord, "[taking count]", "How many items are picked at once: a Number or `low to high`, and then any `where` test."),
            (FromKw, "[from low to high]", "The Numbers that the player chooses from."),
            (LikeWord, "[like texts]", "A StringList of answers to pick from. A person may type another."),
        ]),
        Roll => ("roll", &[
            (RollKw, "target", "The variable or property that gets the Number, or a new name."),
            (FromKw, "from low", "The lowest Number that can come."),
            (ToKw, "to high", "The highest Number that can come."),
        ]),
        _ => return None,
    })
}

/// Which of `parts` has started last before `offset`.
pub(super) fn active_part(statement: Node, parts: &[Part], offset: TextSize) -> usize {
    let wrappers = statement
        .children()
        .filter(|child| matches!(child.kind(), Chooser | Options | Text | Taking));
    let is_top_of = |token: &Token| token.kind() == OfKw;
    let starters = statement
        .tokens()
        .filter(|token| !is_top_of(token))
        .chain(wrappers.filter_map(|it| it.tokens().next()));
    let started = starters.filter(|token| token.range().end() <= offset);
    started
        .filter_map(|token| parts.iter().position(|part| part.0 == token.kind()))
        .max()
        .unwrap_or(0)
}

impl Analysis {
    pub fn signature_help(&self, offset: TextSize) -> Option<Signature> {
        let (previous, ancestors) = self.token_before(offset)?;
        let is_closed = |node: &Node| {
            node.range().end() == previous.range().end() && matches!(previous.kind(), Dot | RBrace)
        };
        let open = ancestors
            .iter()
            .rev()
            .filter(|node| !is_closed(node))
            .take_while(|node| node.kind() != Block);
        open.copied().find_map(|node| match ast::Call::cast(node) {
            Some(call) => self.call_signature(call, offset),
            None => statement_signature(node, offset),
        })
    }

    fn call_signature(&self, call: ast::Call, offset: TextSize) -> Option<Signature> {
        let passed = |kind| {
            call.syntax()
                .tokens()
                .filter(|it| it.kind() == kind && it.range().end() <= offset)
                .count()
        };
        if passed(LParen) == passed(RParen) {
            return None;
        }
        let name = call.callee()?.token()?;
        let (label, count, documentation, active) = match self.occurrence_at(name.range().start()) {
            Some(Occurrence { symbol, .. }) => {
                let callee = Some(&self.program[symbol]).filter(|it| it.kind.is_routine())?;
                let label = self.program.signature(symbol);
                (label, callee.parameters.len(), self.documentation(symbol), passed(Comma))
            }
            None => {
                let it = builtins::function(name.text()).filter(|_| self.uses_extensions())?;
                let count = it.parameters.len();
                let last = if it.takes_any_number() { count - 1 } else { usize::MAX };
                (it.call_form(), count, Some(it.help.to_owned()), passed(Comma).min(last))
            }
        };
        let mut start = label.find('(').map_or(0, |open| open + 1);
        let part = |_| {
            let end = label[start..].find([',', ')']).map_or(label.len(), |length| start + length);
            (std::mem::replace(&mut start, (end + ", ".len()).min(label.len()))..end, "")
        };
        let parts = (0..count).map(part).collect();
        Some(Signature { label, documentation, parts, active })
    }
}

fn statement_signature(statement: Node, offset: TextSize) -> Option<Signature> {
    let (opening, written) = parts(statement.kind())?;
    let mut label = opening.to_owned();
    let part = |&(_, shown, help): &Part| {
        label.extend([" ", shown]);
        (label.len() - shown.len()..label.len(), help)
    };
    let parts = written.iter().map(part).collect();
    let documentation =
        keyword_help::help(written[0].0, statement.kind()).map(|help| help.meaning.to_owned());
    Some(Signature { label, documentation, parts, active: active_part(statement, written, offset) })
}

#[cfg(test)]
mod tests {
    use crate::fixture::at_cursor;

    /// The label, with the active part in angle brackets.
    fn help(body: &str) -> String {
        let (analysis, cursor) = at_cursor(&format!(
            "Using extensions.\nFunction f(Number n, Card c) returns Number {{ return n. }}\nAction main {{\n  {body}\n}}"
        ));
        let Some(mut found) = analysis.signature_help(cursor) else { return String::new() };
        let active = found.parts[found.active].0.clone();
        found.label.insert(active.end, '>');
        found.label.insert(active.start, '<');
        found.label
    }

    #[test]
    fn a_statement_is_followed_part_by_part_as_it_is_typed() {
        assert_eq!(help("deal $0"), "deal <count> [of player choice] from source to destination");
        assert_eq!(
            help("deal 2 of $0"),
            "deal count <[of player choice]> from source to destination"
        );
        assert_eq!(
            help("deal 2 from $0 to x."),
            "deal count [of player choice] <from source> to destination"
        );
        assert_eq!(
            help("deal 2 from x to top of $0"),
            "deal count [of player choice] from source <to destination>"
        );
        assert_eq!(
            help("auto restock a from b leaving $0"),
            "auto restock pile from reserve <[leaving count]>"
        );
        assert_eq!(help("order x by $0"), "order pile <by ordering>");
        assert_eq!(help("if canplay r from $0 { }"), "canplay rule <from player> to pile");
        assert_eq!(help("ask p { \"a\" { } $0 }"), "ask player <{ \"option\" [if test] { ... } }>");
        assert_eq!(
            help("ask p \"?\" for $0"),
            "ask player \"question\" <for target> [in list] [taking count] [from low to high] [like texts]"
        );
    }

    #[test]
    fn a_call_wins_over_its_statement_until_it_is_closed() {
        assert_eq!(help("deal f($0"), "Function f(<Number n>, Card c) returns Number");
        assert_eq!(help("deal f((2,3), $0)"), "Function f(Number n, <Card c>) returns Number");
        assert!(help("deal f(1, c) $0").starts_with("deal <count>"));
    }

    #[test]
    fn the_builtin_functions_and_the_statements_of_placed_words_have_their_parts() {
        assert_eq!(help("let x be position(1, $0"), "position(item, <list>)");
        assert_eq!(help("let x be min(1, 2, 3, $0)."), "min(a, <b>)");
        assert_eq!(help("let x be max(sum($0"), "sum(<numbers>)");
        assert_eq!(help("let x be unique($0)."), "unique(<list>)");
        assert_eq!(help("for x in combinations(players, $0) { }"), "combinations(list, <count>)");
        assert_eq!(help("let sum be 1. let x be sum($0"), "");
        assert_eq!(help("show $0"), "show <cards> to who");
        assert_eq!(help("hide x from $0"), "hide cards <from who>");
        assert!(help("ask p \"?\" for x in y taking 1 to $0").contains("<[taking count]>"));
    }

    #[test]
    fn there_is_none_after_the_statement_or_inside_a_block() {
        assert_eq!(help("order x by y. $0"), "");
        assert_eq!(help("ask p { \"a\" { $0 } }"), "");
        assert_eq!(help("ask p { \"a\" { } } $0"), "");
    }
}
