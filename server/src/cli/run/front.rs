//! Where `run` shows a game, and where people answer it.

use std::io;

use pip_play::{Event, Prompt, Session};

use crate::cli::outcome::Failure;

pub(super) trait Front {
    fn show(&mut self, event: Event, session: &Session) -> Result<(), Failure>;

    /// The game has run for a moment with nothing to show.
    fn idle(&mut self, session: &Session) -> Result<(), Failure>;

    /// An answer that is no option's number gets the prompt again.
    fn ask(&mut self, prompt: &Prompt, session: &Session) -> Result<usize, Failure>;

    fn note_given_answer(&mut self, _option: usize) -> io::Result<()> {
        Ok(())
    }

    fn finish(&mut self, session: &mut Session) -> io::Result<()>;
}
