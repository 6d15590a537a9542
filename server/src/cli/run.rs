//! `pip-lsp run`

mod endless_loop;
mod front;
mod input;
mod seating;
mod table;
mod transcript;

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use pip_analysis::program::StmtKind;
use pip_analysis::{Analysis, Heading, Options};
use pip_interpreter::{Answer, Fault, Setup};
use pip_play::{
    Audience, Bots, Event, GivenAnswer, MAX_SEED, Record, Session, Skills, Step, TableRequest,
    Unplayable, WhatIf,
};

use super::outcome::{Failure, Status, read_source, tell};
use super::{marked_source, wildcards};
use crate::answer_words;
use crate::replay_command::{replay_command, resume_command};
use crate::source_file::{self, Source};
use crate::{atomic_file, seeds};
use front::{Front, Reply};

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

    /// How well the bots play: random, easy, normal or hard, for them all or for each in seat order
    /// [default: normal where you are asked who plays, and otherwise random]
    #[arg(long, value_name = "SKILL")]
    skill: Option<Skills>,

    /// Give a top-level Number or Boolean another first value; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,

    /// The same seed and the same answers give the same game
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(..=MAX_SEED))]
    seed: Option<u64>,

    /// The first answers of those who are not bots; the rest are read from standard input
    #[arg(long, value_name = "2,1", value_delimiter = ',', value_parser = answer_words::parse)]
    answers: Option<Vec<Answer>>,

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
    #[arg(long, value_name = "FILE", conflicts_with_all = ["players", "teams", "names", "bots", "skill", "set", "seed"])]
    replay: Option<PathBuf>,
}

fn bots(text: &str) -> Result<Bots, &'static str> {
    if text == "all" {
        return Ok(Bots::All);
    }
    let seats = text.split(',').map(|seat| seat.trim().parse()).collect::<Result<_, _>>();
    seats.map(Bots::Seats).map_err(|_| "write `all`, or seat numbers such as `2,3`")
}

pub(super) fn run(arguments: &Arguments) -> Result<Status, Failure> {
    let source = read_source(&wildcards::expand_to_one(&arguments.file)?)?;
    let analysis = Analysis::new(source.lines.clone(), Options::default());
    if let Err(unplayable) = Unplayable::check(&analysis) {
        return Ok(refuse(&unplayable, &analysis, &source));
    }
    let replayed = arguments.replayed(&source)?;
    let settings = match &replayed {
        Some(record) => record.settings(&analysis)?,
        None => WhatIf::from_words(&arguments.set)?.one(&analysis)?,
    };
    let code = pip_play::compile_with(&analysis, &settings)
        .map_err(|unplayable| unplayable.with_count(&source.name))?;
    let mut setup = match &replayed {
        Some(record) => record.setup(code.heading())?,
        None => arguments.setup(code.heading())?,
    };
    setup.max_steps = arguments.max_steps.unwrap_or(setup.max_steps);

    let (audience, front): (_, Box<dyn Front>) = if arguments.wants_table(&analysis) {
        // A finished game's answers are to be watched, and any others hurried through.
        let is_show = replayed.as_ref().is_some_and(Record::is_finished);
        let pace = Duration::from_millis(arguments.pace.into());
        (Audience::SharedScreen, Box::new(table::Table::open(pace, is_show)?))
    } else {
        let audience = if arguments.json { Audience::Script } else { Audience::Readers };
        (audience, Box::new(transcript::Transcript::new(arguments.json)))
    };
    let mut session = Session::new(Arc::new(code), setup, audience);
    replayed.inspect(|record| record.replay_in(&mut session));
    if arguments.record.is_some() {
        session.keep_bots_answers();
    }
    let flagged = arguments.answers.iter().flatten().cloned();
    session.give(flagged.map(|answer| GivenAnswer { answer, origin: "--answers" }));

    let save = |session: &Session| match &arguments.record {
        // A record that is being resumed must not be cut back to the answers replayed so far.
        Some(path) if session.is_over() || !session.is_catching_up() => {
            write_record(&Record::of(session, source.lines.text()), path)
        }
        _ => Ok(()),
    };
    let fault =
        play(&mut session, front, save).map_err(|failure| match (failure, &arguments.record) {
            (Failure::Left(line), Some(path)) => {
                let command = resume_command(&source.name, &path.to_string_lossy());
                Failure::Left(format!("{line}; to go on: {command}"))
            }
            (failure, _) => failure,
        })?;
    if let (Some(fault), false) = (&fault, arguments.json) {
        let command =
            replay_command(&source.name, session.game().setup(), &settings, &session.answers());
        _ = writeln!(anstream::stderr(), "\n{}", marked_source::fault(fault, &source));
        // A record's answers for bots need not be those of the seed.
        if fault.is_endless && arguments.replay.is_none() {
            endless_loop::sentence(session).inspect(|sentence| tell("note", sentence));
        }
        _ = writeln!(anstream::stderr(), "\nTo play this game again:\n  {command}");
    }
    Ok(if fault.is_some() { Status::GameIsWrong } else { Status::Fine })
}

