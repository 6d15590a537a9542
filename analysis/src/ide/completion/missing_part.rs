//! Cuts a completion down to what the text after the cursor does not have already.

use super::{Completion, CompletionKind};
use crate::{Analysis, TextRange, TextSize};

impl Analysis {
    /// The code that may carry on the statement of `word`: on its line, or on one that continues it.
    pub(super) fn code_after(&self, word: TextRange) -> &str {
        let mut rest = self.text()[word.end().into()..].trim_start();
        while rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| !matches!(c, '\r' | '\n')).trim_start();
        }
        let start = TextSize::of(self.text()) - TextSize::of(rest);
        let is_same_line = self.line_at(start) == self.line_at(word.end());
        let is_indented = self.indent_at(start).len() > self.indent_at(word.start()).len();
        let carries_on = !word.is_empty() && (is_indented || rest.starts_with(['(', '{', '.']));
        if is_same_line || carries_on { rest } else { "" }
    }
}

impl Completion {
    pub(super) fn leave_out(&mut self, following: &str) {
        let is_name = matches!(self.kind, CompletionKind::Name(_));
        let has_block = self.snippet.as_ref().is_some_and(|snippet| snippet.contains(" {"));
        match following.chars().next() {
            None | Some('}' | ')' | ']' | ',' | ';') => {}
            Some('.') => {
                for text in self.snippet.iter_mut().chain([&mut self.text]) {
                    text.truncate(text.trim_end_matches('.').trim_end_matches("$1").len());
                }
            }
            Some('(') if is_name => (self.text, self.snippet) = (self.label.clone(), None),
            Some('{') if !has_block => {}
            // The word is the start of an assignment, which a statement can only go before.
            Some('=') => {}
            // A name's `()` is still missing, and an option's text is no word.
            _ if is_name || self.text.starts_with('"') => {}
            _ => {
                let next = following.split(|c: char| !c.is_alphanumeric() && c != '_').next();
                let (first, others) = self.text.split_once(' ').unwrap_or((&self.text, ""));
                if next == Some(others.trim_end_matches('.')) {
                    self.text = first.into();
                }
                self.snippet = None;
            }
        }
    }
}
