//! The playground's engine: what `server/` is to an editor, for a worker in a browser.
//!
//! A page calls methods by name, with JSON in and out. No call waits for anything, and the page
//! decides what runs when, and in which worker.

mod call;
mod editor;
mod games;
mod playtests;

use pip_analysis::{Lines, MAX_SOURCE_BYTES, encodings};
use serde_json::json;
use wasm_bindgen::prelude::wasm_bindgen;

use call::{Problem, Reply};

#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    editor: editor::Editor,
    table: games::Table,
    playtests: playtests::Playtests,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The error is JSON too: a `message` for the user, and perhaps the `line` to blame.
    pub fn call(&mut self, method: &str, params: &str) -> Result<String, String> {
        let reply = match method.split_once('/') {
            Some(("editor", method)) => self.editor.call(method, params),
            Some(("game", method)) => self.table.call(method, params),
            Some(("playtest", method)) => self.playtests.call(method, params),
            _ => Err(Problem::no_such(method)),
        };
        reply.map_err(|problem| json!(problem).to_string())
    }

    /// The `text` of a file, and a `note` if its encoding had to be guessed.
    pub fn decode(&self, name: &str, bytes: &[u8]) -> Result<String, String> {
        decode(name, bytes).map_err(|problem| json!(problem).to_string())
    }
}

fn decode(name: &str, bytes: &[u8]) -> Reply {
    let refusal = |cause: &str| Problem::from(format!("Cannot read {name}: {cause}."));
    let (text, saved_as) = encodings::decode(bytes).map_err(|cause| refusal(&cause))?;
    if text.len() > MAX_SOURCE_BYTES {
        return Err(refusal(&format!("a game is at most {} MiB", MAX_SOURCE_BYTES >> 20)));
    }
    let lines = Lines::new(text.into());
    call::reply(json!({"text": **lines.text(), "note": saved_as.note(name, &lines)}))
}
