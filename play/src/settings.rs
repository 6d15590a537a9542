//! Other first values for a game's top-level Numbers and Booleans.

mod settable;
mod values;
mod what_if;

use std::fmt;

use pip_analysis::Analysis;
use pip_interpreter::{Bytecode, Setting};
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;

use crate::Refusal;
pub use settable::Settable;
pub use what_if::WhatIf;

/// The first values that were given in place of the game's own, by name.
/// A Number that JSON cannot keep exact is a string.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Value")]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "Record<string, number | string | boolean>"))]
pub struct Settings(Vec<Setting>);

impl Settings {
    /// Those that `code` was compiled with.
    pub fn of(code: &Bytecode) -> Self {
        Self(code.settings().to_vec())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_slice(&self) -> &[Setting] {
        &self.0
    }

    /// Each as `--set` takes it, such as `limit=50`.
    pub fn words(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|Setting { name, value }| format!("{name}={value}"))
    }

    /// Refuses settings that were made for another game, or for another version of this one.
    pub(crate) fn checked(&self, analysis: &Analysis) -> Result<Self, Refusal> {
        WhatIf::from_words(self.words())?.one(analysis)
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.words().collect::<Vec<_>>().join(", ").fmt(f)
    }
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|it| (&it.name, values::to_json(&it.value))))
    }
}

impl TryFrom<Value> for Settings {
    type Error = &'static str;

    fn try_from(json: Value) -> Result<Self, Self::Error> {
        const SHAPE: &str = "`set` gives each name one whole number, or true or false";
        let Value::Object(entries) = json else { return Err(SHAPE) };
        let setting =
            |(name, json)| Some(Setting { name, value: values::parse(&values::word(&json))? });
        entries.into_iter().map(setting).collect::<Option<_>>().map(Self).ok_or(SHAPE)
    }
}
