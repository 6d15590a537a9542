//! Reads the keyboard. Ctrl-C, and as a rule `q`, leave the game.

use std::time::Duration;

use ratatui::crossterm::event::{self, KeyCode, KeyEventKind, KeyModifiers};

use crate::cli::outcome::Failure;

/// A key meant to hurry a bot must not take the screen or play a person's card.
pub(super) fn forget_keys() -> Result<(), Failure> {
    while event::poll(Duration::ZERO)? {
        next_key(Duration::ZERO)?;
    }
    Ok(())
}

/// `None` if the time runs out, or if the screen should just be drawn again.
pub(super) fn next_key(patience: Duration) -> Result<Option<KeyCode>, Failure> {
    match next_typed_key(patience)? {
        Some(KeyCode::Char('q')) => Err(left()),
        key => Ok(key),
    }
}

fn left() -> Failure {
    Failure::Left("the game was left before its end".into())
}

/// For a line that is being typed, in which `q` is a letter.
pub(super) fn next_typed_key(patience: Duration) -> Result<Option<KeyCode>, Failure> {
    if !event::poll(patience.min(Duration::from_secs(3600)))? {
        return Ok(None);
    }
    let event::Event::Key(key) = event::read()? else { return Ok(None) };
    match (key.code, key.modifiers.contains(KeyModifiers::CONTROL)) {
        _ if key.kind == KeyEventKind::Release => Ok(None),
        (KeyCode::Char('c' | 'd'), true) => Err(left()),
        // A line feed, which some terminals and scripts send for Enter.
        (KeyCode::Char('j'), true) => Ok(Some(KeyCode::Enter)),
        (code, _) => Ok(Some(code)),
    }
}
