//! How a game reaches the people in an editor.

use pip_interpreter::Game;
use pip_play::{Event, Prompt};

pub(super) trait Front {
    async fn show(&mut self, event: Event, game: &Game);

    /// The option chosen at a prompt that has been shown, or `None` to end the game.
    async fn answer(&mut self, prompt: &Prompt, game: &Game) -> Option<usize>;
}