/// Plays to the end, and returns the fault if that is what it was.
fn play(
    session: &mut Session,
    mut front: Box<dyn Front>,
    save: impl Fn(&Session) -> Result<(), String>,
) -> Result<Option<Box<Fault>>, Failure> {
    let mut fault = None;
    save(session)?;
    loop {
        match session.advance() {
            Step::Tell(event) => {
                if let Event::Fault(found) = &event {
                    fault = Some(found.details.clone());
                }
                front.show(event, session).inspect_err(|_| _ = save(session))?;
            }
            Step::Busy => front.idle(session).inspect_err(|_| _ = save(session))?,
            Step::Ask(prompt) => {
                // What a person has seen the bots do must stand when the game is resumed.
                save(session)?;
                match front.ask(&prompt, session)? {
                    Reply::WantsHint => session.ask_for_hint(),
                    Reply::Answer(answer) => {
                        if session.answer(answer).is_ok() {
                            save(session)?;
                        }
                    }
                }
            }
            Step::Given(answer) => {
                front.note_given_answer(&answer)?;
                save(session)?;
            }
            Step::Misfit(refusal) => return Err(refusal.into()),
            Step::Over => {
                front.finish(session)?;
                save(session)?;
                return Ok(fault);
            }
        }
    }
}

fn write_record(record: &Record, path: &Path) -> Result<(), String> {
    atomic_file::write(path, record.to_json().as_bytes())
        .map_err(|error| format!("cannot write {}: {}", path.display(), source_file::cause(&error)))
}

fn refuse(unplayable: &Unplayable, analysis: &Analysis, source: &Source) -> Status {
    let errors: Vec<_> = analysis.diagnostics().iter().filter(|found| found.is_error()).collect();
    let mut err = anstream::stderr().lock();
    for error in &errors {
        _ = writeln!(err, "{}\n", marked_source::human(error, source));
    }
    _ = writeln!(err, "{}.", unplayable.with_count("The game"));
    Status::GameIsWrong
}

impl Arguments {
    fn replayed(&self, source: &Source) -> Result<Option<Record>, Failure> {
        if self.record.as_ref().is_some_and(|path| {
            let are_files = path.is_file() && source.path.is_file();
            are_files && same_file::is_same_file(path, &source.path).unwrap_or(false)
        }) {
            return Err("--record names the game itself, which the record would replace"
                .to_owned()
                .into());
        }
        let Some(path) = &self.replay else { return Ok(None) };
        let record = Record::from_json(Source::read(path)?.lines.text())
            .map_err(|cause| format!("cannot replay {}: {cause}", path.display()))?;
        if !record.is_of(source.lines.text()) {
            let name = &source.name;
            let change = "has changed since it was recorded, so the game may go differently";
            tell("warning", &format!("{name} {change}"));
        }
        Ok(Some(record))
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
            skill: self.skill.clone().unwrap_or_default(),
        };
        let seed = self.seed.unwrap_or_else(seeds::fresh);
        let unattended = self.json || self.answers.is_some() || matches!(request.bots, Bots::All);
        if unattended || !io::stdin().is_terminal() {
            return Ok(request.smallest(heading, seed)?);
        }
        seating::ask(heading, request, self.skill.as_ref(), seed)
    }
}
