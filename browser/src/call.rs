//! A call's parameters, its reply, and what can go wrong with it.

use pip_analysis::{Analysis, Lines, Options};
use pip_play::{Refusal, Unplayable};
use serde::{Deserialize, Serialize};

/// JSON.
pub(crate) type Reply = Result<String, Problem>;

#[derive(Debug, Serialize)]
pub(crate) struct Problem {
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u32>,
    /// Whether the game is sound, but the table or the values do not suit it.
    misfit: bool,
}

impl Problem {
    pub(crate) fn no_such(method: &str) -> Self {
        format!("there is no method called {method}").into()
    }
}

impl From<String> for Problem {
    fn from(message: String) -> Self {
        Self { message, line: None, misfit: false }
    }
}

impl From<Refusal> for Problem {
    fn from(refusal: Refusal) -> Self {
        Self { message: refusal.into(), line: None, misfit: true }
    }
}

impl From<Unplayable> for Problem {
    fn from(it: Unplayable) -> Self {
        Self { message: it.with_first_error(None), line: Some(it.line), misfit: false }
    }
}

pub(crate) fn read<'a, T: Deserialize<'a>>(params: &'a str) -> Result<T, Problem> {
    serde_json::from_str(params).map_err(|error| error.to_string().into())
}

pub(crate) fn reply(value: impl Serialize) -> Reply {
    serde_json::to_string(&value).map_err(|error| error.to_string().into())
}

/// The analysis of the parameters' `text`, unless that has errors.
pub(crate) fn playable(params: &str) -> Result<Analysis, Problem> {
    #[derive(Deserialize)]
    struct Source {
        text: String,
    }
    let analysis =
        Analysis::new(Lines::new(read::<Source>(params)?.text.into()), Options::default());
    Unplayable::check(&analysis)?;
    Ok(analysis)
}
