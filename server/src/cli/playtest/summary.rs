//! A playtest's report, for people.

use anstyle::Style;
use pip_analysis::grouped;
use pip_play::playtest::{FaultCount, Report, Unreached, UnreachedKind, games, table_name};

use super::charts;
use crate::cli::marked_source;
use crate::cli::replay_command::replay_command;
use crate::escaping::one_line;
use crate::source_file::Source;

const BOLD: Style = Style::new().bold();

/// Faults come last, where they stay on the screen.
pub(super) fn summary(report: &Report, title: &str, source: &Source) -> String {
    let mut sections = vec![opening(report, title, source)];
    if report.games > 0 {
        sections.extend([wins(report), lengths(report), unreached(report, source)]);
        sections.extend(report.faults.iter().map(|found| fault(found, report, source)));
    }
    sections.retain(|lines| !lines.is_empty());
    sections.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n")
}

fn opening(report: &Report, title: &str, source: &Source) -> Vec<String> {
    let (title, file) = (one_line(title), source.printable_name());
    let heading = format!("{BOLD}{title}, {}{BOLD:#} ({file})", table_name(report.table));
    std::iter::once(heading).chain(report.opening()).collect()
}

fn wins(report: &Report) -> Vec<String> {
    // A lone player always wins, for there is nobody else.
    if report.finished == 0 || report.sides.len() == 1 {
        return Vec::new();
    }
    let (side, capitalized) =
        (report.side(), if report.table.teams == 0 { "Seat" } else { "Team" });
    let name = |number: usize| format!("{capitalized} {number}");
    let mut lines = vec![format!("{BOLD}Wins by {side}{BOLD:#}, with 95% intervals")];
    lines.extend(charts::wins(&report.sides, report.finished, name));
    lines.extend(report.fairness().iter().map(|sentence| format!("  {sentence}")));
    lines
}

fn lengths(report: &Report) -> Vec<String> {
    if report.decisions == 0 {
        return vec!["Nobody had a decision to make.".into()];
    }
    let mut lines = Vec::new();
    if let Some(lengths) = &report.length {
        let (shortest, longest) = (grouped(lengths.shortest), grouped(lengths.longest));
        if lengths.shortest == lengths.longest {
            lines.push(format!("{BOLD}Decisions in a game{BOLD:#}: always {longest}"));
        } else {
            lines.push(format!(
                "{BOLD}Decisions in a game{BOLD:#}: {shortest} to {longest}, and {:.1} on average",
                lengths.mean
            ));
            lines.extend(charts::histogram(&lengths.histogram));
        }
        lines.push(String::new());
    }
    lines.push(format!(
        "{BOLD}Real choices{BOLD:#}: {:.1}% of {} decisions had more than one option",
        100.0 * report.real_choices as f64 / report.decisions as f64,
        grouped(report.decisions),
    ));
    lines
}

fn unreached(report: &Report, source: &Source) -> Vec<String> {
    const WIDEST: usize = 78;
    if report.unreached.is_empty() {
        return vec![format!("{BOLD}Never reached{BOLD:#}: nothing; every statement ran")];
    }
    let line = |unreached: &Unreached| {
        let code = source.lines.text()[unreached.range].split(['\n', '\r']).next().unwrap_or("");
        let kind = if unreached.kind == UnreachedKind::Option { "the option " } else { "" };
        let line = one_line(&format!("  line {}: {kind}{code}", unreached.line));
        match line.char_indices().nth(WIDEST) {
            Some((cut, _)) => format!("{}…", &line[..cut]),
            None => line,
        }
    };
    let heading = format!("{BOLD}Never reached{BOLD:#}, from these places on");
    std::iter::once(heading).chain(report.unreached.iter().map(line)).collect()
}

fn fault(found: &FaultCount, report: &Report, source: &Source) -> Vec<String> {
    vec![
        marked_source::fault(&found.fault, source),
        format!(
            "This happened in {} of {}. To see the first:",
            grouped(found.count),
            games(report.games)
        ),
        format!(
            "  {}",
            replay_command(&source.name, &report.plan.setup(found.seed), &Default::default(), &[])
        ),
    ]
}
