//! Names in code that the parser could not read. They are looked up as if they were in the right
//! place, so that references and renaming find them.

use pip_syntax::{Node, SyntaxKind, Token};
use rustc_hash::FxHashSet;

use super::Checker;
use crate::program::SymbolId;
use crate::{TextRange, TextSize, Type, properties, with_stack};

impl<'a> Checker<'a> {
    /// For a statement or a declaration, while its names are in scope. Its blocks see to themselves.
    pub(super) fn guess_names_in(&mut self, node: Node<'a>) {
        if !self.parse.is_broken(node.range()) {
            return;
        }
        let mut follows_arrow = false;
        for token in node.tokens() {
            match (token.kind(), node.kind()) {
                (SyntaxKind::Quote | SyntaxKind::Characters, _) => self.guess_in_braces(token),
                (SyntaxKind::Ident, _) | (_, SyntaxKind::Junk) => {
                    self.guess(token.range(), follows_arrow)
                }
                _ => {}
            }
            follows_arrow = token.kind() == SyntaxKind::Arrow;
        }
        let has_plain_text =
            matches!(node.kind(), SyntaxKind::Heading | SyntaxKind::AreaDecl | SyntaxKind::Caption);
        for child in node.children() {
            match child.kind() {
                SyntaxKind::Block => {}
                SyntaxKind::Text if has_plain_text => {}
                _ => with_stack(|| self.guess_names_in(child)),
            }
        }
    }

    /// Braces that hold more than a name, are never closed, or are in a string that was skipped.
    fn guess_in_braces(&mut self, string: Token) {
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let mut start = string.range().start();
        for stretch in string.text().split_inclusive('{') {
            let before = &self.text[TextRange::new(string.range().start(), start)];
            if before.ends_with('{') && !before.ends_with("\\{") {
                // After a brace that is never closed, all but the first word is prose.
                let (inside, most) =
                    stretch.split_once('}').map_or((stretch, 1), |it| (it.0, usize::MAX));
                let mut at = start;
                for piece in inside.split_inclusive(|c| !is_word(c)).take(most) {
                    let word = TextSize::of(piece.trim_end_matches(|c| !is_word(c)));
                    let is_property = self.text[..at.into()].ends_with("->")
                        || self.text[..at.into()].ends_with('.');
                    self.guess(TextRange::at(at, word), is_property);
                    at += TextSize::of(piece);
                }
            }
            start += TextSize::of(stretch);
        }
    }

    fn guess(&mut self, word: TextRange, is_property: bool) {
        let name = &self.text[word];
        let value = || self.names.lookup(name).filter(|_| !is_property && !name.is_empty());
        match value().or_else(|| self.only_property_called(name)) {
            Some(symbol) => self.guesses.push((word, symbol)),
            None if !is_property => self.routine.labels.possible_uses.push(word),
            None => {}
        }
    }

    /// The added property of this name, if no other type has one.
    pub(super) fn only_property_called(&self, name: &'a str) -> Option<SymbolId> {
        let mut added = Type::OWNERS.iter().filter_map(|&owner| self.names.property(owner, name));
        added.next().filter(|_| added.next().is_none() && !properties::is_builtin(name))
    }

    /// Adds the guesses to the references, where nothing better is known of the word.
    pub(super) fn accept_guesses(&mut self) {
        if self.guesses.is_empty() {
            return;
        }
        let mut open: FxHashSet<TextRange> = self.guesses.iter().map(|guess| guess.0).collect();
        let declared = self.program.symbols.iter().map(|symbol| &symbol.range);
        for known in declared.chain(self.program.references.iter().map(|it| &it.0)) {
            open.remove(known);
        }
        self.program.references.extend(self.guesses.iter().filter(|guess| open.remove(&guess.0)));
    }
}
