//! Answers for the editor, about the text that it holds.

use crate::call::{Problem, Reply};

#[derive(Default)]
pub(crate) struct Editor {}

impl Editor {
    pub(crate) fn call(&mut self, method: &str, _params: &str) -> Reply {
        Err(Problem::no_such(method))
    }
}
