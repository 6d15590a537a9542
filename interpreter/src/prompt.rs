//! A question that a game puts to a seat.

use std::fmt;

use pip_analysis::Card;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Prompt {
    pub seat: usize,
    pub kind: PromptKind,
    /// The question of a `Choose`.
    pub question: Option<String>,
    /// Never empty.
    pub options: Vec<Choice>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PromptKind {
    Ask,
    Play,
    Deal,
    Choose,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Choice {
    Card(Card),
    Text(String),
}

impl Choice {
    /// The form for scripts, in which a card is its printed code.
    pub fn code(&self) -> String {
        match self {
            Self::Card(card) => card.code(),
            Self::Text(text) => text.clone(),
        }
    }
}

/// The form for people.
impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Card(card) => card.fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}
