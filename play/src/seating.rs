//! Who sits at the table: what a user asked for, checked against the heading.

use pip_analysis::{Analysis, Heading, Table, counted};
use pip_interpreter::{DEFAULT_MAX_STEPS, Seat, Setup};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Refusal, Settable, Skills};

/// The largest integer that every JSON reader keeps exact.
pub const MAX_SEED: u64 = (1 << 53) - 1;

/// What a game's heading allows, and what can be set.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Tables {
    title: String,
    /// Smallest first.
    tables: Vec<TableSize>,
    /// In file order.
    settable: Vec<Settable>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct TableSize {
    pub players: usize,
    /// 0 in a game without teams.
    pub teams: usize,
}

#[derive(Debug, Clone, Default, Deserialize)]
pub struct TableRequest {
    pub players: Option<usize>,
    pub teams: Option<usize>,
    pub names: Option<Vec<String>>,
    #[serde(default)]
    pub bots: Bots,
    #[serde(default)]
    pub skill: Skills,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(try_from = "Value")]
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

impl TryFrom<Value> for Bots {
    type Error = &'static str;

    fn try_from(json: Value) -> Result<Self, Self::Error> {
        match json {
            Value::Null => Ok(Self::default()),
            _ if json == "all" => Ok(Self::All),
            _ => serde_json::from_value(json)
                .map(Self::Seats)
                .map_err(|_| "`bots` is \"all\", or a list of seat numbers"),
        }
    }
}

impl Tables {
    pub fn new(heading: &Heading, analysis: &Analysis) -> Self {
        let tables = heading.tables.iter().map(|&table| table.into()).collect();
        Self { title: heading.title.clone(), tables, settable: Settable::all(analysis) }
    }
}

impl From<Table> for TableSize {
    fn from(Table { players, teams }: Table) -> Self {
        Self { players, teams }
    }
}

impl TableRequest {
    /// Seats everyone at the smallest table that suits both the heading and this request.
    pub fn smallest(&self, heading: &Heading, seed: u64) -> Result<Setup, Refusal> {
        if seed > MAX_SEED {
            return Err(Refusal(format!("a seed is from 0 to {MAX_SEED}")));
        }
        Ok(self.seat(self.tables(heading)?[0], seed))
    }

    /// The tables that suit both the heading and this request, smallest first. Never empty.
    pub fn tables(&self, heading: &Heading) -> Result<Vec<Table>, Refusal> {
        let players = self.player_count()?;
        let bots = if let Bots::Seats(seats) = &self.bots { &seats[..] } else { &[] };
        let mut tables = heading.tables.clone();
        tables.retain(|table| players.is_none_or(|players| players == table.players));
        tables.retain(|table| self.teams.is_none_or(|teams| teams == table.teams));
        let Some(largest) = tables.last().map(|table| table.players) else {
            let asked = [(players, "player"), (self.teams, "team")];
            let described = |(count, noun): (Option<usize>, _)| Some(counted(count?, noun));
            let asked = asked.into_iter().filter_map(described).collect::<Vec<_>>().join(" in ");
            return Err(Refusal(format!("this game is for {}, not {asked}", heading.requires)));
        };
        if let Some(seat) = bots.iter().find(|seat| !(1..=largest).contains(seat)) {
            return Err(Refusal(format!(
                "a bot cannot take seat {seat}: the seats are 1 to {largest}"
            )));
        }
        tables.retain(|table| bots.iter().all(|&seat| seat <= table.players));
        let fewest_bots = self.bot_seats(tables[0]).count();
        tables.retain(|&table| self.skill.suit(self.bot_seats(table).count()));
        if tables.is_empty() {
            return Err(self.skill.misfit(fewest_bots));
        }
        Ok(tables)
    }

    fn bot_seats(&self, table: Table) -> impl Iterator<Item = usize> {
        (1..=table.players).filter(|seat| match &self.bots {
            Bots::All => true,
            Bots::Seats(seats) => seats.contains(seat),
        })
    }

    fn player_count(&self) -> Result<Option<usize>, Refusal> {
        let Some(names) = &self.names else { return Ok(self.players) };
        if let Some(blank) = names.iter().position(|name| name.trim().is_empty()) {
            return Err(Refusal(format!("the name for seat {} is empty", blank + 1)));
        }
        match self.players {
            Some(players) if players != names.len() => {
                let (names, players) = (counted(names.len(), "name"), counted(players, "player"));
                Err(Refusal(format!(
                    "there must be a name for each player, not {names} for {players}"
                )))
            }
            _ => Ok(Some(names.len())),
        }
    }

    /// Seats everyone at `table`, which is one of [`Self::tables`].
    pub fn seat(&self, table: Table, seed: u64) -> Setup {
        let seat = |number: usize| {
            let bot = self.bot_seats(table).position(|seat| seat == number);
            Seat {
                name: self
                    .names
                    .as_ref()
                    .map_or_else(|| format!("P{number}"), |names| names[number - 1].clone()),
                is_bot: bot.is_some(),
                skill: bot.and_then(|bot| self.skill.of(bot)).unwrap_or_default(),
            }
        };
        Setup {
            seats: (1..=table.players).map(seat).collect(),
            teams: table.teams,
            seed,
            max_steps: DEFAULT_MAX_STEPS,
        }
    }
}
