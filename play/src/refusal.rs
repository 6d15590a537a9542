//! The words that refuse a game or a table.

use std::borrow::Cow;
use std::fmt;

use pip_analysis::{Analysis, Code, counted};
use pip_interpreter::Bytecode;

use crate::Settings;

/// Why a request cannot be met, in one line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Refusal(pub(crate) String);

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl From<Refusal> for String {
    fn from(refusal: Refusal) -> Self {
        refusal.0
    }
}

impl From<Refusal> for Cow<'static, str> {
    fn from(refusal: Refusal) -> Self {
        refusal.0.into()
    }
}

/// A game that has errors, and the first of them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Unplayable {
    pub line: u32,
    code: Code,
    summary: String,
    errors: usize,
}

pub fn compile(analysis: &Analysis) -> Result<Bytecode, Unplayable> {
    compile_with(analysis, &Settings::default())
}

/// `settings` are those that a [`WhatIf`](crate::WhatIf) has given for this analysis.
pub fn compile_with(analysis: &Analysis, settings: &Settings) -> Result<Bytecode, Unplayable> {
    Unplayable::check(analysis)?;
    Ok(Bytecode::compile_with(analysis, settings.as_slice())
        .expect("a game without errors compiles"))
}

impl Unplayable {
    pub fn check(analysis: &Analysis) -> Result<(), Self> {
        analysis.checked().map(drop).map_err(|first| Self {
            line: analysis.lines().line_number(first.range.start()),
            code: first.code,
            summary: first.summary(),
            errors: analysis.diagnostics().iter().filter(|it| it.stops_play()).count(),
        })
    }

    /// For where the errors themselves are at hand. `game` is its file's name, or "The game".
    pub fn with_count(&self, game: &str) -> String {
        format!("{game} cannot be played: it has {}", counted(self.errors, "error"))
    }

    /// Names the first error, and the game's `file` unless that is the one in view.
    pub fn with_first_error(&self, file: Option<&str>) -> String {
        let start = match file {
            Some(file) => format!("{file} cannot be played yet: line"),
            None => "The game cannot be played yet. Line".into(),
        };
        format!("{start} {} has an error ({}): {}", self.line, self.code.name(), self.summary)
    }
}
