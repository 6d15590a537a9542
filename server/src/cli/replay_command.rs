//! The shell command that plays a game again.

use std::borrow::Cow;

use pip_interpreter::{DEFAULT_MAX_STEPS, Setup};

use crate::plain_text::one_line;

pub(super) fn run_command(file: &str) -> String {
    let file = match file {
        "<stdin>" => "-".into(),
        _ if file.starts_with('-') => format!("./{file}"),
        _ => file.into(),
    };
    format!("pip-lsp run {}", quoted(&file))
}

/// One line that is safe to print and, for a POSIX shell, to paste. People's answers are not in it.
pub(super) fn replay_command(file: &str, setup: &Setup) -> String {
    let seats = || (1_usize..).zip(&setup.seats);
    let mut command = run_command(file);
    if seats().all(|(number, seat)| seat.name == format!("P{number}")) {
        command += &format!(" --players {}", setup.seats.len());
    } else {
        let names: Vec<&str> = setup.seats.iter().map(|seat| seat.name.as_str()).collect();
        command += &format!(" --names={}", quoted(&names.join(",")));
    }
    if setup.teams > 0 {
        command += &format!(" --teams {}", setup.teams);
    }
    let bots: Vec<String> =
        seats().filter(|(_, seat)| seat.is_bot).map(|(number, _)| number.to_string()).collect();
    if bots.len() == setup.seats.len() {
        command += " --bots all";
    } else if !bots.is_empty() {
        command += &format!(" --bots {}", bots.join(","));
    }
    command += &format!(" --seed {}", setup.seed);
    if setup.max_steps != DEFAULT_MAX_STEPS {
        command += &format!(" --max-steps {}", setup.max_steps);
    }
    command
}

/// A control character stands replaced, for no quoting makes it safe in a terminal.
pub(super) fn quoted(word: &str) -> String {
    // Only a NUL cannot be quoted, and `one_line` leaves none.
    shlex::try_quote(&one_line(word)).map(Cow::into_owned).unwrap_or_default()
}
