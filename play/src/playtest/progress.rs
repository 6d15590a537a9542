//! How far a playtest has come.

use pip_analysis::grouped;
use serde::Serialize;

use super::games;

#[derive(Debug, Clone, Default, Serialize)]
pub struct Progress {
    /// From 0 to 1.
    pub done: f64,
    /// Such as "1,200 of 10,000 games, about 20 s left".
    pub text: String,
}

pub(super) fn text(
    doing: Option<&str>,
    played: u64,
    planned: Option<u64>,
    seconds_left: Option<f64>,
) -> String {
    let count = match planned {
        Some(planned) => format!("{} of {}", grouped(played), games(planned)),
        None => games(played),
    };
    let left = seconds_left.map(|seconds| match seconds.ceil() as u64 {
        seconds @ ..10 => format!("about {} s left", seconds.max(1)),
        seconds @ ..90 => format!("about {} s left", (seconds + 2) / 5 * 5),
        seconds => format!("about {} min left", grouped(seconds.div_ceil(30) / 2)),
    });
    [doing.map(Into::into), Some(count), left].into_iter().flatten().collect::<Vec<_>>().join(", ")
}
