//! Play in any client, through its messages and dialogs.

use std::collections::HashSet;
use std::path::PathBuf;

use pip_interpreter::{Answer, Choice, Game};
use pip_play::{Event, Prompt, Settings, wording};
use tokio::runtime::Handle;
use tower_lsp::Client;
use tower_lsp::lsp_types::{MessageActionItem, MessageType};

use super::front::{Front, Reply};
use crate::escaping::{for_notification, one_line};
use crate::replay_command::{command_on, replay_command};
use crate::source_file::Source;

pub(super) struct Dialogs {
    pub(super) client: Client,
    pub(super) runtime: Handle,
    /// The game's, if it has one.
    pub(super) file: Option<PathBuf>,
    pub(super) is_particular: bool,
    pub(super) offers_hints: bool,
    /// For the question that is about to be put again.
    pub(super) hint: Option<String>,
}

impl Dialogs {
    async fn say(&self, kind: MessageType, text: &str) {
        self.client.show_message(kind, for_notification(text)).await;
    }

    /// The command is short and comes early, for such an editor may show only the start of a message.
    fn terminal_advice(&self, game: &Game) -> String {
        const REASON: &str = "This editor cannot show the game's questions.";
        let Some(file) = &self.file else {
            return format!(
                "Save the game as a file, and play it in a terminal with `pip-lsp run FILE`. {REASON}"
            );
        };
        let lines = |text: &str| pip_analysis::with_line_ends(text, "\n");
        let is_saved = file.is_file()
            && Source::read(file)
                .is_ok_and(|it| lines(it.lines.text()) == lines(game.code().source().text()));
        let (file, set) = (file.display().to_string(), Settings::of(game.code()));
        let command = match self.is_particular {
            true => replay_command(&file, game.setup(), &set, &[]),
            false => command_on("run", &file),
        };
        let verb = if is_saved { "Play" } else { "Save, then play" };
        format!("{verb} in a terminal: `{command}`. {REASON}")
    }
}

impl Front for Dialogs {
    async fn show(&mut self, event: Event, game: &Game) {
        let (kind, text) = match &event {
            Event::Start { .. } => (MessageType::INFO, wording::opening(game)),
            Event::Message { to, text } => {
                (MessageType::INFO, wording::addressed_to(to.as_deref(), game.setup()) + text)
            }
            Event::End { winners, .. } => (MessageType::INFO, wording::result(winners, game)),
            Event::Fault(fault) => (MessageType::ERROR, wording::fault(fault)),
            Event::Hint(hint) => return self.hint = Some(hint.text.clone()),
            _ => return,
        };
        self.say(kind, &text).await;
    }

    async fn reply(&mut self, prompt: &Prompt, game: &Game) -> Option<Reply> {
        let position = wording::position(prompt.seat, game).join(". ");
        let position = if position.is_empty() { position } else { format!(" ({position})") };
        let offers_hint = self.offers_hints && self.hint.is_none() && prompt.options.len() > 1;
        let hint = self.hint.take().map(|text| format!(" {text}")).unwrap_or_default();
        let question = wording::question(prompt, game.setup()) + &position + &hint;
        let question = for_notification(&question);
        let options = prompt.options.iter().map(Choice::code);
        let titles = distinct_titles(options.chain(offers_hint.then(|| "Hint".into())));
        let action = |title: &String| MessageActionItem {
            title: title.clone(),
            properties: Default::default(),
        };
        let (client, actions) = (self.client.clone(), titles.iter().map(action).collect());
        // tower-lsp panics at the reply to a dropped request, so it must outlive a stopped game.
        let asking = async move {
            client.show_message_request(MessageType::INFO, question, Some(actions)).await
        };
        let Ok(reply) = self.runtime.spawn(asking).await.ok()? else {
            self.say(MessageType::ERROR, &self.terminal_advice(game)).await;
            return None;
        };
        let place = reply.and_then(|chosen| titles.iter().position(|title| *title == chosen.title));
        if place.is_none() {
            self.say(MessageType::INFO, "The question was dismissed, so the game has ended.").await;
        }
        Some(match place? {
            place if place < prompt.options.len() => Reply::Answer(Answer::Option(place + 1)),
            _ => Reply::WantsHint,
        })
    }
}

/// The reply names an action by its title alone, so options that read the same are numbered.
fn distinct_titles(options: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken = HashSet::new();
    let title = |(number, option): (usize, String)| {
        let mut title = one_line(&option);
        while !taken.insert(title.clone()) {
            title += &format!(" ({number})");
        }
        title
    };
    (1..).zip(options).map(title).collect()
}
