//! A game to a table in play: all that lies between the machine and a screen.
//!
//! A front end drives a [`Session`], draws its [`Event`]s and hands it people's answers. Who sees
//! what, how it is worded and how playtests add up are decided here, once. Nothing here does I/O,
//! starts a thread or reads a clock.

mod audience;
mod deck;
mod event;
mod hint;
pub mod playtest;
mod prompt;
mod record;
mod refusal;
mod rules;
mod screen;
mod seating;
mod session;
mod settings;
mod shadow;
mod skills;
mod thinkers;
#[cfg(test)]
mod typescript;
mod view;
pub mod wording;

pub use audience::Audience;
pub use deck::{CardFace, PrintedDeck};
pub use event::{Call, Event, Fault, Line, LineKind};
pub use hint::{Hint, Rating};
pub use prompt::{Prompt, Target};
pub use record::Record;
pub use refusal::{Refusal, Unplayable, compile, compile_with};
pub use rules::written_rules;
pub use seating::{Bots, MAX_SEED, TableRequest, TableSize, Tables};
pub use session::{GivenAnswer, Session, Step};
pub use settings::{Settable, Settings, WhatIf};
pub use shadow::{OutOfStep, Shadow};
pub use skills::{Skills, skill_named};
pub use view::{
    Area, LabeledValue, Member, Move, Pile, Place, Player, Score, Spot, Stash, Team, View,
};
