//! Play in a client that declares `pipGame`: events out, answers in.

use pip_interpreter::{Event, Game, Prompt};
use tokio::sync::mpsc;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Notification;

use super::Table;
use crate::events;

enum GameEvent {}

impl Notification for GameEvent {
    type Params = serde_json::Value;
    const METHOD: &'static str = "pip/gameEvent";
}

pub(super) struct Notifications {
    pub(super) id: u64,
    pub(super) client: Client,
    pub(super) answers: mpsc::Receiver<usize>,
}

impl Table for Notifications {
    async fn show(&mut self, event: &Event, game: &Game) {
        let Some(mut json) = events::to_json(event, game) else { return };
        // In `start` the id takes the place of the title, which is kept under another name.
        if let Some(title) = json.get_mut("game").map(serde_json::Value::take) {
            json["title"] = title;
        }
        json["game"] = self.id.into();
        // An answer sent before this prompt, as by a double click, was not meant for it.
        if matches!(event, Event::Prompt(_)) {
            _ = self.answers.try_recv();
        }
        self.client.send_notification::<GameEvent>(json).await;
    }

    async fn answer(&mut self, _: &Prompt, _: &Game) -> Option<usize> {
        self.answers.recv().await
    }
}
