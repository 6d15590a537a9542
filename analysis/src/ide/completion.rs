//! What can be typed at the cursor. `place` works out what sort of thing is wanted there, `names`
//! offers the game's own names, and `snippets` Pip's words.

mod builtin_names;
mod deck_lines;
mod missing_part;
mod names;
mod next_word;
mod place;
mod snippets;
mod sort_keys;

use crate::program::SymbolKind;
use crate::{Analysis, TextRange, TextSize};
use place::Place;
pub use snippets::STARTER_GAME;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Completions {
    /// The word at the cursor, up to the cursor.
    pub range: TextRange,
    /// The same with the rest of the word. An item holds nothing that stands after this.
    pub word: TextRange,
    /// The best first.
    pub items: Vec<Completion>,
    /// The list was cut short, so ask again when the word has grown.
    pub has_more: bool,
    /// A `->`, or a `{` in a string, calls for one of the items.
    pub is_invited: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    /// A type or a signature.
    pub detail: String,
    /// The author's comment, which is plain text.
    pub comment: Option<String>,
    /// Our own help, with code in backticks.
    pub help: Option<&'static str>,
    pub example: Option<&'static str>,
    /// What to insert where snippets are not understood.
    pub text: String,
    /// The same with `${1:places}` to fill in, where there are any.
    pub snippet: Option<String>,
    fit: Fit,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CompletionKind {
    Name(SymbolKind),
    Property,
    Constant,
    Keyword,
    Snippet,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    /// One of its properties has the wanted type.
    OneStepAway,
    Possible,
}

impl Completion {
    fn new(label: &str, kind: CompletionKind) -> Self {
        Self {
            label: label.into(),
            kind,
            detail: String::new(),
            comment: None,
            help: None,
            example: None,
            text: label.into(),
            snippet: None,
            fit: Fit::Possible,
        }
    }
}

impl Analysis {
    pub fn completions(&self, offset: TextSize) -> Completions {
        let (before, after) = self.text().split_at(offset.into());
        let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let range = TextRange::new(TextSize::of(before.trim_end_matches(is_letter)), offset);
        let rest = TextSize::of(after) - TextSize::of(after.trim_start_matches(is_letter));
        let word = range.cover_offset(offset + rest);
        let (place, scope) = self.place(range);
        let (names, has_more) = self.candidates(scope, &self.text()[range], &place);
        let extensions = self.parse.uses_extensions();
        let following = self.code_after(word);
        let is_invited = matches!(place, Place::Property { .. } | Place::Interpolation);
        let mut items = match place {
            Place::Nothing => Vec::new(),
            Place::Heading { is_empty } => snippets::heading(is_empty),
            Place::AfterCount { is_one } => snippets::after_count(is_one),
            Place::Declaration { after_heading, deck_lines } => {
                let lacks_using = !extensions || following.starts_with("extensions");
                let has_main = self.program.main.is_some();
                let mut items =
                    snippets::declarations(extensions, after_heading && lacks_using, has_main);
                items.extend(snippets::deck_lines(&deck_lines));
                items
            }
            Place::Statement(around) => {
                let mut items = self.statement_names(names, around.in_function);
                items.extend(snippets::statements(extensions, around));
                items
            }
            Place::AskOption => snippets::ask_option(),
            Place::Words(words) => snippets::words(&words, extensions),
            Place::Value { wanted, only_references, words } => {
                let mut items = self.values(&names, wanted);
                items.extend(snippets::values(&self.program.deck, wanted, only_references));
                items.extend(self.builtin_names(scope, range, wanted, only_references));
                items.extend(snippets::words(&words, extensions));
                items
            }
            Place::Interpolation => {
                let mut items = self.values(&names, None);
                items.extend(self.builtin_names(scope, range, None, false));
                items
            }
            Place::DeckSide(ty) => self.deck_side(&names, scope, range, ty),
            Place::SortKey { item } => self.sort_keys(&names, item),
            Place::Property { owner, wanted } => self.properties(&names, owner, wanted),
            Place::Named(_) => self.names(&names, None),
        };
        items.sort_by_key(|item| item.fit);
        items.iter_mut().for_each(|item| item.leave_out(following));
        Completions { range, word, items, has_more, is_invited }
    }
}

#[cfg(test)]
mod tests;
