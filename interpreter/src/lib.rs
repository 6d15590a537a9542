//! A checked program to a game.
//!
//! [`Bytecode::compile`] turns a program into instructions for a register machine. A [`Game`] runs
//! them until it has an event or needs an answer, then returns. It does no I/O and can be cloned.

mod bytecode;
mod card_set;
mod chance;
mod compile;
pub mod debug;
mod event;
mod fault;
mod game;
mod heap;
mod list;
mod machine;
mod pile;
pub mod playtest;
mod setup;
mod value;
mod view;

pub use bytecode::Bytecode;
pub use event::{Choice, Event, Prompt, PromptKind};
pub use fault::{Call, Fault};
pub use game::{Game, NoSuchOption};
pub use setup::{Bots, DEFAULT_MAX_STEPS, MAX_SEED, Seat, Setup, SetupError, TableRequest};
pub use view::{AreaView, Move, PileView, PlayerView, Spot, TeamView, View};
