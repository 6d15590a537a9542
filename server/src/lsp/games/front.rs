//! How a game reaches the people in an editor.

use pip_interpreter::{Answer, Game};
use pip_play::{Event, Prompt};

pub(super) trait Front {
    async fn show(&mut self, event: Event, game: &Game);

    /// The answer to a prompt that has been shown, or `None` to end the game.
    async fn answer(&mut self, prompt: &Prompt, game: &Game) -> Option<Answer>;
}
