//! The reports of one table, for people.

use pip_analysis::grouped;
use pip_play::playtest::{FaultCount, Finding, Replay, Report, Topic, Unreached, UnreachedKind};
use pip_play::playtest::{games, table_name};

use super::charts::{BOLD, WIDTH, clipped, paragraph, sentences};
use super::{deep, sections, what_if};
use crate::cli::marked_source;
use crate::escaping::one_line;
use crate::replay_command::replay_command;
use crate::source_file::Source;

/// Faults come last, where they stay on the screen.
pub(super) fn summary(reports: &[Report], title: &str, source: &Source) -> String {
    let heading = |about: String| {
        let (title, table, file) =
            (one_line(title), table_name(reports[0].table), source.printable_name());
        format!("{BOLD}{title}, {table}{}{BOLD:#} ({file})", clipped(&about, WIDTH))
    };
    let (mut sections, mut findings) = (Vec::new(), Vec::new());
    for report in reports.iter().filter(|it| reports.len() == 1 || it.deep.is_some()) {
        let set =
            if report.set.is_empty() { String::new() } else { format!(", with {}", report.set) };
        sections.push(std::iter::once(heading(set)).chain(report.played()).collect());
        if report.games > 0 {
            sections.extend(details(report, source));
            findings.extend(&report.findings);
            findings
                .extend(report.deep.iter().flat_map(|it| &it.answers).flat_map(|it| &it.findings));
        }
    }
    if reports.len() > 1 {
        let mut opening = vec![heading(": what if?".into())];
        let stopped = reports.iter().filter(|it| it.stopped.is_some());
        opening.extend(
            stopped.flat_map(|it| {
                paragraph("", &format!("With {}: {}", it.set, it.played().join(" ")))
            }),
        );
        sections.push(opening);
        sections.extend(what_if::sections(reports));
        findings.extend(reports.iter().flat_map(|it| &it.what_if).flat_map(|it| &it.findings));
    }
    sections.push(games_to_watch(&findings, source));
    for report in reports {
        let own = |it: &FaultCount| fault(it, report.games, &report.replay(it.seed, ""), source);
        sections.extend(report.faults.iter().map(own));
        let Some(deep) = &report.deep else { continue };
        let is_new =
            |line, code| report.faults.iter().all(|it| (it.fault.line, it.code) != (line, code));
        let new = deep.faults.iter().filter(|it| is_new(it.found.fault.line, it.found.code));
        sections.extend(new.map(|it| fault(&it.found, deep.games, &it.game, source)));
    }
    sections.retain(|lines| !lines.is_empty());
    sections.iter().map(|lines| lines.join("\n")).collect::<Vec<_>>().join("\n\n")
}

/// After a deep study, the charts are those of its good bots.
fn details(report: &Report, source: &Source) -> Vec<Vec<String>> {
    let mut opening = sentences(&report.findings);
    if !opening.is_empty() {
        opening.extend(paragraph("  ", &report.basis));
    }
    let (mut all, mut charted) = (vec![opening], report);
    if let Some(study) = &report.deep {
        charted = &study.good;
        all.extend(deep::sections(study));
        let short = study.stopped.map_or("", |_| " It stopped early.");
        all.push(paragraph(
            "",
            &format!(
                "The deep study played {} in {:.0} s.{short} The charts below are of its {} among {}.",
                games(study.games),
                study.seconds,
                games(charted.games),
                charted.bots()
            ),
        ));
    } else {
        all.push(sections::wins(report));
    }
    all.extend([sections::scores(charted), sections::endings(charted), sections::lengths(charted)]);
    all.extend(report.deep.is_none().then(|| sections::options(report)));
    let never = report.unreached.iter().filter(|it| charted.unreached.contains(it));
    all.push(unreached(&never.collect::<Vec<_>>(), source));
    all
}

fn unreached(places: &[&Unreached], source: &Source) -> Vec<String> {
    if places.is_empty() {
        return vec![format!("{BOLD}Never reached{BOLD:#}: nothing; every statement ran")];
    }
    let line = |unreached: &&Unreached| {
        let code = source.lines.text()[unreached.range].split(['\n', '\r']).next().unwrap_or("");
        let kind = if unreached.kind == UnreachedKind::Option { "the option " } else { "" };
        clipped(&format!("  line {}: {kind}{code}", unreached.line), WIDTH)
    };
    let heading = format!("{BOLD}Never reached{BOLD:#}, from these places on");
    std::iter::once(heading).chain(places.iter().map(line)).collect()
}

/// A fault has its command beside it.
fn games_to_watch(findings: &[&Finding], source: &Source) -> Vec<String> {
    let mut listed: Vec<[String; 2]> = Vec::new();
    for finding in findings.iter().filter(|it| it.topic != Topic::Faults) {
        let Some(game) = &finding.game else { continue };
        let entry = [
            clipped(&format!("  To watch {}:", game.about), WIDTH),
            format!("    {}", command(game, source)),
        ];
        if listed.iter().all(|it| it[0] != entry[0]) {
            listed.push(entry);
        }
    }
    let heading = (!listed.is_empty()).then(|| format!("{BOLD}Games that show it{BOLD:#}"));
    heading.into_iter().chain(listed.concat()).collect()
}

fn command(game: &Replay, source: &Source) -> String {
    replay_command(&source.name, &game.setup(), &game.set, &[])
}

fn fault(found: &FaultCount, played: u64, game: &Replay, source: &Source) -> Vec<String> {
    vec![
        marked_source::fault(&found.fault, source),
        format!(
            "This happened in {} of {}. To see the first:",
            grouped(found.count),
            games(played)
        ),
        format!("  {}", command(game, source)),
    ]
}
