//! The statements and options that no game reached.

use std::collections::BTreeSet;

use pip_analysis::TextRange;
use pip_interpreter::{Bytecode, Landmark, LandmarkKind};
use serde::Serialize;

/// The start of a stretch of code that no game reached.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Unreached {
    pub kind: UnreachedKind,
    pub line: u32,
    /// The whole statement, or the option's text.
    #[serde(skip)]
    pub range: TextRange,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum UnreachedKind {
    Statement,
    /// An option of an `ask` that was never chosen.
    Option,
}

/// In file order. `reached` has the addresses of all other landmarks.
pub(super) fn unreached(code: &Bytecode, reached: &[u32]) -> Vec<Unreached> {
    let reached: BTreeSet<u32> = reached.iter().copied().collect();
    let is_reached = |address: u32| reached.contains(&address);
    let starts_stretch =
        |it: &&Landmark| !is_reached(it.address) && it.after.is_none_or(is_reached);
    let described = |&Landmark { kind, range, .. }: &Landmark| Unreached {
        kind: match kind {
            LandmarkKind::Statement => UnreachedKind::Statement,
            LandmarkKind::Option => UnreachedKind::Option,
        },
        line: code.source().line_number(range.start()),
        range,
    };
    code.landmarks().iter().filter(starts_stretch).map(described).collect()
}
