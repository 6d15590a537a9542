//! Charts that fit 80 columns and need no colour.

use anstyle::Style;
use pip_analysis::grouped;
use pip_play::playtest::{Bin, Finding, Scores};
use textwrap::core::display_width;

use crate::escaping::{for_terminal, one_line};

pub(super) const BOLD: Style = Style::new().bold();
pub(super) const WIDTH: usize = 79;
const BAR_COLUMNS: usize = 24;
const WIDEST_NAME: usize = 28;

/// `solid` and then `shaded`, as parts of the whole bar.
pub(super) fn bar(solid: f64, shaded: f64) -> String {
    let (solid_end, end) = (columns(solid), columns(solid + shaded));
    let bar = match end {
        0 if solid + shaded > 0.0 => "▏".into(),
        _ => "█".repeat(solid_end) + &"░".repeat(end - solid_end),
    };
    format!("{bar:BAR_COLUMNS$}")
}

fn columns(fraction: f64) -> usize {
    (fraction.clamp(0.0, 1.0) * BAR_COLUMNS as f64).round() as usize
}

/// " 58.0%"
pub(super) fn figure(share: f64) -> String {
    format!("{:5.1}%", 100.0 * share)
}

/// "(55.1 to 60.9)"
pub(super) fn interval((low, high): (f64, f64)) -> String {
    format!("({:.1} to {:.1})", 100.0 * low, 100.0 * high)
}

/// Users' text, in at most so many columns.
pub(super) fn clipped(text: &str, width: usize) -> String {
    let mut text = one_line(&text[..text.floor_char_boundary(8 * width)]);
    if display_width(&text) > width {
        while display_width(&text) >= width && text.pop().is_some() {}
        text.push('…');
    }
    text
}

pub(super) fn padded(text: &str, width: usize) -> String {
    text.to_owned() + &" ".repeat(width.saturating_sub(display_width(text)))
}

/// Each name in a column of its own, before the rest of its line.
pub(super) fn rows(rows: impl IntoIterator<Item = (String, String)>) -> Vec<String> {
    let rows: Vec<_> = rows.into_iter().map(|it| (clipped(&it.0, WIDEST_NAME), it.1)).collect();
    let width = rows.iter().map(|it| display_width(&it.0)).max().unwrap_or(0);
    let line =
        |(name, rest): &(String, String)| format!("  {}  {}", padded(name, width), rest.trim_end());
    rows.iter().map(line).collect()
}

/// `mark` is two columns wide, and stands before the first line.
pub(super) fn paragraph(mark: &str, text: &str) -> Vec<String> {
    let options = textwrap::Options::new(WIDTH).initial_indent(mark).subsequent_indent("  ");
    textwrap::wrap(&one_line(text), options).iter().map(|line| for_terminal(line)).collect()
}

/// A concern has an exclamation mark.
pub(super) fn sentences<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Vec<String> {
    let lines = |it: &Finding| paragraph(if it.is_concern { "! " } else { "• " }, &it.text);
    findings.into_iter().flat_map(lines).collect()
}

pub(super) fn histogram(bins: &[Bin]) -> Vec<String> {
    let label = |bin: &Bin| match bin.to - bin.from {
        0 => grouped(bin.from),
        _ => format!("{} to {}", grouped(bin.from), grouped(bin.to)),
    };
    let label_width = bins.last().map_or(0, |bin| label(bin).len());
    let most = bins.iter().map(|bin| bin.games).max().unwrap_or(1);
    let count_width = grouped(most).len();
    let line = |bin: &Bin| {
        let (bar, games) = (bar(bin.games as f64 / most as f64, 0.0), grouped(bin.games));
        format!("  {:>label_width$}  {bar}  {games:>count_width$}", label(bin))
    };
    bins.iter().map(line).collect()
}

/// A line from the lowest score to the highest, with a dot at the mean, on the scale of `all`.
pub(super) fn span(own: &Scores, all: &[Scores]) -> String {
    let lowest = all.iter().map(|it| it.lowest).fold(f64::MAX, f64::min);
    let highest = all.iter().map(|it| it.highest).fold(f64::MIN, f64::max);
    let place = |score: f64| {
        columns((score / 2.0 - lowest / 2.0) / (highest / 2.0 - lowest / 2.0).max(0.5))
            .min(BAR_COLUMNS - 1)
    };
    let (start, mean, end) = (place(own.lowest), place(own.mean), place(own.highest));
    let mark = |column| match column {
        _ if column == mean => '●',
        _ if column == start => '├',
        _ if column == end => '┤',
        _ if (start..end).contains(&column) => '─',
        _ => ' ',
    };
    (0..BAR_COLUMNS).map(mark).collect()
}

/// Chances from 0 to 1, from the start of a game to its end.
pub(super) fn sparkline(chance_at: impl Fn(f64) -> f64) -> String {
    const LEVELS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
    let level = |column: usize| {
        let chance = chance_at(column as f64 / (BAR_COLUMNS - 1) as f64);
        LEVELS[(chance.clamp(0.0, 1.0) * 7.0).round() as usize]
    };
    (0..BAR_COLUMNS).map(level).collect()
}
