//! How a game reaches the people in an editor.

use pip_interpreter::{Answer, Game};
use pip_play::{Event, Prompt};

pub(super) enum Reply {
    Answer(Answer),
    WantsHint,
}

pub(super) trait Front {
    async fn show(&mut self, event: Event, game: &Game);

    /// The reply to a prompt that has been shown, or `None` to end the game.
    async fn reply(&mut self, prompt: &Prompt, game: &Game) -> Option<Reply>;

    /// The answer of a person who has not waited for their hint.
    fn early_answer(&mut self) -> Option<Answer> {
        None
    }
}
