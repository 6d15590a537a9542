//! Whether a seat or a team wins more than its share.

use serde::Serialize;

/// A team, or in a game without teams a seat.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Side {
    /// From 1.
    pub seats: Vec<usize>,
    /// The finished games that one of its seats won or shared.
    pub wins: u64,
    /// The 95% Wilson interval of its chance to win a game that finishes, within 0 to 1.
    pub interval: (f64, f64),
    /// It wins more often than the average side, by more than luck explains.
    #[serde(rename = "favoured")]
    pub is_favoured: bool,
}

/// How often a fair game may have any side called favoured.
const FALSE_ALARMS: f64 = 0.05;

/// A side's results. Its *lead* in a game is its win, 1 or 0, less the average side's, times the
/// number of sides. In a fair game that averages 0, however wins are shared.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Record {
    wins: u64,
    leads: i64,
    squared_leads: u64,
}

impl Record {
    pub(super) fn add_game(&mut self, has_won: bool, winning_sides: u32, sides: usize) {
        let lead = i64::from(has_won) * sides as i64 - i64::from(winning_sides);
        self.add(Self { wins: has_won.into(), leads: lead, squared_leads: (lead * lead) as u64 });
    }

    pub(super) fn add(&mut self, more: Self) {
        self.wins += more.wins;
        self.leads += more.leads;
        self.squared_leads += more.squared_leads;
    }

    pub(super) fn judge(self, seats: Vec<usize>, finished: u64, sides: usize) -> Side {
        // Luck gives z standard errors with a chance below exp(-z²/2), and each side gets a try.
        let z_squared = 2.0 * (sides as f64 / FALSE_ALARMS).ln();
        let is_favoured = self.leads as f64 > (z_squared * self.squared_leads as f64).sqrt();
        Side { seats, wins: self.wins, interval: wilson(self.wins, finished), is_favoured }
    }
}

fn wilson(wins: u64, games: u64) -> (f64, f64) {
    const Z: f64 = 1.959_964;
    if games == 0 {
        return (0.0, 1.0);
    }
    let (wins, games) = (wins as f64, games as f64);
    let middle = wins + Z * Z / 2.0;
    let margin = Z * (wins * (games - wins) / games + Z * Z / 4.0).sqrt();
    let bound = |count: f64| (count / (games + Z * Z)).clamp(0.0, 1.0);
    (bound(middle - margin), bound(middle + margin))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_of_a_hundred_games_is_40_to_60_percent() {
        let (low, high) = wilson(50, 100);
        assert_eq!(format!("{low:.4} {high:.4}"), "0.4038 0.5962");
    }

    #[test]
    fn fair_games_with_shared_wins_seldom_have_a_favourite() {
        let mut chance = fastrand::Rng::with_seed(1);
        for sides in [2, 4, 10] {
            let has_favourite = |_: &u32| {
                let mut records = vec![Record::default(); sides];
                for _ in 0..200 {
                    let winners: u32 = 1 << chance.usize(..sides) | 1 << chance.usize(..sides);
                    for (side, record) in records.iter_mut().enumerate() {
                        record.add_game(winners >> side & 1 == 1, winners.count_ones(), sides);
                    }
                }
                records.iter().any(|record| record.judge(Vec::new(), 200, sides).is_favoured)
            };
            assert!((0..1000).filter(has_favourite).count() < 50);
        }
    }
}
