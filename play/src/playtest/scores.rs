//! What each side has scored when a game ends.

use serde::{Deserialize, Serialize, Serializer};

use crate::MAX_SEED;

/// Over the games that finished.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Scores {
    pub mean: f64,
    #[serde(serialize_with = "as_whole_number")]
    #[cfg_attr(test, ts(type = "number"))]
    pub lowest: f64,
    #[serde(serialize_with = "as_whole_number")]
    #[cfg_attr(test, ts(type = "number"))]
    pub highest: f64,
}

fn as_whole_number<S: Serializer>(score: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    match score.abs() <= MAX_SEED as f64 {
        true => serializer.serialize_i64(*score as i64),
        false => serializer.serialize_f64(*score),
    }
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(super) struct ScoreSum {
    sum: f64,
    lowest: f64,
    highest: f64,
}

impl ScoreSum {
    pub(super) const NONE: Self = Self { sum: 0.0, lowest: f64::MAX, highest: f64::MIN };

    pub(super) fn of(score: f64) -> Self {
        Self { sum: score, lowest: score, highest: score }
    }

    pub(super) fn add(&mut self, more: Self) {
        self.sum = (self.sum + more.sum).clamp(f64::MIN, f64::MAX);
        self.lowest = self.lowest.min(more.lowest);
        self.highest = self.highest.max(more.highest);
    }

    /// `finished` is above 0.
    pub(super) fn summary(self, finished: u64) -> Scores {
        let Self { sum, lowest, highest } = self;
        Scores { mean: (sum / finished as f64).clamp(lowest, highest), lowest, highest }
    }
}
