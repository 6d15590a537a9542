//! Asks the people at a terminal whatever the flags leave open about the table.

use std::io::{self, Write};

use pip_analysis::{Heading, Table};
use pip_interpreter::{Seat, Setup};
use pip_play::{Bots, TableRequest};

use super::input;
use crate::cli::outcome::Failure;
use crate::escaping::one_line;

/// `tables` are those that suit `request`.
pub(super) fn ask(
    heading: &Heading,
    request: &TableRequest,
    mut tables: Vec<Table>,
    seed: u64,
) -> Result<Setup, Failure> {
    let names_are_open = request.names.is_none();
    if names_are_open || tables.len() > 1 {
        writeln!(io::stdout(), "{} is for {}.", one_line(&heading.title), heading.requires)?;
    }
    narrow(&mut tables, "players", |table| table.players)?;
    narrow(&mut tables, "teams", |table| table.teams)?;
    let mut setup = request.seat(tables[0], seed);
    if names_are_open {
        let offer_bots = matches!(&request.bots, Bots::Seats(seats) if seats.is_empty());
        for (number, seat) in (1..).zip(&mut setup.seats).filter(|(_, seat)| !seat.is_bot) {
            ask_name(number, seat, offer_bots && number > 1)?;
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

fn question(text: &str, wanted: &str) -> Result<String, Failure> {
    write!(io::stdout(), "{text} ")?;
    io::stdout().flush()?;
    Ok(input::read_line(wanted).inspect_err(|_| _ = writeln!(io::stdout()))?)
}
