//! Writes a game's events to standard output, for people or as JSON lines.

use std::io::{self, BufWriter, IsTerminal, Write};

use anstyle::Style;
use pip_interpreter::{Choice, Event, Game, Prompt};

use crate::events;
use crate::plain_text::{for_terminal, one_line};

const BOLD: Style = Style::new().bold();

pub(super) struct Transcript {
    out: BufWriter<anstream::Stdout>,
    json: bool,
    /// Those of the latest prompt, to name a bot's answer by.
    options: Vec<Choice>,
}

impl Transcript {
    pub(super) fn new(json: bool) -> Self {
        Self { out: BufWriter::new(anstream::stdout()), json, options: Vec::new() }
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub(super) fn show(&mut self, event: &Event, game: &Game) -> io::Result<()> {
        if *event == Event::Busy {
            self.flush()
        } else if self.json {
            events::to_json(event, game)
                .map_or(Ok(()), |json| writeln!(self.out, "{}", escape_controls(&json)))
        } else if game.setup().hides(event) {
            Ok(())
        } else {
            self.narrate(event, game)
        }
    }

    fn narrate(&mut self, event: &Event, game: &Game) -> io::Result<()> {
        let setup = game.setup();
        match event {
            Event::Start => {
                writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&events::opening(game)))
            }
            Event::Message { to, text } => {
                let recipients = one_line(&events::addressed_to(to.as_deref(), setup));
                writeln!(self.out, "{recipients}{}", for_terminal(text))
            }
            Event::Prompt(prompt) => {
                self.options.clone_from(&prompt.options);
                if setup.seat(prompt.seat).is_bot { Ok(()) } else { self.menu(prompt, game) }
            }
            Event::Answer { seat, option } if setup.seat(*seat).is_bot => {
                let choice =
                    format!("  ({} picks {})", setup.seat(*seat).name, self.options[option - 1]);
                writeln!(self.out, "{}", one_line(&choice))
            }
            Event::End { winners } => {
                writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&events::result(winners, setup)))
            }
            Event::Answer { .. } | Event::Fault(_) | Event::Moved | Event::Busy => Ok(()),
        }
    }

    fn menu(&mut self, prompt: &Prompt, game: &Game) -> io::Result<()> {
        writeln!(self.out)?;
        if let Some(hand) = events::hand(prompt.seat, game) {
            writeln!(self.out, "{hand}")?;
        }
        writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&events::question(prompt, game.setup())))?;
        let numbered = |(number, option): (usize, &Choice)| {
            format!("{number:>3}) {}", one_line(&option.to_string()))
        };
        let options: Vec<String> = (1..).zip(&prompt.options).map(numbered).collect();
        let per_line = if matches!(prompt.options[0], Choice::Card(_)) { 8 } else { 1 };
        for line in options.chunks(per_line) {
            let cells: String = line.iter().map(|option| format!("{option:<9}")).collect();
            writeln!(self.out, "{}", cells.trim_end())?;
        }
        Ok(())
    }

    /// Invites an answer. `given` is one that no terminal will echo.
    pub(super) fn cue(&mut self, given: Option<usize>) -> io::Result<()> {
        match given {
            _ if self.json => {}
            Some(option) => writeln!(self.out, "> {option}")?,
            None if io::stdin().is_terminal() => write!(self.out, "> ")?,
            None => {}
        }
        self.flush()
    }
}

/// JSON need not escape the controls above ASCII, but a terminal may obey them.
fn escape_controls(json: &serde_json::Value) -> String {
    let mut escaped = String::new();
    for c in json.to_string().chars() {
        if c.is_control() {
            escaped += &format!("\\u{:04x}", u32::from(c))
        } else {
            escaped.push(c)
        }
    }
    escaped
}
