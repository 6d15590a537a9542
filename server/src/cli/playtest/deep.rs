//! A deep study's questions, each with its answer and a chart.

use pip_analysis::grouped;
use pip_play::playtest::{Answer, CardFigures, Cards, Choices, Deal, Deep, Rung, Tension, Topic};
use pip_play::playtest::{Report, percent};

use super::charts::{BOLD, bar, figure, interval, rows, sentences, sparkline};
use super::sections;

/// At each end of the deck.
const MOST_CARDS: usize = 4;

pub(super) fn sections(deep: &Deep) -> impl Iterator<Item = Vec<String>> {
    deep.answers.iter().map(|Answer { topic, question, findings }| {
        let chart = match topic {
            Topic::Skill => Some(rows(deep.ladder.iter().map(rung))),
            Topic::Deal => deep.deal.as_ref().map(deal),
            Topic::Fairness => Some(sections::wins(&deep.good)),
            Topic::Tension => deep.tension.as_ref().map(|it| tension(it, &deep.good)),
            Topic::Choices => deep.choices.as_ref().map(choices),
            Topic::Cards => deep.cards.as_ref().map(cards),
            _ => Some(sections::option_rows(&deep.good)),
        };
        let mut lines = vec![format!("{BOLD}{question}{BOLD:#}")];
        lines.extend(sentences(findings));
        let indented =
            |line: String| if line.starts_with(' ') { line } else { format!("  {line}") };
        lines.extend(chart.into_iter().flatten().map(indented));
        lines
    })
}

/// The bar is shaded up to an even share, and solid beyond.
fn rung(rung: &Rung) -> (String, String) {
    let even = rung.share.min(rung.even);
    let swapped = |c| {
        if c == '█' {
            '░'
        } else if c == '░' {
            '█'
        } else {
            c
        }
    };
    let bar: String = bar(even, rung.share - even).chars().map(swapped).collect();
    let verdict = if rung.is_real { "better" } else { "" };
    let rest = format!("{bar} {}  {}  {verdict}", figure(rung.share), interval(rung.interval));
    (format!("{} v {}", rung.skill, rung.against), rest)
}

fn part(name: &str, share: f64) -> (String, String) {
    (name.into(), format!("{} {}", bar(share, 0.0), figure(share)))
}

fn deal(deal: &Deal) -> Vec<String> {
    rows([
        part("Same result again", deal.same as f64 / deal.deals as f64),
        part("By chance", deal.by_chance),
    ])
}

fn tension(Tension { course, closest, .. }: &Tension, good: &Report) -> Vec<String> {
    let step = |at: f64| course[((at * course.len() as f64) as usize).min(course.len() - 1)];
    let ends = format!("{} at the start, {} near the end", percent(step(0.0)), percent(step(1.0)));
    let mut lines = vec![("Chance of the result".into(), format!("{}  {ends}", sparkline(step)))];
    let forecasts = &closest.forecasts;
    let names = (1..=good.sides.len())
        .map(|it| good.side_name(it))
        .chain(["Shared".into(), "Nobody".into()]);
    for (result, name) in names.enumerate() {
        let chance =
            |at| forecasts[forecasts.partition_point(|it| it.at <= at).max(1) - 1].chances[result];
        if forecasts.iter().any(|it| it.chances[result] >= 0.2) {
            lines.push((format!("Closest game: {name}"), sparkline(chance)));
        }
    }
    rows(lines)
}

fn choices(choices: &Choices) -> Vec<String> {
    rows([
        part("Options differ", choices.matter),
        part("Options seem alike", choices.alike),
        part("Forced", choices.forced),
    ])
}

/// What stands out, or else the best and the worst.
fn cards(cards: &Cards) -> Vec<String> {
    let rate = |it: &CardFigures| it.wins as f64 / it.dealt as f64;
    let mut shown: Vec<&CardFigures> = match cards.standing_out.is_empty() {
        true if cards.ranks.len() > 1 => cards.ranks.iter().collect(),
        true => cards.cards.iter().collect(),
        false => cards.standing_out.iter().collect(),
    };
    shown.sort_by(|a, b| rate(b).total_cmp(&rate(a)));
    if shown.len() > 2 * MOST_CARDS {
        shown.drain(MOST_CARDS..shown.len() - MOST_CARDS);
    }
    let row = |it: &&CardFigures| {
        let (name, chart) = part(&it.name, rate(it));
        (name, format!("{chart}  {}", interval(it.interval)))
    };
    let (name, mean) = part("The mean card", cards.mean);
    rows(
        shown.iter().map(row).chain([(name, format!("{mean}  in {} games", grouped(cards.games)))]),
    )
}
