//! The names that a file declares, from a glance at its tokens.
//!
//! `Not` may be a name or `not` in the wrong capitals, and `repeat` a name or an extension. Where
//! the grammar allows both, a word is a name if the file declares it anywhere. This list may hold
//! too much but never too little, so a valid program is never misread.

use rustc_hash::FxHashMap;

use crate::SyntaxKind::{self, *};
use crate::lexer::Lexeme;

/// Each name, with the keyword that declares it.
pub(super) type Declared<'t> = FxHashMap<&'t str, SyntaxKind>;

pub(super) fn scan<'t>(text: &'t str, tokens: &[Lexeme]) -> Declared<'t> {
    let mut declared = Declared::default();
    let mut in_rule_header = false;
    for window in tokens.windows(3) {
        let [before, word, after] = [window[0], window[1], window[2]];
        let declarer = before.keyword.unwrap_or(before.kind);
        let declares = match declarer {
            ActionKw | FunctionKw | AreaKw | LetKw | ForKw | CalledKw => true,
            RuleKw | OrderingKw => {
                in_rule_header = true;
                true
            }
            LParen | Comma => in_rule_header,
            LBracket => after.kind == InKw,
            RParen | Eq | Dot => {
                in_rule_header = false;
                false
            }
            _ => declarer.is_type(),
        };
        let is_word = word.kind == Ident || word.keyword.is_some() && ends_name(after.kind);
        if declares && is_word {
            // A name that is declared in two ways is known only to be a name.
            let entry = declared.entry(&text[word.range]).or_insert(declarer);
            if *entry != declarer {
                *entry = Ident;
            }
        }
    }
    declared
}

fn ends_name(kind: SyntaxKind) -> bool {
    matches!(kind, Eq | Dot | Comma | LParen | RParen | LBrace | BeKw | InKw | FromKw | LabeledKw)
}
