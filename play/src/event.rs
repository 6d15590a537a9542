//! All that a front end is told of a game. Seats, teams, options and lines count from 1.

use pip_interpreter::{self as machine, Game};
use serde::Serialize;

use crate::{CardFace, Hint, Prompt, Settings, View, deck};

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "GameEvent"))]
#[serde(tag = "event", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Event {
    Start {
        /// The title, for scripts. A protocol needs this name for the game's id.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(skip))]
        game: Option<String>,
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(as = "String"))]
        title: Option<String>,
        #[cfg_attr(test, ts(type = "number"))]
        seed: u64,
        players: Vec<String>,
        /// Each team's seats.
        teams: Vec<Vec<usize>>,
        /// The first values that were given in place of the game's own, if any were.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        set: Option<Settings>,
        /// For a table, if the game has a deck of its own: each different card.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        deck: Option<Vec<CardFace>>,
        /// On a shared screen: the paragraphs of the comment that the game opens with, if any.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
        rules: Vec<String>,
    },
    Message {
        /// In rising order, or null for everyone.
        to: Option<Vec<usize>>,
        text: String,
    },
    Prompt(Prompt),
    Answer {
        seat: usize,
        option: usize,
    },
    /// A line that a person has typed in place of an option.
    #[serde(rename = "answer")]
    Typed {
        seat: usize,
        text: String,
    },
    View(View),
    End {
        winners: Vec<usize>,
        /// On a shared screen: who has won, as a sentence.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        text: Option<String>,
    },
    Fault(Fault),
    /// For the person who has asked for it. Their prompt still waits.
    Hint(Hint),

    // The rest are for a shared screen alone, which gets lines in place of messages.
    /// Goes at the end of the log, or takes the place of the line with its id.
    Line(Line),
    /// The screen is now for this seat, or for an onlooker, who may read just these lines.
    Screen {
        seat: Option<usize>,
        log: Vec<Line>,
        /// Lines with a higher id have come since this person last answered.
        read_up_to: usize,
    },
    /// Nothing after this may be shown until the person at `seat` has taken the screen.
    HandOver {
        seat: usize,
    },
    /// A bot is about to answer.
    BotTurn {
        seat: usize,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fault {
    pub code: &'static str,
    pub line: u32,
    /// What went wrong, and what to do.
    pub message: String,
    /// The calls under way, innermost first.
    pub stack: Vec<Call>,
    /// For a front end that marks the source.
    #[serde(skip)]
    pub details: Box<machine::Fault>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Call {
    pub name: String,
    pub line: u32,
}

/// A line of a shared screen's log.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Line {
    /// Later lines have higher ones.
    pub id: usize,
    pub kind: LineKind,
    pub text: String,
    /// The names of those that a private message is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub to: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum LineKind {
    Message,
    Move,
    /// What the reader has answered.
    Choice,
}

impl Event {
    /// `None` for `Busy`, which is no news, and for `Moved`, which each seat sees in its own way.
    pub fn of(event: machine::Event, game: &Game) -> Option<Self> {
        Some(match event {
            machine::Event::Start => Self::Start {
                game: None,
                title: Some(game.title().into()),
                seed: game.setup().seed,
                players: game.setup().seats.iter().map(|seat| seat.name.clone()).collect(),
                teams: game.setup().team_seats(),
                set: Some(Settings::of(game.code())).filter(|set| !set.is_empty()),
                deck: deck::faces(game.deck()),
                rules: Vec::new(),
            },
            machine::Event::Message { to, text } => Self::Message { to, text },
            machine::Event::Prompt(prompt) => Self::Prompt(prompt.into()),
            machine::Event::Answer { seat, option } => Self::Answer { seat, option },
            machine::Event::Typed { seat, text } => Self::Typed { seat, text },
            machine::Event::End { winners } => Self::End { winners, text: None },
            machine::Event::Fault(fault) => Self::Fault(fault.into()),
            machine::Event::Moved | machine::Event::Busy => return None,
        })
    }
}

impl From<machine::Fault> for Fault {
    fn from(fault: machine::Fault) -> Self {
        let call = |call: &machine::Call| Call { name: call.name.clone(), line: call.line };
        Self {
            code: fault.code,
            line: fault.line,
            message: fault.summary(),
            stack: fault.stack.iter().map(call).collect(),
            details: fault.into(),
        }
    }
}
