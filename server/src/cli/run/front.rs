//! Where `run` shows a game, and where people answer it.

use std::io;

use pip_interpreter::Answer;
use pip_play::{Event, Prompt, Session};

use crate::cli::outcome::Failure;

pub(super) enum Reply {
    Answer(Answer),
    WantsHint,
}

pub(super) trait Front {
    fn show(&mut self, event: Event, session: &Session) -> Result<(), Failure>;

    /// The game has run for a moment with nothing to show.
    fn idle(&mut self, session: &Session) -> Result<(), Failure>;

    /// An answer that does not fit gets the prompt again.
    fn ask(&mut self, prompt: &Prompt, session: &Session) -> Result<Reply, Failure>;

    fn note_given_answer(&mut self, _answer: &Answer) -> io::Result<()> {
        Ok(())
    }

    fn finish(&mut self, session: &mut Session) -> io::Result<()>;
}
