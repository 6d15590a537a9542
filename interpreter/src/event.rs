//! What a game tells its driver. Seats and options count from 1.

use crate::{Fault, Prompt};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Event {
    Start,
    /// `to` is in rising order, and `None` for everyone.
    Message {
        to: Option<Vec<usize>>,
        text: String,
    },
    /// The game waits for [`Game::answer`](crate::Game::answer).
    Prompt(Prompt),
    Answer {
        seat: usize,
        option: usize,
    },
    /// A person has answered with a line of their own.
    Typed {
        seat: usize,
        text: String,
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
