//! How a command ends, and how it tells its user.

use std::io::{self, Write};
use std::path::Path;

use crate::escaping;
use crate::source_file::Source;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Fine = 0,
    GameIsWrong = 1,
    CannotProceed = 2,
}

/// Why a command gave up.
pub(super) enum Failure {
    /// One line for the user.
    Said(String),
    /// A person has chosen to stop, which is no error. One line, too.
    Left(String),
    Output(io::Error),
}

impl From<String> for Failure {
    fn from(line: String) -> Self {
        Self::Said(line)
    }
}

impl From<pip_play::Refusal> for Failure {
    fn from(refusal: pip_play::Refusal) -> Self {
        Self::Said(refusal.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

pub(super) fn complain(line: &str) -> Status {
    tell("error", line);
    Status::CannotProceed
}

/// One line on standard error. If that is closed too, there is nobody left to tell.
pub(super) fn tell(kind: &str, line: &str) {
    _ = writeln!(io::stderr(), "{kind}: {}", escaping::one_line(line));
}

/// A line on standard output. A reader that has seen enough does not change the exit status.
pub(super) fn print(text: &str) -> io::Result<()> {
    match writeln!(anstream::stdout(), "{text}") {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

pub(super) fn first_sentence(text: &str) -> &str {
    text.find(". ").map_or(text, |period| &text[..=period])
}

pub(super) fn read_source(path: &Path) -> Result<Source, String> {
    let source = Source::read(path)?;
    if let Some(note) = source.note_on_encoding() {
        tell("note", &note);
    }
    Ok(source)
}
