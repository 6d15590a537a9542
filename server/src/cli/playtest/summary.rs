//! A playtest's report, for people.

use anstyle::Style;
use indicatif::HumanCount;
use pip_analysis::{Table, counted};
use pip_interpreter::playtest::{EarlyStop, FaultCount, Report, Unreached, UnreachedKind};

use super::charts;
use crate::cli::replay_command::replay_command;
use crate::cli::report;
use crate::plain_text::one_line;
use crate::source::Source;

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

pub(super) fn table(Table { players, teams }: Table) -> String {
    match teams {
        0 => counted(players, "player"),
        _ => format!("{} in {}", counted(players, "player"), counted(teams, "team")),
    }
}

fn games(count: u64) -> String {
    format!("{} game{}", HumanCount(count), if count == 1 { "" } else { "s" })
}

fn opening(report: &Report, title: &str, source: &Source) -> Vec<String> {
    let (title, file) = (one_line(title), source.printable_name());
    let mut lines = vec![
        format!("{BOLD}{title}, {}{BOLD:#} ({file})", table(report.playtest.table)),
        format!(
            "Random bots played {} from seed {}, in {:.2} s.",
            games(report.games),
            report.playtest.first_seed,
            report.elapsed.as_secs_f64()
        ),
    ];
    let asked = games(report.playtest.games);
    lines.extend(report.early_stop.map(|reason| match reason {
        EarlyStop::Interrupted => format!("Stopped short of {asked}: interrupted."),
        EarlyStop::EndlessGames => {
            format!("Stopped short of {asked}, because {} never ended.", report.endless)
        }
    }));
    let outcomes = [
        (report.finished, "finished"),
        (report.games - report.finished - report.endless, "ended in a fault"),
        (report.endless, "never ended"),
    ];
    let outcomes: Vec<String> = outcomes
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, outcome)| format!("{} {outcome}", games(*count)))
        .collect();
    if !report.faults.is_empty() {
        lines.push(format!("{}.", outcomes.join("; ")));
    } else if report.games > 0 {
        lines.push("Every game finished without a fault.".into());
    }
    lines
}

fn wins(report: &Report) -> Vec<String> {
    // A lone player always wins, for there is nobody else.
    if report.finished == 0 || report.sides.len() == 1 {
        return Vec::new();
    }
    let (side, capitalized) =
        if report.playtest.table.teams == 0 { ("seat", "Seat") } else { ("team", "Team") };
    let name = |number: usize| format!("{capitalized} {number}");
    let mut lines = vec![format!("{BOLD}Wins by {side}{BOLD:#}, with 95% intervals")];
    lines.extend(charts::wins(&report.sides, report.finished, name));
    if report.sides.iter().map(|side| side.wins).sum::<u64>() > report.finished {
        lines.push("  A shared win counts for each who shares it.".into());
    }
    lines.push(if report.sides.iter().any(|side| side.is_favoured) {
        format!("  A favoured {side} wins more often than luck explains.")
    } else {
        format!("  These games do not show that any {side} is favoured.")
    });
    lines
}

fn lengths(report: &Report) -> Vec<String> {
    if report.decisions == 0 {
        return vec!["Nobody had a decision to make.".into()];
    }
    let mut lines = Vec::new();
    if let Some(lengths) = &report.lengths {
        let (shortest, longest) = (HumanCount(lengths.shortest), HumanCount(lengths.longest));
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
        HumanCount(report.decisions),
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
        report::fault(&found.fault, source),
        format!(
            "This happened in {} of {}. To see the first:",
            HumanCount(found.count),
            games(report.games)
        ),
        format!("  {}", replay_command(&source.name, &report.playtest.setup(found.seed), &[])),
    ]
}
