//! What a game tells its driver. Seats and options count from 1.

use std::fmt;

use pip_analysis::Card;

use crate::Fault;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Event {
    Start,
    /// `to` is in rising order, and `None` for everyone.
    Message {
        to: Option<Vec<usize>>,
        text: String,
    },
    /// Unless the seat is a bot's, the game waits for [`Game::answer`](crate::Game::answer).
    Prompt(Prompt),
    Answer {
        seat: usize,
        option: usize,
    },
    End {
        winners: Vec<usize>,
    },
    Fault(Fault),
    /// Cards have moved on the table; see [`Game::last_move`](crate::Game::last_move). Only after
    /// [`Game::watch`](crate::Game::watch).
    Moved,
    /// The game has run for a moment with nothing to tell. This is the driver's chance to stop it.
    Busy,
}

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
