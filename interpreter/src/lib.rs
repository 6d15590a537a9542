//! A checked program to a game.
//!
//! [`Bytecode::compile`] turns a program into instructions for a register machine. A [`Game`] runs
//! them until it has an event or needs an answer, then returns. It does no I/O and can be cloned.

mod bytecode;
mod card_set;
mod chance;
mod comparison;
mod compile;
pub mod debug;
mod event;
mod failure;
mod fault;
mod game;
mod heap;
pub mod imagination;
mod limits;
mod list;
mod machine;
mod observation;
mod pile;
pub mod playout;
mod prompt;
mod setting;
mod setup;
pub mod sight;
mod value;

pub use bytecode::{AskOption, Bytecode, Landmark, LandmarkKind};
pub use event::Event;
pub use fault::{Call, Fault};
pub use game::{Game, NoSuchOption};
pub use limits::{DEFAULT_MAX_STEPS, MAX_TYPED};
pub use machine::{Decisions, OptionCount};
pub use observation::{Observation, Observer};
pub use prompt::{Answer, Choice, Prompt, PromptKind};
pub use setting::{FirstValue, Setting};
pub use setup::{Seat, Setup, Skill};
