//! What a playtest has to say, with a game that shows it.

use serde::Serialize;

use crate::{Settings, Skills, TableSize};

/// A sentence or two that the figures support.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Finding {
    pub topic: Topic,
    /// Code in it stands in backticks.
    pub text: String,
    /// Whether a designer would probably want to change this.
    #[serde(rename = "concern")]
    pub is_concern: bool,
    /// The line that it is about.
    pub line: Option<u32>,
    pub game: Option<Replay>,
    /// What more games would tell, if that is all that it says.
    #[serde(skip)]
    pub(super) open_question: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    Faults,
    /// How many games are won outright.
    Results,
    Fairness,
    Endings,
    Skill,
    Deal,
    Tension,
    Choices,
    Cards,
    Options,
    WhatIf,
}

/// One of the playtest's games, which bots play again just as they did.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Replay {
    /// Such as "a game that seat 1 wins".
    pub about: String,
    #[serde(flatten)]
    pub table: TableSize,
    pub seed: u64,
    pub skill: Skills,
    pub set: Settings,
    pub max_steps: u64,
}

impl Finding {
    pub(super) fn new(topic: Topic, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { topic, text, is_concern: false, line: None, game: None, open_question: None }
    }

    /// `question` is such as "whether skill matters".
    pub(super) fn undecided(topic: Topic, played: u64, question: &str) -> Self {
        let text = format!("It takes more than {} to tell {question}.", super::games(played));
        Self { open_question: Some(question.into()), ..Self::new(topic, text) }
    }

    pub(super) fn concern(self, is_concern: bool) -> Self {
        Self { is_concern, ..self }
    }

    pub(super) fn on_line(self, line: u32) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn shown_by(self, game: Option<Replay>) -> Self {
        Self { game, ..self }
    }
}
