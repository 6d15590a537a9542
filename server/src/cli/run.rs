//! `pip-lsp run`

mod input;
mod record;
mod seating;
mod table;
mod transcript;

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use pip_analysis::program::StmtKind;
use pip_analysis::{Analysis, Heading, Options, counted};
use pip_interpreter::{Bots, Bytecode, Event, Fault, Game, MAX_SEED, Prompt, Setup, TableRequest};

use super::replay_command::{replay_command, resume_command};
use super::{Failure, Status, read_source, report, tell, wildcards};
use crate::events;
use crate::source::Source;
use record::Record;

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

    /// Stop the game after this many steps without an answer from a person [default: 50000000]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,

    /// Print each event as a line of JSON
    #[arg(long)]
    json: bool,

    /// Print plain lines, even at a terminal
    #[arg(long)]
    plain: bool,

    /// How long the table shows a bot's turn, in milliseconds
    #[arg(long, value_name = "MS", default_value_t = 800)]
    pace: u32,

    /// Keep the game in this file, as it is played
    #[arg(long, value_name = "FILE")]
    record: Option<PathBuf>,

    /// Play a recorded game again, and go on from where it was left
    #[arg(long, value_name = "FILE", conflicts_with_all = ["players", "teams", "names", "bots", "seed"])]
    replay: Option<PathBuf>,
}

fn bots(text: &str) -> Result<Bots, &'static str> {
    if text == "all" {
        return Ok(Bots::All);
    }
    let seats = text.split(',').map(|seat| seat.trim().parse()).collect::<Result<_, _>>();
    seats.map(Bots::Seats).map_err(|_| "write `all`, or seat numbers such as `2,3`")
}

/// Where a game is shown, and where people answer it.
trait Front {
    /// `is_catching_up` while the answers are ones that were given before.
    fn show(&mut self, event: &Event, game: &Game, is_catching_up: bool) -> Result<(), Failure>;

    /// An answer that is no option's number gets the prompt again.
    fn ask(&mut self, prompt: &Prompt, game: &Game) -> Result<usize, Failure>;

    fn note_given_answer(&mut self, _option: usize) -> io::Result<()> {
        Ok(())
    }

    fn finish(&mut self, game: &Game) -> io::Result<()>;
}

/// The answers known in advance, in order, each with where it comes from.
struct Given {
    answers: std::vec::IntoIter<(usize, &'static str)>,
    /// They are a finished game's, to be watched rather than hurried through.
    is_show: bool,
}

pub(super) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let source = read_source(&wildcards::expand_to_one(&arguments.file)?)?;
    let analysis = Analysis::new(source.lines.clone(), Options::default());
    let Ok(code) = Bytecode::compile(&analysis) else { return Ok(refuse(&analysis, &source)) };
    let (mut setup, given) = arguments.opening(&source, code.heading())?;
    setup.max_steps = arguments.max_steps.unwrap_or(setup.max_steps);
    let mut record = Record::new(&code.heading().title, source.lines.text(), &setup);
    let mut game = Game::new(Arc::new(code), setup);

    let front: Box<dyn Front> = if arguments.wants_table(&analysis) {
        Box::new(table::Table::open(&mut game, Duration::from_millis(arguments.pace.into()))?)
    } else {
        Box::new(transcript::Transcript::new(arguments.json))
    };
    let save = |record: &Record| arguments.record.as_ref().map_or(Ok(()), |path| record.save(path));
    let fault = play(&mut game, front, given, &mut record, save).map_err(|failure| {
        match (failure, &arguments.record) {
            (Failure::Left(line), Some(path)) => {
                let command = resume_command(&source.name, &path.to_string_lossy());
                Failure::Left(format!("{line}; to go on: {command}"))
            }
            (failure, _) => failure,
        }
    })?;
    if let (Some(fault), false) = (&fault, arguments.json) {
        let command = replay_command(&source.name, game.setup(), &record.answers);
        _ = writeln!(
            anstream::stderr(),
            "\n{}\n\nTo play this game again:\n  {command}",
            report::fault(fault, &source)
        );
    }
    Ok(if fault.is_some() { Status::GameIsWrong } else { Status::Fine })
}

/// Plays to the end, and returns the fault if that is what it was.
fn play(
    game: &mut Game,
    mut front: Box<dyn Front>,
    mut given: Given,
    record: &mut Record,
    save: impl Fn(&Record) -> Result<(), String>,
) -> Result<Option<Fault>, Failure> {
    // A record that is being resumed must not be cut back to the answers replayed so far.
    if given.answers.len() == 0 {
        save(record)?;
    }
    loop {
        let event = game.advance();
        front.show(&event, game, given.answers.len() > 0 && !given.is_show)?;
        if let Some(prompt) = events::waiting(&event, game.setup()) {
            let known = given.answers.next();
            let option = match known {
                Some((option, _)) => front.note_given_answer(option).map(|()| option)?,
                None => front.ask(prompt, game)?,
            };
            if game.answer(option).is_ok() {
                record.answers.push(option);
                if given.answers.len() == 0 {
                    save(record)?;
                }
            } else if let Some((_, origin)) = known {
                // To go on would put every later answer to the wrong prompt.
                let name = &game.setup().seat(prompt.seat).name;
                return Err(
                    format!("{origin} gives {option} for {name}, but {}", allowed(prompt)).into()
                );
            }
        } else if let Event::End { .. } | Event::Fault(_) = event {
            front.finish(game)?;
            record.finished = true;
            save(record)?;
            return Ok(if let Event::Fault(fault) = event { Some(fault) } else { None });
        }
    }
}

fn allowed(prompt: &Prompt) -> String {
    match prompt.options.len() {
        1 => "the only option is 1".into(),
        count => format!("the options are 1 to {count}"),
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
    fn opening(&self, source: &Source, heading: &Heading) -> Result<(Setup, Given), Failure> {
        if self.record.as_ref().is_some_and(|path| {
            let are_files = path.is_file() && source.path.is_file();
            are_files && same_file::is_same_file(path, &source.path).unwrap_or(false)
        }) {
            return Err("--record names the game itself, which the record would replace"
                .to_owned()
                .into());
        }
        let replayed = self.replay.as_deref().map(Record::read).transpose()?;
        if replayed.as_ref().is_some_and(|record| !record.is_of(source.lines.text())) {
            tell(
                "warning",
                &format!(
                    "{} has changed since it was recorded, so the game may go differently",
                    source.name
                ),
            );
        }
        let recorded = replayed
            .iter()
            .flat_map(|record| &record.answers)
            .map(|&option| (option, "the record"));
        let flagged = self.answers.iter().flatten().map(|&option| (option, "--answers"));
        let given = Given {
            answers: recorded.chain(flagged).collect::<Vec<_>>().into_iter(),
            is_show: replayed.as_ref().is_some_and(|record| record.finished),
        };
        Ok((
            replayed.map_or_else(|| self.setup(heading), |record| Ok(record.setup(heading)?))?,
            given,
        ))
    }

    /// A program that neither asks nor deals is better read as lines.
    fn wants_table(&self, analysis: &Analysis) -> bool {
        let asks = |kind: &StmtKind| {
            matches!(
                kind,
                StmtKind::Ask { .. }
                    | StmtKind::Choose { .. }
                    | StmtKind::Play { .. }
                    | StmtKind::Deal { .. }
            )
        };
        table::can_be_drawn()
            && !self.json
            && !self.plain
            && analysis.checked().is_ok_and(|program| program.stmts().any(|it| asks(&it.1.kind)))
    }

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
