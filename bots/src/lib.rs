//! Bots that play any game, from its program and from what their seat has observed.
//!
//! A [`Bot`] keeps a *world*: a list of shuffles, rolls and others' answers whose replay gives its
//! seat the observations that it has had. It stirs that world, plays each option out in it many
//! times, and picks the best. A [`Study`] of the game, made once, says what a position is worth.
//!
//! Nothing here is ever handed a real game or its seed. Effort is counted in steps, and no
//! arithmetic depends on the computer, so the same observations always get the same answer.

mod bot;
mod clues;
mod dice;
mod effort;
mod forecast;
mod habits;
mod judgement;
mod memory;
mod statistics;
mod study;
mod world;
mod worth;

pub use bot::Bot;
pub use effort::Effort;
pub use forecast::Forecast;
pub use judgement::{Outlook, Verdict};
pub use study::{Student, Study};
