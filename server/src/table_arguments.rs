//! The table that an editor asks for, to play at or to debug.

use pip_analysis::Heading;
use pip_interpreter::{Bots, MAX_SEED, Setup, TableRequest};
use serde::Deserialize;
use serde_json::Value;

use crate::events;

#[derive(Deserialize)]
pub(crate) struct TableArguments {
    players: Option<usize>,
    teams: Option<usize>,
    names: Option<Vec<String>>,
    seed: Option<u64>,
    bots: Option<Value>,
}

impl TableArguments {
    /// The smallest table that suits both these and the heading.
    pub(crate) fn seat(self, heading: &Heading) -> Result<Setup, String> {
        let seed = self.seed.unwrap_or_else(events::fresh_seed);
        if seed > MAX_SEED {
            return Err(format!("a seed is from 0 to {MAX_SEED}"));
        }
        let bots = match self.bots {
            None => Bots::default(),
            Some(all) if all == "all" => Bots::All,
            Some(seats) => Bots::Seats(
                serde_json::from_value(seats)
                    .map_err(|_| "`bots` is \"all\", or a list of seat numbers")?,
            ),
        };
        let request =
            TableRequest { players: self.players, teams: self.teams, names: self.names, bots };
        let tables = request.tables(heading).map_err(|error| error.to_string())?;
        Ok(request.seat(tables[0], seed))
    }
}
