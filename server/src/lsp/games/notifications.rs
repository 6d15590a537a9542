//! Play in a client that declares `pipGame`: events out, answers in.

use std::sync::Arc;

use pip_interpreter::{Answer, Game};
use pip_play::{Event, Prompt};
use serde_json::{Value, json};
use tokio::sync::{Semaphore, mpsc};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Notification;

use super::front::Front;

enum GameEvent {}

impl Notification for GameEvent {
    type Params = Value;
    const METHOD: &'static str = "pip/gameEvent";
}

pub(super) struct Notifications {
    pub(super) id: u64,
    pub(super) client: Client,
    pub(super) answers: mpsc::Receiver<Answer>,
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
        }
        let mut json = json!(event);
        json["game"] = self.id.into();
        self.client.send_notification::<GameEvent>(json).await;
    }

    async fn answer(&mut self, _: &Prompt, _: &Game) -> Option<Answer> {
        self.answers.recv().await
    }
}
