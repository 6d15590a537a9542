//! The file of `--record` and `--replay`. Every release must read what any earlier one wrote.

use std::path::Path;

use pip_analysis::{Heading, with_line_ends};
use pip_interpreter::{Bots, MAX_SEED, Setup, TableRequest};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{atomic_file, source};

const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Record {
    version: u64,
    /// The title, for a person who opens the file.
    game: String,
    source_hash: String,
    names: Vec<String>,
    teams: usize,
    bots: Vec<usize>,
    seed: u64,
    max_steps: u64,
    /// People's answers alone: those of bots follow from the seed.
    pub(super) answers: Vec<usize>,
    pub(super) finished: bool,
}

impl Record {
    pub(super) fn new(title: &str, text: &str, setup: &Setup) -> Self {
        Self {
            version: VERSION,
            game: title.into(),
            source_hash: hash(text),
            names: setup.seats.iter().map(|seat| seat.name.clone()).collect(),
            teams: setup.teams,
            bots: (1..=setup.seats.len()).filter(|&seat| setup.seat(seat).is_bot).collect(),
            seed: setup.seed,
            max_steps: setup.max_steps,
            answers: Vec::new(),
            finished: false,
        }
    }

    pub(super) fn read(path: &Path) -> Result<Self, String> {
        let failure = |cause: String| format!("cannot replay {}: {cause}", path.display());
        let not_a_record = |error| failure(format!("it is not a record of a game ({error})"));
        let json: serde_json::Value =
            serde_json::from_str(source::Source::read(path)?.lines.text()).map_err(not_a_record)?;
        if let Some(version) = json["version"].as_u64().filter(|&version| version != VERSION) {
            return Err(failure(format!(
                "it has version {version}, and this pip-lsp reads version {VERSION}"
            )));
        }
        let record = Self::deserialize(json).map_err(not_a_record)?;
        if record.seed > MAX_SEED {
            return Err(failure(format!("its seed is above {MAX_SEED}")));
        }
        Ok(record)
    }

    pub(super) fn save(&self, path: &Path) -> Result<(), String> {
        let json = serde_json::json!(self).to_string() + "\n";
        atomic_file::write(path, json.as_bytes())
            .map_err(|error| format!("cannot write {}: {}", path.display(), source::cause(&error)))
    }

    pub(super) fn is_of(&self, text: &str) -> bool {
        self.source_hash == hash(text)
    }

    pub(super) fn setup(&self, heading: &Heading) -> Result<Setup, String> {
        let request = TableRequest {
            players: None,
            teams: Some(self.teams).filter(|&teams| teams > 0),
            names: Some(self.names.clone()),
            bots: Bots::Seats(self.bots.clone()),
        };
        let tables =
            request.tables(heading).map_err(|error| format!("the record does not fit: {error}"))?;
        Ok(Setup { max_steps: self.max_steps, ..request.seat(tables[0], self.seed) })
    }
}

/// The same for any encoding and line ends, which make no difference to the game.
fn hash(text: &str) -> String {
    format!("sha256:{:x}", Sha256::digest(with_line_ends(text, "\n")))
}
