//! A game as lines on standard output, for people or as JSON, with answers from standard input.

use std::io::{self, BufWriter, IsTerminal, Write};

use anstyle::Style;
use pip_interpreter::{Choice, Event, Game, Prompt};

use super::{Failure, Front, allowed, input, tell};
use crate::events;
use crate::plain_text::{self, for_terminal, one_line};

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
                writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&events::result(winners, game)))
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
}

impl Front for Transcript {
    fn show(&mut self, event: &Event, game: &Game, _: bool) -> Result<(), Failure> {
        if *event == Event::Busy {
            self.out.flush()?;
        } else if !self.json && !game.setup().hides(event) {
            self.narrate(event, game)?;
        } else if let Some(json) = events::to_json(event, game).filter(|_| self.json) {
            writeln!(self.out, "{}", plain_text::json(&json))?;
        }
        Ok(())
    }

    fn ask(&mut self, prompt: &Prompt, game: &Game) -> Result<usize, Failure> {
        if !self.json && io::stdin().is_terminal() {
            write!(self.out, "> ")?;
        }
        self.out.flush()?;
        let line =
            input::read_line(&format!("an answer from {}", game.setup().seat(prompt.seat).name))?;
        let is_named = |option: &Choice| {
            option.code().eq_ignore_ascii_case(&line) || option.to_string() == line
        };
        let option = line
            .parse()
            .ok()
            .or_else(|| Some(prompt.options.iter().position(is_named)? + 1))
            .unwrap_or(0);
        if !(1..=prompt.options.len()).contains(&option) {
            tell("try again", &format!("type the number of an option; {}", allowed(prompt)));
        }
        Ok(option)
    }

    fn note_given_answer(&mut self, option: usize) -> io::Result<()> {
        if self.json { Ok(()) } else { writeln!(self.out, "> {option}") }
    }

    fn finish(&mut self, _: &Game) -> io::Result<()> {
        self.out.flush()
    }
}
