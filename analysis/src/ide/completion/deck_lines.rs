//! What can be typed in a `Suits`, `Ranks` or `Cards` line, and where such a line can start.

use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::{Node, Token};

use super::names::Scope;
use super::place::{Cursor, Place, start_of_item};
use super::{Completion, Fit, snippets};
use crate::program::SymbolId;
use crate::{Analysis, TextRange, Type};

impl Analysis {
    /// `None` unless the cursor is in one of these lines.
    pub(super) fn place_in_deck_line(&self, cursor: &Cursor) -> Option<Place> {
        let (line, previous) = (*cursor.ancestors.get(1)?, cursor.previous);
        if !matches!(line.kind(), SuitsDecl | RanksDecl | CardsDecl) || previous.kind() == Dot {
            return None;
        }
        let item = cursor.ancestors.get(2).filter(|it| it.kind() == DeckItem).unwrap_or(&line);
        let is_being_typed = |token: Token| token.range().start() == cursor.word.start();
        let lacking = |words: [SyntaxKind; 2]| {
            let is_lacking = |&word: &SyntaxKind| {
                item.children().filter_map(|part| part.token(word)).all(is_being_typed)
            };
            Place::Words(words.into_iter().filter(is_lacking).collect())
        };
        let mut is_past_tilde = false;
        line.walk(TextRange::new(line.range().start(), previous.range().end()), &mut |token, _| {
            is_past_tilde |= token.kind() == Tilde && token.range().end() <= cursor.word.start();
        });
        let starts_line = self.line_at(cursor.word.start())
            != self.line_at(previous.range().start())
            && self.indent_at(cursor.word.start()).len()
                <= self.indent_at(line.range().start()).len();
        Some(match (line.kind(), previous.kind()) {
            (CardsDecl, CardsWord | Comma | DotDot | Tilde | LParen) => {
                Place::DeckSide(if is_past_tilde { Type::Suit } else { Type::Rank })
            }
            (_, SuitsWord | RanksWord | Comma | ToKw) => Place::Nothing,
            (_, ColoredWord | MarkedWord | TimesWord | SayingWord) => Place::Nothing,
            // A period may be all that the line above lacks.
            _ if starts_line => start_of_item(cursor),
            (CardsDecl, _) => lacking([TimesWord, SayingWord]),
            (SuitsDecl, _) => lacking([ColoredWord, MarkedWord]),
            (_, Digits) if item.token(ToKw).is_none_or(is_being_typed) => Place::Words(vec![ToKw]),
            _ => Place::Nothing,
        })
    }

    /// The ranks, or the suits.
    pub(super) fn deck_side(
        &self,
        names: &[SymbolId],
        scope: Scope,
        word: TextRange,
        ty: Type,
    ) -> Vec<Completion> {
        let mut items = self.names(names, Some(ty));
        items.extend(snippets::values(&self.program.deck, Some(ty), false));
        items.extend(self.builtin_names(scope, word, Some(ty), false));
        items.retain(|item| item.fit == Fit::Exact);
        items
    }
}

/// The first words of the lines that may follow the item that has just ended.
pub(super) fn allowed_after(cursor: &Cursor) -> Vec<SyntaxKind> {
    let [file, last, ..] = cursor.ancestors[..] else { return Vec::new() };
    if !matches!(last.kind(), Using | SuitsDecl | RanksDecl | CardsDecl) {
        return Vec::new();
    }
    let is_other = |item: &Node| item.range().start() != cursor.word.start();
    let is_free = |kind| {
        last.kind() != CardsDecl && !file.children().filter(is_other).any(|it| it.kind() == kind)
    };
    let lines =
        [(SuitsWord, is_free(SuitsDecl)), (RanksWord, is_free(RanksDecl)), (CardsWord, true)];
    lines.into_iter().filter_map(|(word, is_allowed)| is_allowed.then_some(word)).collect()
}
