//! Answers for editors, in plain types. Each feature is a file named after it, which adds its
//! query to [`Analysis`](crate::Analysis).

mod call_hierarchy;
mod completion;
mod extract_action;
mod extract_let;
mod fixes;
mod folding;
mod formatting;
mod hover;
mod inlay_hints;
mod references;
mod rename;
mod selection;
mod semantic_tokens;
mod settable;
mod signature_help;
mod symbols;

// What the features share.
mod cursor;
mod declaration_text;
mod keeping_comments;
pub(crate) mod keyword_help;
mod placing_code;

pub use call_hierarchy::Calls;
pub use completion::{Completion, CompletionKind, Completions, STARTER_GAME};
pub use folding::Fold;
pub use hover::Hover;
pub use inlay_hints::InlayHint;
pub use references::{Reference, Usage};
pub use semantic_tokens::{Highlight, HighlightKind};
pub use settable::Settable;
pub use signature_help::Signature;
pub use symbols::Declared;

/// Whether `name` holds the letters of `typed` in that order, in whatever capitals.
pub fn matches_loosely(name: &str, typed: &str) -> bool {
    let mut letters = name.chars();
    typed.chars().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(&wanted)))
}
