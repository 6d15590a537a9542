//! The shell commands that lead back to a game.

use pip_interpreter::{Answer, DEFAULT_MAX_STEPS, Setup};
use pip_play::{Settings, Skills};

use crate::answer_words;
use crate::shell_quoting::{Shell, command_line};

/// `verb` is `run` or `check`.
pub(crate) fn command_on(verb: &str, file: &str) -> String {
    command_line(|shell| format!("pip-lsp {verb} {}", path(shell, file)))
}

pub(crate) fn resume_command(file: &str, record: &str) -> String {
    command_line(|shell| {
        let (file, record) = (path(shell, file), path(shell, record));
        format!("pip-lsp run {file} --replay {record} --record {record}")
    })
}

/// `answers` are those of people.
pub(crate) fn replay_command(
    file: &str,
    setup: &Setup,
    settings: &Settings,
    answers: &[Answer],
) -> String {
    command_line(|shell| {
        let mut command = format!("pip-lsp run {}{}", path(shell, file), table_flags(shell, setup));
        command += &skill_flag(shell, setup, answers);
        // A name and its value hold nothing that any shell reads in its own way.
        command.extend(settings.words().map(|word| format!(" --set {word}")));
        command += &format!(" --seed {}", setup.seed);
        if setup.max_steps != DEFAULT_MAX_STEPS {
            command += &format!(" --max-steps {}", setup.max_steps);
        }
        command + &answers_flag(shell, answers)
    })
}

fn answers_flag(shell: Shell, answers: &[Answer]) -> String {
    let option = |answer: &Answer| if let Answer::Option(it) = answer { Some(*it) } else { None };
    match answers.iter().map(option).collect::<Option<Vec<_>>>() {
        Some(options) if options.is_empty() => String::new(),
        Some(options) => format!(" --answers {}", shell.list(&options)),
        None => {
            let words: Vec<String> = answers.iter().map(answer_words::write).collect();
            format!(" --answers={}", shell.quoted(&words.join(",")))
        }
    }
}

fn table_flags(shell: Shell, setup: &Setup) -> String {
    let seats = || (1_usize..).zip(&setup.seats);
    let mut flags = if has_default_names(setup) {
        format!(" --players {}", setup.seats.len())
    } else {
        let names: Vec<&str> = setup.seats.iter().map(|seat| seat.name.as_str()).collect();
        format!(" --names={}", shell.quoted(&names.join(",")))
    };
    if setup.teams > 0 {
        flags += &format!(" --teams {}", setup.teams);
    }
    let bots: Vec<usize> =
        seats().filter(|(_, seat)| seat.is_bot).map(|(number, _)| number).collect();
    if bots.len() == setup.seats.len() {
        flags += " --bots all";
    } else if !bots.is_empty() {
        flags += &format!(" --bots {}", shell.list(&bots));
    }
    flags
}

fn skill_flag(shell: Shell, setup: &Setup, answers: &[Answer]) -> String {
    // Such a command asks for people's names, and would then offer bots that think.
    let will_ask = answers.is_empty()
        && has_default_names(setup)
        && (1..setup.seats.len()).contains(&setup.people().len());
    let skills = Skills::of_bots(setup);
    match skills.think() || will_ask {
        true => format!(" --skill {}", shell.quoted(&skills.to_string())),
        false => String::new(),
    }
}

fn has_default_names(setup: &Setup) -> bool {
    (1_usize..).zip(&setup.seats).all(|(number, seat)| seat.name == format!("P{number}"))
}

fn path(shell: Shell, file: &str) -> String {
    match file {
        "<stdin>" => "-".into(),
        _ if file.starts_with('-') => shell.quoted(&format!("./{file}")),
        _ => shell.quoted(file),
    }
}
