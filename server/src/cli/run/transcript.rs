//! A game as lines on standard output, for people or as JSON, with answers from standard input.

use std::io::{self, BufWriter, IsTerminal, Write};

use anstyle::Style;
use pip_interpreter::{Answer, Choice, Game, MAX_TYPED};
use pip_play::{Event, Prompt, Session, wording};

use super::front::{Front, Reply};
use super::input;
use crate::cli::outcome::{Failure, tell};
use crate::escaping::{self, for_terminal, one_line};

const BOLD: Style = Style::new().bold();

pub(super) struct Transcript {
    out: BufWriter<anstream::Stdout>,
    json: bool,
    /// To name a bot's answer by.
    bots_prompt: Option<Prompt>,
    has_mentioned_hints: bool,
}

impl Transcript {
    pub(super) fn new(json: bool) -> Self {
        Self {
            out: BufWriter::new(anstream::stdout()),
            json,
            bots_prompt: None,
            has_mentioned_hints: false,
        }
    }

    fn narrate(&mut self, event: Event, game: &Game) -> io::Result<()> {
        let setup = game.setup();
        match event {
            Event::Start { .. } => {
                writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&wording::opening(game)))
            }
            Event::Message { to, text } => {
                let recipients = one_line(&wording::addressed_to(to.as_deref(), setup));
                writeln!(self.out, "{recipients}{}", for_terminal(&text))
            }
            Event::Prompt(prompt) if setup.seat(prompt.seat).is_bot => {
                self.bots_prompt = Some(prompt);
                Ok(())
            }
            Event::Prompt(prompt) => self.menu(&prompt, game),
            Event::Answer { option, .. } if let Some(prompt) = self.bots_prompt.take() => {
                writeln!(self.out, "  {}", one_line(&wording::pick(&prompt, option, setup)))
            }
            Event::Hint(hint) => writeln!(self.out, "{}", one_line(&hint.text)),
            Event::End { winners, .. } => {
                writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&wording::result(&winners, game)))
            }
            _ => Ok(()),
        }
    }

    fn menu(&mut self, prompt: &Prompt, game: &Game) -> io::Result<()> {
        writeln!(self.out)?;
        for line in wording::position(prompt.seat, game) {
            writeln!(self.out, "{}", one_line(&line))?;
        }
        writeln!(self.out, "{BOLD}{}{BOLD:#}", one_line(&wording::question(prompt, game.setup())))?;
        let numbered = |(number, option): (usize, &Choice)| {
            format!("{number:>3}) {}", one_line(&option.to_string()))
        };
        let options: Vec<String> = (1..).zip(&prompt.options).map(numbered).collect();
        let widest = options.iter().map(|option| option.chars().count() + 1).fold(9, usize::max);
        let per_line = if matches!(prompt.options[0], Choice::Card(_)) { 72 / widest } else { 1 };
        for line in options.chunks(per_line.max(1)) {
            let cells: String =
                line.iter().map(|option| format!("{option:<0$}", widest.min(72))).collect();
            writeln!(self.out, "{}", cells.trim_end())?;
        }
        if prompt.free.is_some() {
            writeln!(self.out, "Type an option's number, or a line of your own.")?;
        }
        Ok(())
    }
}

impl Front for Transcript {
    fn show(&mut self, event: Event, session: &Session) -> Result<(), Failure> {
        match self.json {
            true => writeln!(self.out, "{}", escaping::json(&event))?,
            false => self.narrate(event, session.game())?,
        }
        Ok(())
    }

    fn idle(&mut self, _: &Session) -> Result<(), Failure> {
        Ok(self.out.flush()?)
    }

    fn ask(&mut self, prompt: &Prompt, session: &Session) -> Result<Reply, Failure> {
        let game = session.game();
        if !self.json && io::stdin().is_terminal() {
            if prompt.free.is_none() && !std::mem::replace(&mut self.has_mentioned_hints, true) {
                writeln!(self.out, "Type an option's number, or ? for a hint.")?;
            }
            write!(self.out, "> ")?;
        }
        self.out.flush()?;
        let line =
            input::read_line(&format!("an answer from {}", game.setup().seat(prompt.seat).name))?;
        if prompt.free.is_some() {
            if line.chars().count() > MAX_TYPED {
                tell("try again", &wording::allowed(prompt));
            }
            return Ok(Reply::Answer(Answer::Text(line)));
        }
        let is_named = |option: &Choice| {
            option.code().eq_ignore_ascii_case(&line) || option.to_string() == line
        };
        let option = line
            .parse()
            .ok()
            .or_else(|| Some(prompt.options.iter().position(is_named)? + 1))
            .unwrap_or(0);
        if !(1..=prompt.options.len()).contains(&option) {
            if !self.json && (line == "?" || line.eq_ignore_ascii_case("hint")) {
                return Ok(Reply::WantsHint);
            }
            tell(
                "try again",
                &format!("type the number of an option; {}", wording::allowed(prompt)),
            );
        }
        Ok(Reply::Answer(Answer::Option(option)))
    }

    fn note_given_answer(&mut self, answer: &Answer) -> io::Result<()> {
        if self.json { Ok(()) } else { writeln!(self.out, "> {}", one_line(&answer.to_string())) }
    }

    fn finish(&mut self, _: &mut Session) -> io::Result<()> {
        self.out.flush()
    }
}
