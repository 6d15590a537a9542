//! The charts of one report's games.

use pip_analysis::grouped;
use pip_play::playtest::{OptionUse, OptionVerdict, Report, Scores, Side, Unit, Way};

use super::charts::{self, BOLD, WIDTH, bar, clipped, figure, interval, rows};

const MOST_ROWS: usize = 24;

fn titled(title: &str, more: &str, lines: Vec<String>) -> Vec<String> {
    std::iter::once(format!("{BOLD}{title}{BOLD:#}{more}")).chain(lines).collect()
}

pub(super) fn wins(report: &Report) -> Vec<String> {
    let Report { finished, shared, nobody, .. } = *report;
    if finished == 0 || report.sides.len() == 1 && nobody == 0 {
        return Vec::new();
    }
    let part = |count: u64| count as f64 / finished as f64;
    let scale = part(report.sides.iter().map(|it| it.wins).fold(shared.max(nobody), u64::max));
    let of_side = |(number, side): (usize, &Side)| {
        let (outright, sharing) = (part(side.outright), part(side.wins - side.outright));
        let sharing_text =
            if shared > 0 { format!(" + {}", figure(sharing)) } else { String::new() };
        let mark = match (side.is_favoured, side.is_handicapped && report.sides.len() > 2) {
            (true, _) => "favoured",
            (_, true) => "behind",
            _ => "",
        };
        let (bar, interval) = (bar(outright / scale, sharing / scale), interval(side.interval));
        (
            report.side_name(number),
            format!("{bar} {}{sharing_text}  {interval}  {mark}", figure(outright)),
        )
    };
    let mut lines: Vec<_> = (1..).zip(&report.sides).map(of_side).collect();
    if shared > 0 {
        lines.push((
            "Shared".into(),
            format!("{} {}", bar(0.0, part(shared) / scale), figure(part(shared))),
        ));
    }
    if nobody > 0 {
        let bar = bar(0.0, part(nobody) / scale).replace('░', "·");
        lines.push(("Nobody".into(), format!("{bar} {}", figure(part(nobody)))));
    }
    let legend = match shared {
        0 => ", with 95% intervals",
        _ => ": █ outright + ░ shared, with 95% intervals of the two together",
    };
    titled(&format!("Wins by {}", report.side()), legend, rows(lines))
}

pub(super) fn scores(report: &Report) -> Vec<String> {
    if report.scores.iter().all(|it| it.lowest == 0.0 && it.highest == 0.0) {
        return Vec::new();
    }
    let width = report.scores.iter().map(|it| Unit::Mean.show(it.mean).len()).fold(6, usize::max);
    let whole = |score: f64| Unit::Mean.show(score).trim_end_matches(".0").to_owned();
    let row = |(number, own): (usize, &Scores)| {
        let (span, mean) = (charts::span(own, &report.scores), Unit::Mean.show(own.mean));
        let range = format!("{} to {}", whole(own.lowest), whole(own.highest));
        (report.side_name(number), format!("{span} {mean:>width$}  ({range})"))
    };
    titled(
        "Scores",
        ": the mean, and the lowest to the highest",
        rows((1..).zip(&report.scores).map(row)),
    )
}

pub(super) fn endings(report: &Report) -> Vec<String> {
    let mut ways: Vec<&Way> = report.ways().collect();
    ways.sort_by_key(|way| std::cmp::Reverse(way.games));
    let width = ways.iter().map(|way| way.line.to_string().len()).max().unwrap_or(0);
    let lines = |way: &&Way| {
        let (part, line) = (way.games as f64 / report.finished as f64, way.line);
        let cap = if way.is_cap { "  at a cap" } else { "" };
        let chart = format!("  Line {line:<width$}  {} {}{cap}", bar(part, 0.0), figure(part));
        [chart, format!("    {}", clipped(&way.text, WIDTH - 4))]
    };
    match ways[..] {
        [] => Vec::new(),
        [Way { line, text, .. }] => titled(
            "How games end",
            &format!(": always on line {line}"),
            charts::paragraph("  ", text),
        ),
        _ => titled("How games end", "", at_most(ways.iter().flat_map(lines).collect())),
    }
}

pub(super) fn lengths(report: &Report) -> Vec<String> {
    if report.decisions == 0 {
        return vec!["Nobody had a decision to make.".into()];
    }
    let mut lines = Vec::new();
    if let Some(lengths) = &report.length {
        let (shortest, longest) = (grouped(lengths.shortest), grouped(lengths.longest));
        lines = match lengths.shortest == lengths.longest {
            true => titled("Decisions in a game", &format!(": always {longest}"), Vec::new()),
            false => titled(
                "Decisions in a game",
                &format!(
                    ": {shortest} to {longest}, and {} on average",
                    Unit::Mean.show(lengths.mean)
                ),
                charts::histogram(&lengths.histogram),
            ),
        };
        lines.push(String::new());
    }
    lines.push(format!(
        "{BOLD}Real choices{BOLD:#}: {:.1}% of {} decisions had more than one option",
        100.0 * report.real_choices as f64 / report.decisions as f64,
        grouped(report.decisions),
    ));
    lines
}

/// Random bots take each option as often as the next, which says nothing.
pub(super) fn options(report: &Report) -> Vec<String> {
    let lines = option_rows(report);
    match lines.is_empty() || !report.skill.think() {
        true => Vec::new(),
        false => titled("Options", ": how often each is taken when it is offered", lines),
    }
}

pub(super) fn option_rows(report: &Report) -> Vec<String> {
    let row = |option: &OptionUse| {
        let part = option.taken as f64 / option.offered as f64;
        let verdict = match option.verdict {
            Some(OptionVerdict::Useless) => "useless",
            Some(OptionVerdict::Dominant) => "dominant",
            None => "",
        };
        let name = format!("Line {} {}", option.line, option.text);
        (name, format!("{} {}  {verdict}", bar(part, 0.0), figure(part)))
    };
    at_most(rows(report.options.iter().filter(|it| it.offered > 0).map(row)))
}

fn at_most(mut lines: Vec<String>) -> Vec<String> {
    if lines.len() > MOST_ROWS {
        lines.truncate(MOST_ROWS);
        lines.push("  … and more, which `--format json` lists".into());
    }
    lines
}
