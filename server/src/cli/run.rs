//! `pip-lsp run`

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::Arc;

use pip_analysis::{Analysis, Heading, Options, counted};
use pip_interpreter::{
    Bots, Bytecode, Choice, DEFAULT_MAX_STEPS, Event, Game, MAX_SEED, Prompt, Setup, TableRequest,
};

use super::transcript::Transcript;
use super::{Failure, Status, input, read_source, report, seating, tell};
use crate::events;
use crate::source::Source;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The game
    file: PathBuf,

    /// How many play, in all
    #[arg(long, value_name = "N")]
    players: Option<usize>,

    /// How many teams they form
    #[arg(long, value_name = "N")]
    teams: Option<usize>,

    /// The players' names, in seat order
    #[arg(long, value_name = "Ann,Bo", value_delimiter = ',')]
    names: Option<Vec<String>>,

    /// The seats that bots take, counting from 1
    #[arg(long, value_name = "all|2,3", value_parser = bots)]
    bots: Option<Bots>,

    /// The same seed and the same answers give the same game
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(..=MAX_SEED))]
    seed: Option<u64>,

    /// The first answers of those who are not bots; the rest are read from standard input
    #[arg(long, value_name = "2,1", value_delimiter = ',')]
    answers: Option<Vec<usize>>,

    /// Stop the game after this many steps without an answer from a person
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_STEPS)]
    max_steps: u64,

    /// Print each event as a line of JSON
    #[arg(long)]
    json: bool,
}

fn bots(text: &str) -> Result<Bots, &'static str> {
    if text == "all" {
        return Ok(Bots::All);
    }
    let seats = text.split(',').map(|seat| seat.trim().parse()).collect::<Result<_, _>>();
    seats.map(Bots::Seats).map_err(|_| "write `all`, or seat numbers such as `2,3`")
}

pub(super) fn run(arguments: Arguments) -> Result<Status, Failure> {
    let source = read_source(&arguments.file)?;
    let analysis = Analysis::new(source.lines.clone(), Options::default());
    let Ok(code) = Bytecode::compile(&analysis) else { return Ok(refuse(&analysis, &source)) };
    let setup = Setup { max_steps: arguments.max_steps, ..arguments.setup(code.heading())? };
    let mut game = Game::new(Arc::new(code), setup);
    let mut transcript = Transcript::new(arguments.json);
    let mut answers = arguments.answers.unwrap_or_default().into_iter();
    loop {
        let event = game.advance();
        transcript.show(&event, &game)?;
        if let Some(prompt) = events::waiting(&event, game.setup()) {
            let given = answers.next();
            transcript.cue(given)?;
            take_answer(&mut game, prompt, given)?;
        } else if let Event::End { .. } | Event::Fault(_) = event {
            transcript.flush()?;
            let Event::Fault(fault) = event else { return Ok(Status::Fine) };
            if !arguments.json {
                _ = writeln!(anstream::stderr(), "\n{}", report::fault(&fault, &source));
            }
            return Ok(Status::GameIsWrong);
        }
    }
}

fn refuse(analysis: &Analysis, source: &Source) -> Status {
    let errors: Vec<_> = analysis.diagnostics().iter().filter(|found| found.is_error()).collect();
    let mut err = anstream::stderr().lock();
    for error in &errors {
        _ = writeln!(err, "{}\n", report::human(error, source));
    }
    _ = writeln!(err, "The game cannot be played: it has {}.", counted(errors.len(), "error"));
    Status::GameIsWrong
}

impl Arguments {
    fn setup(&self, heading: &Heading) -> Result<Setup, Failure> {
        let request = TableRequest {
            players: self.players,
            teams: self.teams,
            names: self
                .names
                .as_ref()
                .map(|names| names.iter().map(|name| name.trim().into()).collect()),
            bots: self.bots.clone().unwrap_or_default(),
        };
        let tables = request.tables(heading).map_err(|error| error.to_string())?;
        let seed = self.seed.unwrap_or_else(events::fresh_seed);
        let unattended = self.json || self.answers.is_some() || matches!(request.bots, Bots::All);
        if unattended || !io::stdin().is_terminal() {
            return Ok(request.seat(tables[0], seed));
        }
        seating::ask(heading, &request, tables, seed)
    }
}

/// After a wrong line the prompt is still waiting, so the game puts it again.
fn take_answer(game: &mut Game, prompt: &Prompt, given: Option<usize>) -> Result<(), String> {
    let name = game.setup().seat(prompt.seat).name.clone();
    let options = match prompt.options.len() {
        1 => "the only option is 1".to_owned(),
        count => format!("the options are 1 to {count}"),
    };
    if let Some(option) = given {
        // To go on would put every later answer to the wrong prompt.
        return game
            .answer(option)
            .map_err(|_| format!("--answers gives {option} for {name}, but {options}"));
    }
    let line = input::read_line(&format!("an answer from {name}"))?;
    let is_named =
        |option: &Choice| option.code().eq_ignore_ascii_case(&line) || option.to_string() == line;
    let option = line.parse().ok().or_else(|| Some(prompt.options.iter().position(is_named)? + 1));
    if option.is_none_or(|option| game.answer(option).is_err()) {
        tell("try again", &format!("type the number of an option; {options}"));
    }
    Ok(())
}
