//! The values of a rule, side by side.

use pip_play::playtest::{Measure, Report, Unit, games};
use textwrap::core::display_width;

use super::charts::{BOLD, WIDTH, clipped, padded, paragraph, sentences};

const WIDEST_HEAD: usize = 24;

/// `reports` are those of one table, and all but the first have a comparison.
pub(super) fn sections(reports: &[Report]) -> Vec<Vec<String>> {
    let comparisons: Vec<_> = reports.iter().filter_map(|it| it.what_if.as_ref()).collect();
    let Some(first) = comparisons.first() else { return Vec::new() };
    let mut opening = sentences(comparisons.iter().flat_map(|it| &it.findings));
    let basis = format!(
        "This rests on the same {} for each, among {}. Each is held against {}.",
        games(comparisons.iter().map(|it| it.games).min().unwrap_or(0)),
        reports[0].bots(),
        first.against
    );
    opening.extend(paragraph("  ", &basis));

    let cell = |it: &Measure, figure: f64, is_real: bool| {
        let mark =
            [["  "; 2], [" ▼", " ▲"]][usize::from(is_real)][usize::from(it.after > it.before)];
        match it.unit {
            Unit::Share => format!("{} {:5.1}%{mark}", small_bar(figure), 100.0 * figure),
            Unit::Mean => format!("{}{mark}", it.unit.show(figure)),
        }
    };
    let mut columns =
        vec![first.measures.iter().map(|it| cell(it, it.before, false)).collect::<Vec<_>>()];
    for comparison in &comparisons {
        columns.push(comparison.measures.iter().map(|it| cell(it, it.after, it.is_real)).collect());
    }
    for (column, report) in columns.iter_mut().zip(reports) {
        column.insert(0, clipped(&report.set.to_string(), WIDEST_HEAD) + "  ");
    }
    let names: Vec<&str> =
        std::iter::once("").chain(first.measures.iter().map(|it| &*it.name)).collect();
    let name_width = names.iter().map(|it| it.len()).max().unwrap_or(0);
    let width = columns.iter().flatten().map(|it| display_width(it)).max().unwrap_or(0) + 2;
    let table = |columns: &[Vec<String>]| {
        let line = |(row, name): (usize, &&str)| {
            let cell = |it: &Vec<String>| " ".repeat(width - display_width(&it[row])) + &it[row];
            let line = format!(
                "  {}{}",
                padded(name, name_width),
                columns.iter().map(cell).collect::<String>()
            );
            if row == 0 {
                format!("{BOLD}{}{BOLD:#}", line.trim_end())
            } else {
                line.trim_end().into()
            }
        };
        names.iter().enumerate().map(line).collect()
    };
    let mut sections = vec![opening];
    sections.extend(columns.chunks(((WIDTH - 2 - name_width) / width).max(1)).map(table));
    sections.push(vec!["  ▲ and ▼ mark the differences that are more than luck explains.".into()]);
    sections
}

fn small_bar(share: f64) -> String {
    const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let eighths = (share * 64.0).round() as usize;
    format!("{:8}", "█".repeat(eighths / 8) + EIGHTHS[eighths % 8])
}
