//! A recorded game. Every release must read what any earlier one wrote.

use pip_analysis::{Analysis, Heading, with_line_ends};
use pip_interpreter::{Answer, Setup};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{Bots, GivenAnswer, MAX_SEED, Refusal, Session, Settings, Skills, TableRequest};

const VERSION: u64 = 2;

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
    /// One for each bot. Version 1 has none, for its bots were random.
    #[serde(default)]
    skill: Skills,
    #[serde(default, skip_serializing_if = "Settings::is_empty")]
    set: Settings,
    seed: u64,
    max_steps: u64,
    /// In version 1, people's alone: those of bots followed from the seed.
    answers: Vec<Recorded>,
    /// The seat that gave each of the answers. Version 1 has none.
    #[serde(default)]
    answered_by: Vec<usize>,
    finished: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "an answer is an option's number or a typed line")]
enum Recorded {
    Option(usize),
    Text(String),
}

impl Record {
    /// Of the game so far, whose source is `text`. The session must [keep](Session::keep_bots_answers)
    /// its bots' answers.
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
            skill: Skills::of_bots(setup),
            set: Settings::of(session.game().code()),
            seed: setup.seed,
            max_steps: setup.max_steps,
            answers: session.kept_answers().iter().map(|it| recorded(&it.1)).collect(),
            answered_by: session.kept_answers().iter().map(|it| it.0).collect(),
            finished: session.is_over(),
        }
    }

    pub fn from_json(json: &str) -> Result<Self, Refusal> {
        let not_a_record = |error| Refusal(format!("it is not a record of a game ({error})"));
        let json: serde_json::Value = serde_json::from_str(json).map_err(not_a_record)?;
        if let Some(version) = json["version"].as_u64().filter(|it| !(1..=VERSION).contains(it)) {
            return Err(Refusal(format!(
                "it has version {version}, and this pip-lsp reads versions 1 to {VERSION}"
            )));
        }
        let record = Self::deserialize(json).map_err(not_a_record)?;
        if record.seed > MAX_SEED {
            return Err(Refusal(format!("its seed is above {MAX_SEED}")));
        }
        if record.version > 1 && record.answered_by.len() != record.answers.len() {
            return Err(Refusal("it does not name a seat for each of its answers".into()));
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

    /// Has `session`, which has not started, answer as this record says.
    pub fn replay_in(&self, session: &mut Session) {
        for (place, recorded) in self.answers.iter().enumerate() {
            let is_bot = self.answered_by.get(place).is_some_and(|seat| self.bots.contains(seat));
            let answer = match recorded {
                &Recorded::Option(option) if is_bot => {
                    session.give_for_bot(option);
                    continue;
                }
                Recorded::Option(option) => Answer::Option(*option),
                Recorded::Text(text) => Answer::Text(text.clone()),
            };
            session.give([GivenAnswer { answer, origin: "the record" }]);
        }
    }

    pub fn settings(&self, analysis: &Analysis) -> Result<Settings, Refusal> {
        self.set.checked(analysis).map_err(misfit)
    }

    pub fn setup(&self, heading: &Heading) -> Result<Setup, Refusal> {
        let request = TableRequest {
            players: None,
            teams: Some(self.teams).filter(|&teams| teams > 0),
            names: Some(self.names.clone()),
            bots: Bots::Seats(self.bots.clone()),
            skill: self.skill.clone(),
        };
        Ok(Setup {
            max_steps: self.max_steps,
            ..request.smallest(heading, self.seed).map_err(misfit)?
        })
    }
}

fn misfit(cause: Refusal) -> Refusal {
    Refusal(format!("the record does not fit: {cause}"))
}

/// The same for any encoding and line ends, which make no difference to the game.
fn hash(text: &str) -> String {
    format!("sha256:{:x}", Sha256::digest(with_line_ends(text, "\n")))
}
