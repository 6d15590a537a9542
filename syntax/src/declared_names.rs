//! The names that a file declares, from a glance at its tokens.
//!
//! `Not` may be a name or `not` in the wrong capitals, and `repeat` a name or an extension. Where
//! the grammar allows both, a word is a name if the file declares it anywhere. This list may hold
//! too much but never too little, so a valid program is never misread.

use rowan::TextRange;
use rustc_hash::FxHashMap;

use crate::SyntaxKind::{self, *};
use crate::lexer::Lexeme;

/// A name, with the keyword that declares it.
pub(crate) type Name = (TextRange, SyntaxKind);

pub(crate) fn scan(text: &str, tokens: &[Lexeme]) -> Vec<Name> {
    let mut declared = Vec::new();
    let (mut in_rule_header, mut in_deck_line) = (false, false);
    for window in tokens.windows(3) {
        let [before, word, after] = [&window[0], &window[1], &window[2]];
        let declarer = before.keyword.unwrap_or(before.kind);
        let starts_deck_line =
            before.kind == Ident && matches!(&text[before.range], "Suits" | "Ranks");
        in_deck_line =
            starts_deck_line || in_deck_line && !matches!(before.kind, Dot | LBrace | RBrace);
        let declares = match declarer {
            _ if starts_deck_line || in_deck_line && declarer == Comma => word.kind == Ident,
            ActionKw | FunctionKw | AreaKw | LetKw | ForKw | CalledKw => true,
            RollKw => after.kind == FromKw,
            RuleKw | OrderingKw => {
                in_rule_header = true;
                true
            }
            LParen | Comma => in_rule_header,
            LBracket => after.kind == InKw,
            RParen | Eq | Dot | LBrace => {
                in_rule_header = false;
                false
            }
            _ => declarer.is_type(),
        };
        // In `from deck into pile`, `deck` is not the type in the wrong capitals.
        let is_prose = before.kind == Ident
            && !starts_deck_line
            && after.kind == Ident
            && after.keyword.is_none()
            && !after.starts_line;
        let is_name = word.kind == Ident || word.keyword.is_some() && ends_name(after.kind);
        if declares && is_name && !is_prose {
            declared.push((word.range, declarer));
        }
    }
    declared
}

/// A name that is declared in two ways is known only to be a name.
pub(crate) fn by_name<'t>(text: &'t str, declared: &[Name]) -> FxHashMap<&'t str, SyntaxKind> {
    let mut declarers = FxHashMap::with_capacity_and_hasher(declared.len(), Default::default());
    for &(range, declarer) in declared {
        let entry = declarers.entry(&text[range]).or_insert(declarer);
        if *entry != declarer {
            *entry = Ident;
        }
    }
    declarers
}

fn ends_name(kind: SyntaxKind) -> bool {
    matches!(kind, Eq | Dot | Comma | LParen | RParen | LBrace | BeKw | InKw | FromKw | LabeledKw)
}
