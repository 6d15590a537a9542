//! How long games are, in decisions.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

const MOST_BINS: u64 = 12;

/// Of the games that finished.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Lengths {
    pub shortest: u64,
    pub longest: u64,
    pub mean: f64,
    /// How many were as long as the longest.
    #[serde(skip)]
    pub(super) at_longest: u64,
    /// Of equal width and in rising order, without gaps.
    pub histogram: Vec<Bin>,
}

/// The games of `from` to `to` decisions, both included.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Bin {
    pub from: u64,
    pub to: u64,
    pub games: u64,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct LengthCounts {
    /// Games by their length cut to three figures, which bounds the number of entries.
    games: BTreeMap<u64, u64>,
    extremes: Option<(u64, u64)>,
    at_longest: u64,
    sum: u64,
}

impl LengthCounts {
    pub(super) fn add_game(&mut self, length: u64) {
        *self.games.entry(length - length % precision(length)).or_default() += 1;
        self.sum += length;
        self.cover((length, length), 1);
    }

    pub(super) fn add(&mut self, more: Self) {
        for (length, games) in more.games {
            *self.games.entry(length).or_default() += games;
        }
        self.sum += more.sum;
        more.extremes.into_iter().for_each(|extremes| self.cover(extremes, more.at_longest));
    }

    fn cover(&mut self, (low, high): (u64, u64), at_high: u64) {
        let (shortest, longest) = self.extremes.unwrap_or((low, high));
        self.at_longest =
            self.at_longest * u64::from(longest >= high) + at_high * u64::from(high >= longest);
        self.extremes = Some((shortest.min(low), longest.max(high)));
    }

    pub(super) fn summary(&self) -> Option<Lengths> {
        let (shortest, longest) = self.extremes?;
        let width = (0..19)
            .flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)))
            .find(|&it| it >= precision(longest) && longest / it - shortest / it < MOST_BINS)?;
        let bin = |index: u64| {
            let (from, to) = (index * width, (index + 1) * width - 1);
            Bin { from, to, games: self.games.range(from..=to).map(|(_, games)| games).sum() }
        };
        Some(Lengths {
            shortest,
            longest,
            at_longest: self.at_longest,
            mean: self.sum as f64 / self.games.values().sum::<u64>() as f64,
            histogram: (shortest / width..=longest / width).map(bin).collect(),
        })
    }
}

/// What the third figure of `length` is worth.
fn precision(length: u64) -> u64 {
    10_u64.pow(length.max(100).ilog10() - 2)
}
