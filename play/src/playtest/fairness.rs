//! Whether a seat or a team wins more than its share.

use serde::{Deserialize, Serialize};

use super::intervals::{FALSE_ALARMS, USUAL, wilson};
use super::tally::Count;

/// A team, or in a game without teams a seat.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Side {
    /// From 1.
    pub seats: Vec<usize>,
    /// The finished games that one of its seats won or shared.
    pub wins: u64,
    /// Those that it shared with no other side.
    pub outright: u64,
    /// The lowest seed of those.
    pub seed: Option<u64>,
    /// The 95% Wilson interval of its chance to win a game that finishes, within 0 to 1.
    pub interval: (f64, f64),
    /// It wins more often than the average side, by more than luck explains.
    #[serde(rename = "favoured")]
    pub is_favoured: bool,
    /// It wins less often, by as much.
    #[serde(rename = "handicapped")]
    pub is_handicapped: bool,
}

/// A side's results. Its *lead* in a game is its win, 1 or 0, less the average side's, times the
/// number of sides. In a fair game that averages 0, however wins are shared.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct Record {
    pub(super) wins: u64,
    outright: Count,
    leads: i64,
    squared_leads: u64,
}

impl Record {
    pub(super) fn add_game(&mut self, has_won: bool, winning_sides: u32, sides: usize, seed: u64) {
        let lead = i64::from(has_won) * sides as i64 - i64::from(winning_sides);
        let outright = if has_won && winning_sides == 1 { Count::of(seed) } else { Count::NONE };
        let squared_leads = (lead * lead) as u64;
        self.add(Self { wins: has_won.into(), outright, leads: lead, squared_leads });
    }

    pub(super) fn add(&mut self, more: Self) {
        self.wins += more.wins;
        self.outright.add(more.outright);
        self.leads += more.leads;
        self.squared_leads += more.squared_leads;
    }

    /// `tries` are the chances that luck has had: one for each side, and for each question asked.
    pub(super) fn judge(self, seats: Vec<usize>, finished: u64, tries: usize) -> Side {
        // Luck gives z standard errors with a chance below exp(-z²/2).
        let z_squared = 2.0 * libm::log(tries as f64 / FALSE_ALARMS);
        let by_luck = (z_squared * self.squared_leads as f64).sqrt();
        Side {
            seats,
            wins: self.wins,
            outright: self.outright.games,
            seed: self.outright.seed,
            interval: wilson(self.wins, finished, USUAL),
            is_favoured: self.leads as f64 > by_luck,
            is_handicapped: -self.leads as f64 > by_luck,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fair_games_with_shared_wins_seldom_have_a_favourite() {
        let mut chance = fastrand::Rng::with_seed(1);
        for sides in [2, 4, 10] {
            let has_favourite = |_: &u32| {
                let mut records = vec![Record::default(); sides];
                for _ in 0..200 {
                    let winners: u32 = 1 << chance.usize(..sides) | 1 << chance.usize(..sides);
                    for (side, record) in records.iter_mut().enumerate() {
                        record.add_game(winners >> side & 1 == 1, winners.count_ones(), sides, 0);
                    }
                }
                let mut judged = records.iter().map(|it| it.judge(Vec::new(), 200, sides));
                judged.any(|side| side.is_favoured || side.is_handicapped)
            };
            assert!((0..1000).filter(has_favourite).count() < 50);
        }
    }
}
