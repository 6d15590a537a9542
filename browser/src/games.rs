//! One game at a time, and what a page must know before it starts one.

use std::sync::Arc;

use pip_interpreter::Answer;
use pip_play::{Audience, Event, PrintedDeck, Session, Step, TableRequest, Tables, WhatIf};
use serde::{Deserialize, Serialize};

use crate::call::{Problem, Reply, playable, read, reply};

/// After so many moments with nothing to tell, a call returns.
const MOST_MOMENTS: u32 = 32;

#[derive(Default)]
pub(crate) struct Table {
    session: Option<Session>,
}

#[derive(Deserialize)]
struct Start {
    #[serde(flatten)]
    table: TableRequest,
    seed: u64,
    #[serde(default)]
    set: WhatIf,
    /// Whether the events are those of a shared screen, or else those of `run --json`.
    #[serde(default)]
    screen: bool,
}

#[derive(Deserialize)]
struct Advance {
    /// The most that are wanted.
    events: usize,
    /// At most one of these, for the prompt that is waiting.
    option: Option<usize>,
    text: Option<String>,
    #[serde(default)]
    hint: bool,
}

#[derive(Serialize)]
struct Advanced {
    events: Vec<Event>,
    state: State,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum State {
    Running,
    Asking,
    Over,
}

impl Table {
    pub(crate) fn call(&mut self, method: &str, params: &str) -> Reply {
        match method {
            "tables" => {
                let analysis = playable(params)?;
                reply(Tables::new(pip_play::compile(&analysis)?.heading(), &analysis))
            }
            "deck" => reply(PrintedDeck::of(&pip_play::compile(&playable(params)?)?)),
            "start" => {
                let (analysis, start) = (playable(params)?, read::<Start>(params)?);
                let code = pip_play::compile_with(&analysis, &start.set.one(&analysis)?)?;
                let setup = start.table.smallest(code.heading(), start.seed)?;
                let audience = if start.screen { Audience::SharedScreen } else { Audience::Script };
                self.session = Some(Session::new(Arc::new(code), setup, audience));
                reply(())
            }
            "advance" => {
                let session = self
                    .session
                    .as_mut()
                    .ok_or_else(|| String::from("no game has been started"))?;
                reply(advance(session, read(params)?))
            }
            _ => Err(Problem::no_such(method)),
        }
    }
}

fn advance(
    session: &mut Session,
    Advance { events: wanted, option, text, hint }: Advance,
) -> Advanced {
    // After a wrong answer the game puts its prompt again.
    if let Some(answer) = option.map(Answer::Option).or(text.map(Answer::Text)) {
        _ = session.answer(answer);
    } else if hint {
        session.ask_for_hint();
    }
    let (mut events, mut moments) = (Vec::new(), 0);
    let state = loop {
        if events.len() >= wanted || moments == MOST_MOMENTS {
            break State::Running;
        }
        match session.advance() {
            Step::Tell(event) => events.push(event),
            Step::Busy | Step::Given(_) => moments += 1,
            Step::Ask(_) => break State::Asking,
            Step::Misfit(_) | Step::Over => break State::Over,
        }
    };
    Advanced { events, state }
}
