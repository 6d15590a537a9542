//! Asks the people at a terminal whatever the flags leave open about the table.

use std::io::{self, Write};

use pip_analysis::{Heading, Table};
use pip_interpreter::{Seat, Setup, Skill};
use pip_play::{Bots, Skills, TableRequest, skill_named};

use super::input;
use crate::cli::outcome::Failure;
use crate::escaping::one_line;

/// `skills` are those of `--skill`, if it was given.
pub(super) fn ask(
    heading: &Heading,
    mut request: TableRequest,
    skills: Option<&Skills>,
    seed: u64,
) -> Result<Setup, Failure> {
    let names_are_open = request.names.is_none();
    let offer_bots =
        names_are_open && matches!(&request.bots, Bots::Seats(seats) if seats.is_empty());
    if offer_bots {
        // A list of skills cannot be held to a number of bots that is not known yet.
        request.skill = Skills::default();
    }
    let mut tables = request.tables(heading)?;
    let size_is_open = tables.len() > 1;
    if names_are_open || size_is_open {
        writeln!(io::stdout(), "{} is for {}.", one_line(&heading.title), heading.requires)?;
    }
    narrow(&mut tables, "players", |table| table.players)?;
    narrow(&mut tables, "teams", |table| table.teams)?;
    let mut setup = request.seat(tables[0], seed);
    let is_anyone_asked = size_is_open || names_are_open && !setup.people().is_empty();
    if names_are_open {
        for (number, seat) in (1..).zip(&mut setup.seats).filter(|(_, seat)| !seat.is_bot) {
            ask_name(number, seat, offer_bots && number > 1)?;
        }
    }
    if is_anyone_asked {
        for (bot, seat) in setup.seats.iter_mut().filter(|seat| seat.is_bot).enumerate() {
            let default = skills.and_then(|skills| skills.of(bot)).unwrap_or(Skills::USUAL);
            seat.skill = ask_skill(&seat.name, default)?;
        }
    }
    writeln!(io::stdout())?;
    Ok(setup)
}

/// Keeps the tables that have the chosen number of `what`.
fn narrow(
    tables: &mut Vec<Table>,
    what: &str,
    count: impl Fn(&Table) -> usize,
) -> Result<(), Failure> {
    let mut allowed: Vec<usize> = tables.iter().map(&count).collect();
    allowed.dedup();
    while allowed.len() > 1 {
        let choices = choices(&allowed);
        let answer =
            question(&format!("How many {what}? ({choices}; Enter for {})", allowed[0]), what)?;
        match if answer.is_empty() { Ok(allowed[0]) } else { answer.parse() } {
            Ok(number) if allowed.contains(&number) => allowed = vec![number],
            _ => writeln!(io::stdout(), "Please type a number: {choices}.")?,
        }
    }
    tables.retain(|table| count(table) == allowed[0]);
    Ok(())
}

/// "2 to 5" or "4 or 8".
fn choices(rising: &[usize]) -> String {
    match rising {
        [first, _, .., last] if last - first + 1 == rising.len() => format!("{first} to {last}"),
        _ => rising.iter().map(ToString::to_string).collect::<Vec<_>>().join(" or "),
    }
}

fn ask_name(number: usize, seat: &mut Seat, offer_bot: bool) -> Result<(), Failure> {
    let default = if offer_bot { "a bot" } else { &seat.name };
    let name = question(&format!("Name of player {number}? (Enter for {default})"), "a name")?;
    if name.is_empty() {
        seat.is_bot = offer_bot;
    } else {
        seat.name = name;
    }
    Ok(())
}

fn ask_skill(bot: &str, default: Skill) -> Result<Skill, Failure> {
    const CHOICES: &str = "random, easy, normal or hard";
    let text = format!("Skill of {}? ({CHOICES}; Enter for {})", one_line(bot), default.name());
    loop {
        let answer = question(&text, "a skill")?;
        match if answer.is_empty() { Ok(default) } else { skill_named(&answer) } {
            Ok(skill) => return Ok(skill),
            Err(_) => writeln!(io::stdout(), "Please type {CHOICES}.")?,
        }
    }
}

fn question(text: &str, wanted: &str) -> Result<String, Failure> {
    write!(io::stdout(), "{text} ")?;
    io::stdout().flush()?;
    Ok(input::read_line(wanted).inspect_err(|_| _ = writeln!(io::stdout()))?)
}
