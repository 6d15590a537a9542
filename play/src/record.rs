//! A recorded game. Every release must read what any earlier one wrote.

use pip_analysis::{Heading, with_line_ends};
use pip_interpreter::{Answer, Setup};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{Bots, GivenAnswer, MAX_SEED, Refusal, Session, TableRequest};

const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Record {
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
    answers: Vec<Recorded>,
    finished: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "an answer is an option's number or a typed line")]
enum Recorded {
    Option(usize),
    Text(String),
}

impl Record {
    /// Of the game so far, whose source is `text`.
    pub fn of(session: &Session, text: &str) -> Self {
        let setup = session.game().setup();
        let recorded = |answer: &Answer| match answer {
            Answer::Option(option) => Recorded::Option(*option),
            Answer::Text(text) => Recorded::Text(text.clone()),
        };
        Self {
            version: VERSION,
            game: session.game().title().into(),
            source_hash: hash(text),
            names: setup.seats.iter().map(|seat| seat.name.clone()).collect(),
            teams: setup.teams,
            bots: (1..=setup.seats.len()).filter(|&seat| setup.seat(seat).is_bot).collect(),
            seed: setup.seed,
            max_steps: setup.max_steps,
            answers: session.answers().iter().map(recorded).collect(),
            finished: session.is_over(),
        }
    }

    pub fn from_json(json: &str) -> Result<Self, Refusal> {
        let not_a_record = |error| Refusal(format!("it is not a record of a game ({error})"));
        let json: serde_json::Value = serde_json::from_str(json).map_err(not_a_record)?;
        if let Some(version) = json["version"].as_u64().filter(|&version| version != VERSION) {
            return Err(Refusal(format!(
                "it has version {version}, and this pip-lsp reads version {VERSION}"
            )));
        }
        let record = Self::deserialize(json).map_err(not_a_record)?;
        if record.seed > MAX_SEED {
            return Err(Refusal(format!("its seed is above {MAX_SEED}")));
        }
        Ok(record)
    }

    pub fn to_json(&self) -> String {
        serde_json::json!(self).to_string() + "\n"
    }

    pub fn is_of(&self, text: &str) -> bool {
        self.source_hash == hash(text)
    }

    pub fn is_finished(&self) -> bool {
        self.finished
    }

    pub fn answers(&self) -> impl Iterator<Item = GivenAnswer> {
        let answer = |recorded: &Recorded| match recorded {
            Recorded::Option(option) => Answer::Option(*option),
            Recorded::Text(text) => Answer::Text(text.clone()),
        };
        self.answers.iter().map(move |it| GivenAnswer { answer: answer(it), origin: "the record" })
    }

    pub fn setup(&self, heading: &Heading) -> Result<Setup, Refusal> {
        let request = TableRequest {
            players: None,
            teams: Some(self.teams).filter(|&teams| teams > 0),
            names: Some(self.names.clone()),
            bots: Bots::Seats(self.bots.clone()),
        };
        let misfit = |cause| Refusal(format!("the record does not fit: {cause}"));
        Ok(Setup {
            max_steps: self.max_steps,
            ..request.smallest(heading, self.seed).map_err(misfit)?
        })
    }
}

/// The same for any encoding and line ends, which make no difference to the game.
fn hash(text: &str) -> String {
    format!("sha256:{:x}", Sha256::digest(with_line_ends(text, "\n")))
}
