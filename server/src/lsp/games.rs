//! The games that are being played. Each has a thread of its own, so none holds up the editor.

mod dialogs;
mod front;
mod notifications;
mod request;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use dashmap::DashMap;
use futures::future::{AbortHandle, Abortable};
use pip_interpreter as machine;
use pip_play::{Session, Step};
use serde::Deserialize;
use tokio::sync::{Semaphore, mpsc};
use tower_lsp::Client;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::Url;

use super::uris;
use front::{Front, Reply};
pub(super) use request::{Delivery, RunRequest};

#[derive(Deserialize)]
pub(super) struct GameId {
    game: u64,
}

#[derive(Deserialize)]
pub(super) struct Answer {
    game: u64,
    /// Anything but an option's number gets the prompt again.
    #[serde(default)]
    option: serde_json::Value,
    /// A typed line, in place of an option.
    #[serde(default)]
    text: serde_json::Value,
}

#[derive(Deserialize)]
pub(super) struct Credit {
    game: u64,
    events: u32,
}

pub(super) struct Manner {
    /// Without one, the game is played through dialogs.
    pub(super) delivery: Option<Delivery>,
    pub(super) offers_hints: bool,
    /// Whether its seed or its values were asked for.
    pub(super) is_particular: bool,
}

#[derive(Default)]
pub(super) struct Games {
    last_id: AtomicU64,
    running: Arc<DashMap<u64, Running>>,
}

#[derive(Clone)]
struct Running {
    uri: Url,
    stop: AbortHandle,
    answers: mpsc::Sender<machine::Answer>,
    hint_requests: mpsc::Sender<()>,
    /// A permit for each event that may still be sent, if the client sets the pace.
    credit: Option<Arc<Semaphore>>,
}

impl Games {
    pub(super) fn start(
        &self,
        session: Session,
        uri: Url,
        client: Client,
        Manner { delivery, offers_hints, is_particular }: Manner,
    ) -> Result<u64> {
        let id = self.last_id.fetch_add(1, Ordering::Relaxed) + 1;
        let (stop, registration) = AbortHandle::new_pair();
        let (answers, from_client) = mpsc::channel(1);
        let (hint_requests, hints_wanted) = mpsc::channel(1);
        let credit = delivery.and_then(|it| it.credit).map(|events| {
            let credit = Arc::new(Semaphore::new(0));
            grant(&credit, events);
            credit
        });
        let file = uris::path(uri.as_str());
        self.running
            .insert(id, Running { uri, stop, answers, hint_requests, credit: credit.clone() });
        let (running, runtime) = (Arc::clone(&self.running), tokio::runtime::Handle::current());
        let playing = async move {
            if delivery.is_some() {
                let front = notifications::Notifications {
                    id,
                    client,
                    answers: from_client,
                    hint_requests: hints_wanted,
                    credit,
                };
                play(session, front).await;
            } else {
                play(
                    session,
                    dialogs::Dialogs {
                        client,
                        runtime,
                        file,
                        is_particular,
                        offers_hints,
                        hint: None,
                    },
                )
                .await;
            }
        };
        let thread = std::thread::Builder::new().spawn(move || {
            _ = futures::executor::block_on(Abortable::new(playing, registration));
            running.remove(&id);
        });
        thread.map(|_| id).map_err(|error| {
            self.running.remove(&id);
            super::refusals::refusal(format!("cannot start the game: {error}"))
        })
    }

    /// Returns once the game can send nothing more.
    pub(super) async fn stop(&self, GameId { game }: GameId) {
        let running = self.running.get(&game).map(|running| running.clone());
        if let Some(Running { stop, answers, .. }) = running {
            stop.abort();
            answers.closed().await;
        }
    }

    pub(super) async fn stop_those_of(&self, uri: &Url) {
        let games: Vec<u64> =
            self.running.iter().filter(|it| it.uri == *uri).map(|it| *it.key()).collect();
        for game in games {
            self.stop(GameId { game }).await;
        }
    }

    pub(super) fn stop_all(&self) {
        self.running.iter().for_each(|running| running.stop.abort());
    }

    pub(super) fn answer(&self, Answer { game, option, text }: Answer) {
        if let Some(running) = self.running.get(&game) {
            _ = running.answers.try_send(match text {
                serde_json::Value::String(text) if option.is_null() => machine::Answer::Text(text),
                _ => machine::Answer::Option(serde_json::from_value(option).unwrap_or(0)),
            });
        }
    }

    pub(super) fn hint(&self, GameId { game }: GameId) {
        if let Some(running) = self.running.get(&game) {
            _ = running.hint_requests.try_send(());
        }
    }

    pub(super) fn credit(&self, Credit { game, events }: Credit) {
        if let Some(credit) = self.running.get(&game).and_then(|running| running.credit.clone()) {
            grant(&credit, events);
        }
    }
}

/// A semaphore panics if it is given more permits than it can count.
fn grant(credit: &Semaphore, events: u32) {
    credit.add_permits((events as usize).min(Semaphore::MAX_PERMITS - credit.available_permits()));
}

async fn play(mut session: Session, mut front: impl Front) {
    loop {
        match session.advance() {
            Step::Tell(event) => front.show(event, session.game()).await,
            Step::Ask(prompt) => match front.reply(&prompt, session.game()).await {
                // After a wrong answer the game puts its prompt again.
                Some(Reply::Answer(answer)) => _ = session.answer(answer),
                Some(Reply::WantsHint) => session.ask_for_hint(),
                None => return,
            },
            Step::Busy => _ = front.early_answer().map(|answer| session.answer(answer)),
            Step::Given(_) => {}
            Step::Misfit(_) | Step::Over => return,
        }
        // A stop is noticed only at an await that really waits.
        tokio::task::yield_now().await;
    }
}
