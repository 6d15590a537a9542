//! Play in a client that declares `pipGame`: events out, answers in.

use std::sync::Arc;

use pip_interpreter::{Event, Game, Prompt, View};
use serde_json::Value;
use tokio::sync::{Semaphore, mpsc};
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::Notification;

use super::{Table, view_json};
use crate::events;

enum GameEvent {}

impl Notification for GameEvent {
    type Params = Value;
    const METHOD: &'static str = "pip/gameEvent";
}

pub(super) struct Notifications {
    id: u64,
    client: Client,
    answers: mpsc::Receiver<usize>,
    credit: Option<Arc<Semaphore>>,
    /// Each person's seat, or `None` for an onlooker, and the view that was last sent for it.
    views: Vec<(Option<usize>, Option<View>)>,
}

impl Notifications {
    pub(super) fn new(
        id: u64,
        client: Client,
        answers: mpsc::Receiver<usize>,
        credit: Option<Arc<Semaphore>>,
        wants_onlooker: bool,
        game: &mut Game,
    ) -> Self {
        game.watch();
        let people = events::people(game.setup());
        let onlooker = (wants_onlooker || people.is_empty()).then_some(None);
        let views = people.into_iter().map(Some).chain(onlooker).map(|seat| (seat, None)).collect();
        Self { id, client, answers, credit, views }
    }

    async fn send(&self, mut event: Value) {
        if let Some(credit) = &self.credit
            && let Ok(permit) = credit.acquire().await
        {
            permit.forget();
        }
        event["game"] = self.id.into();
        self.client.send_notification::<GameEvent>(event).await;
    }
}

impl Table for Notifications {
    async fn look(&mut self, game: &Game, has_moved: bool) {
        for place in 0..self.views.len() {
            let (seat, sent) = &mut self.views[place];
            let view = game.view(*seat);
            if has_moved || sent.as_ref() != Some(&view) {
                let event = view_json::event(&view, game.last_move(*seat).filter(|_| has_moved));
                *sent = Some(view);
                self.send(event).await;
            }
        }
    }

    async fn show(&mut self, event: &Event, game: &Game) {
        let Some(mut json) = events::to_json(event, game) else { return };
        // In `start` the id takes the place of the title, which is kept under another name.
        if let Some(title) = json.get_mut("game").map(Value::take) {
            json["title"] = title;
        }
        // An answer sent before this prompt, as by a double click, was not meant for it.
        if matches!(event, Event::Prompt(_)) {
            _ = self.answers.try_recv();
        }
        self.send(json).await;
    }

    async fn answer(&mut self, _: &Prompt, _: &Game) -> Option<usize> {
        self.answers.recv().await
    }
}
