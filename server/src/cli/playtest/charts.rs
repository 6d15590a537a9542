//! Bar charts that fit 80 columns and need no colour.

use indicatif::HumanCount;
use pip_play::playtest::{Bin, Side};

const BAR_COLUMNS: usize = 30;

/// A line for each side. A bar is solid up to its interval, and shaded across it.
pub(super) fn wins(sides: &[Side], finished: u64, name: impl Fn(usize) -> String) -> Vec<String> {
    let highest = sides.iter().map(|side| side.interval.1).fold(0.0, f64::max);
    let name_width = name(sides.len()).len();
    let line = |(number, side): (usize, &Side)| {
        let (low, high) = side.interval;
        let (solid, end) = (columns(low / highest), columns(high / highest));
        format!(
            "  {:name_width$}  {:BAR_COLUMNS$} {:5.1}%  ({:.1} to {:.1}){}",
            name(number),
            "█".repeat(solid) + &"░".repeat(end - solid),
            100.0 * side.wins as f64 / finished as f64,
            100.0 * low,
            100.0 * high,
            if side.is_favoured { "  favoured" } else { "" },
        )
    };
    (1..).zip(sides).map(line).collect()
}

pub(super) fn histogram(bins: &[Bin]) -> Vec<String> {
    let label = |bin: &Bin| match bin.to - bin.from {
        0 => HumanCount(bin.from).to_string(),
        _ => format!("{} to {}", HumanCount(bin.from), HumanCount(bin.to)),
    };
    let label_width = bins.last().map_or(0, |bin| label(bin).len());
    let most = bins.iter().map(|bin| bin.games).max().unwrap_or(1);
    let count_width = HumanCount(most).to_string().len();
    let line = |bin: &Bin| {
        let bar = match columns(bin.games as f64 / most as f64) {
            0 if bin.games > 0 => "▏".into(),
            length => "█".repeat(length),
        };
        let games = HumanCount(bin.games).to_string();
        format!("  {:>label_width$}  {bar:BAR_COLUMNS$}  {games:>count_width$}", label(bin))
    };
    bins.iter().map(line).collect()
}

fn columns(fraction: f64) -> usize {
    (fraction * BAR_COLUMNS as f64).round() as usize
}
