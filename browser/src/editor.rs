//! Answers for the editor, about the text that it holds. `web/playground/editor/answers.ts` has
//! their shapes.

mod colours;
mod document;
mod places;
mod problems;
mod queries;

use pip_analysis::explanations;
use serde::Deserialize;

use crate::call::{Problem, Reply, read, reply};
use document::{Document, Splice};

#[derive(Default)]
pub(crate) struct Editor {
    document: Document,
}

/// Of any method. Places count UTF-16 units.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Question {
    /// What has changed since the last question.
    splice: Option<Splice>,
    at: u32,
    /// The stretch to colour.
    from: u32,
    to: u32,
    /// A new name, a diagnostic's code or a sample of Pip.
    text: String,
}

impl Editor {
    pub(crate) fn call(&mut self, method: &str, params: &str) -> Reply {
        let Question { splice, at, from, to, text } = read(params)?;
        if let Some(splice) = splice {
            self.document = self.document.after(&splice);
        }
        let document = &self.document;
        let at = document.offset(at);
        match method {
            "check" => reply(problems::check(document, colours::between(document, from, to))),
            "colours" => reply(colours::between(document, from, to)),
            "sample" => reply(colours::of_sample(&text)),
            "explain" => reply(explanations::of(&text).next()),
            "explainFault" => reply(explanations::of(&text).last()),
            "about" => reply(queries::about(document, at)),
            "complete" => reply(queries::completions(document, at)),
            "signature" => reply(queries::signature(document, at)),
            "definition" => reply(document.analysis.definition(at).map(|it| document.span(it))),
            "renameable" => reply(document.span(document.analysis.prepare_rename(at)?)),
            "rename" => reply(document.changes(document.analysis.rename(at, &text)?)),
            "format" => reply(document.changes(document.analysis.format())),
            "indent" => reply(document.changes(document.analysis.format_on_type(at, "\n"))),
            _ => Err(Problem::no_such(method)),
        }
    }
}
