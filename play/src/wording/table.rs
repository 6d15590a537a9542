//! A table in lines of text. A game without labeled values, groups, owned Areas or shown cards
//! tells its players what they need in messages, and has no such lines.

use pip_analysis::counted;

use super::{cards, labeled};
use crate::{Area, LabeledValue, Pile, View};

pub(super) fn lines(view: &View) -> Vec<String> {
    let is_laid_out = view.areas.iter().any(|area| {
        area.group.is_some() || area.seat.or(area.team).is_some() || area.pile.places.is_some()
    });
    let areas = view.areas.iter().filter(|area| {
        let has_values = area.values.iter().flatten().next().is_some();
        has_values || is_laid_out && (area.pile.size > 0 || area.group.is_none())
    });
    let mut lines: Vec<_> = areas.map(|it| area(it, view)).collect();
    lines.push(line("Table", None, &view.values));
    for (seat, player) in (1..).zip(&view.players) {
        let hand = player.hand.cards.iter().filter(|_| view.seat != Some(seat));
        let shown: Vec<_> = hand.chain(&player.stash.cards).cloned().collect();
        lines.push(line(&player.name, Some(cards(&shown)), &player.values));
    }
    for (number, team) in (1..).zip(&view.teams) {
        lines.push(line(&format!("Team {number}"), Some(cards(&team.stash.cards)), &team.values));
    }
    lines.push(line("Shown to you", Some(cards(&view.shown)), &None));
    lines.into_iter().flatten().collect()
}

fn area(area: &Area, view: &View) -> Option<String> {
    let name = match (area.seat, area.team) {
        (Some(seat), _) => format!("{}'s {}", view.players[seat - 1].name, area.label),
        (_, Some(team)) => format!("Team {team}'s {}", area.label),
        _ => area.label.clone(),
    };
    line(&name, Some(pile(&area.pile)), &area.values)
}

fn pile(pile: &Pile) -> String {
    match (pile.size, pile.cards.len()) {
        (0, _) => "empty".into(),
        (size, 0) => format!("{} face down", counted(size, "card")),
        (size, seen) if size > seen => format!("{} and {} more", cards(&pile.cards), size - seen),
        _ => cards(&pile.cards),
    }
}

fn line(name: &str, cards: Option<String>, values: &Option<Vec<LabeledValue>>) -> Option<String> {
    let cards = cards.filter(|cards| !cards.is_empty());
    let parts: Vec<String> =
        cards.into_iter().chain(values.iter().flatten().map(labeled)).collect();
    (!parts.is_empty()).then(|| format!("{name}: {}", parts.join("; ")))
}
