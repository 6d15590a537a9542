//! Where a true figure probably lies, given some games.

pub(super) type Interval = (f64, f64);

/// The standard errors of a 95% interval.
pub(super) const USUAL: f64 = 1.959_964;

/// How often a set of comparisons may show a finding that is only luck.
pub(super) const FALSE_ALARMS: f64 = 0.05;

/// The standard errors that luck passes, in any of so many comparisons, only as often as `risk`.
pub(super) fn allowing_for(comparisons: usize, risk: f64) -> f64 {
    let (mut low, mut high) = (0.0, 10.0);
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        match libm::erfc(middle / std::f64::consts::SQRT_2) * comparisons as f64 > risk {
            true => low = middle,
            false => high = middle,
        }
    }
    high
}

/// Of a chance that came up `hits` times in `tries`.
pub(super) fn wilson(hits: u64, tries: u64, z: f64) -> Interval {
    if tries == 0 {
        return (0.0, 1.0);
    }
    let (hits, tries) = (hits as f64, tries as f64);
    let middle = hits + z * z / 2.0;
    let margin = z * (hits * (tries - hits) / tries + z * z / 4.0).sqrt();
    let bound = |count: f64| (count / (tries + z * z)).clamp(0.0, 1.0);
    (bound(middle - margin), bound(middle + margin))
}

/// 0 if there is no whole.
pub(super) fn share(part: u64, whole: u64) -> f64 {
    part as f64 / whole.max(1) as f64
}

/// One figure for each of some games.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Sample {
    pub(super) count: u64,
    sum: f64,
    squares: f64,
}

impl FromIterator<f64> for Sample {
    fn from_iter<T: IntoIterator<Item = f64>>(figures: T) -> Self {
        figures.into_iter().fold(Self::default(), |so_far, figure| Self {
            count: so_far.count + 1,
            sum: so_far.sum + figure,
            squares: so_far.squares + figure * figure,
        })
    }
}

impl Sample {
    pub(super) fn mean(self) -> f64 {
        self.sum / self.count.max(1) as f64
    }

    /// For figures from 0 to 1. A few made-up ones at each end, as in Agresti and Coull's interval,
    /// keep a handful of games that agree from seeming sure.
    pub(super) fn interval(self, z: f64) -> Interval {
        let count = self.count as f64 + z * z;
        let mean = (self.sum + z * z / 2.0) / count;
        let variance = (self.squares + z * z / 2.0) / count - mean * mean;
        let margin = z * (variance / count).sqrt();
        ((mean - margin).max(0.0), (mean + margin).min(1.0))
    }

    /// For differences of any size. Their spread is taken about 0, as it would be if they were only
    /// luck, and as if one more game had differed by `least`.
    pub(super) fn interval_of_change(self, z: f64, least: f64) -> Interval {
        let margin = z * (self.squares + least * least).sqrt() / self.count.max(1) as f64;
        (self.mean() - margin, self.mean() + margin)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_of_a_hundred_games_is_40_to_60_percent() {
        let (low, high) = wilson(50, 100, USUAL);
        assert_eq!(format!("{low:.4} {high:.4}"), "0.4038 0.5962");
    }

    #[test]
    fn more_comparisons_need_more_standard_errors() {
        let needed = [1, 5, 50].map(|it| format!("{:.3}", allowing_for(it, FALSE_ALARMS)));
        assert_eq!(needed, ["1.960", "2.576", "3.291"]);
    }
}
