//! Who sits at the table: what a user asked for, checked against the heading.

use std::fmt;

use pip_analysis::{Heading, Table, counted};

use crate::{Event, Prompt};

pub const DEFAULT_MAX_STEPS: u64 = 50_000_000;

/// The largest integer that every JSON reader keeps exact.
pub const MAX_SEED: u64 = (1 << 53) - 1;

/// All that a game depends on, apart from its source and the answers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Setup {
    pub seats: Vec<Seat>,
    /// 0 in a game without teams.
    pub teams: usize,
    pub seed: u64,
    pub max_steps: u64,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Seat {
    pub name: String,
    pub is_bot: bool,
}

#[derive(Debug, Clone, Default)]
pub struct TableRequest {
    pub players: Option<usize>,
    pub teams: Option<usize>,
    pub names: Option<Vec<String>>,
    pub bots: Bots,
}

#[derive(Debug, Clone)]
pub enum Bots {
    All,
    /// Counting from 1.
    Seats(Vec<usize>),
}

impl Default for Bots {
    fn default() -> Self {
        Self::Seats(Vec::new())
    }
}

/// Why a request cannot be met, in one line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SetupError(String);

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl TableRequest {
    /// The tables that suit both the heading and this request, smallest first. Never empty.
    pub fn tables(&self, heading: &Heading) -> Result<Vec<Table>, SetupError> {
        let players = self.player_count()?;
        let bots = if let Bots::Seats(seats) = &self.bots { &seats[..] } else { &[] };
        let mut tables = heading.tables.clone();
        tables.retain(|table| players.is_none_or(|players| players == table.players));
        tables.retain(|table| self.teams.is_none_or(|teams| teams == table.teams));
        let Some(largest) = tables.last().map(|table| table.players) else {
            let asked = [(players, "player"), (self.teams, "team")];
            let described = |(count, noun): (Option<usize>, _)| Some(counted(count?, noun));
            let asked = asked.into_iter().filter_map(described).collect::<Vec<_>>().join(" in ");
            return Err(SetupError(format!("this game is for {}, not {asked}", heading.requires)));
        };
        if let Some(seat) = bots.iter().find(|seat| !(1..=largest).contains(seat)) {
            return Err(SetupError(format!(
                "a bot cannot take seat {seat}: the seats are 1 to {largest}"
            )));
        }
        tables.retain(|table| bots.iter().all(|&seat| seat <= table.players));
        Ok(tables)
    }

    fn player_count(&self) -> Result<Option<usize>, SetupError> {
        let Some(names) = &self.names else { return Ok(self.players) };
        if let Some(blank) = names.iter().position(|name| name.trim().is_empty()) {
            return Err(SetupError(format!("the name for seat {} is empty", blank + 1)));
        }
        match self.players {
            Some(players) if players != names.len() => {
                let (names, players) = (counted(names.len(), "name"), counted(players, "player"));
                Err(SetupError(format!(
                    "there must be a name for each player, not {names} for {players}"
                )))
            }
            _ => Ok(Some(names.len())),
        }
    }

    /// Seats everyone at `table`, which is one of [`Self::tables`].
    pub fn seat(&self, table: Table, seed: u64) -> Setup {
        let seat = |number: usize| Seat {
            name: self
                .names
                .as_ref()
                .map_or_else(|| format!("P{number}"), |names| names[number - 1].clone()),
            is_bot: match &self.bots {
                Bots::All => true,
                Bots::Seats(seats) => seats.contains(&number),
            },
        };
        Setup {
            seats: (1..=table.players).map(seat).collect(),
            teams: table.teams,
            seed,
            max_steps: DEFAULT_MAX_STEPS,
        }
    }
}

impl Setup {
    /// The seat with this number, from 1.
    pub fn seat(&self, number: usize) -> &Seat {
        &self.seats[number - 1]
    }

    /// Whether `event` is for bots alone while a person has a seat, and so must not be shown.
    pub fn hides(&self, event: &Event) -> bool {
        let seats = match event {
            Event::Prompt(Prompt { seat, .. }) | Event::Answer { seat, .. } => {
                std::slice::from_ref(seat)
            }
            Event::Message { to: Some(seats), .. } => seats,
            _ => return false,
        };
        seats.iter().all(|&seat| self.seat(seat).is_bot)
            && self.seats.iter().any(|seat| !seat.is_bot)
    }

    /// Each team's seats, from 1.
    pub fn team_seats(&self) -> Vec<Vec<usize>> {
        (0..self.teams).map(|team| self.members(team).map(|seat| seat + 1).collect()).collect()
    }

    /// The seats of a team, both from 0.
    pub(crate) fn members(&self, team: usize) -> impl Iterator<Item = usize> + use<> {
        (team..self.seats.len()).step_by(self.teams.max(1))
    }
}
