//! Play in a client that declares `pipGame`: events out, answers in.

use std::sync::Arc;

use futures::FutureExt;
use pip_interpreter::{Answer, Game};
use pip_play::{Event, Prompt};
use serde_json::{Value, json};
use tokio::sync::{Semaphore, mpsc};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Notification;

use super::front::{Front, Reply};

enum GameEvent {}

impl Notification for GameEvent {
    type Params = Value;
    const METHOD: &'static str = "pip/gameEvent";
}

pub(super) struct Notifications {
    pub(super) id: u64,
    pub(super) client: Client,
    pub(super) answers: mpsc::Receiver<Answer>,
    /// Apart from the answers, so that a wish for a hint never takes an answer's place.
    pub(super) hint_requests: mpsc::Receiver<()>,
    pub(super) credit: Option<Arc<Semaphore>>,
}

impl Front for Notifications {
    async fn show(&mut self, event: Event, _: &Game) {
        if let Some(credit) = &self.credit
            && let Ok(permit) = credit.acquire().await
        {
            permit.forget();
        }
        // An answer sent before this prompt, as by a double click, was not meant for it.
        if matches!(event, Event::Prompt(_)) {
            _ = self.answers.try_recv();
            _ = self.hint_requests.try_recv();
        }
        let mut json = json!(event);
        json["game"] = self.id.into();
        self.client.send_notification::<GameEvent>(json).await;
    }

    async fn reply(&mut self, _: &Prompt, _: &Game) -> Option<Reply> {
        futures::select_biased! {
            answer = self.answers.recv().fuse() => answer.map(Reply::Answer),
            request = self.hint_requests.recv().fuse() => request.map(|()| Reply::WantsHint),
        }
    }

    fn early_answer(&mut self) -> Option<Answer> {
        self.answers.try_recv().ok()
    }
}
