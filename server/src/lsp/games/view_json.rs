//! The `view` event: what one seat sees of the table.

use pip_analysis::Card;
use pip_interpreter::{MAX_SEED, Move, Spot, View};
use serde_json::{Value, json};

pub(super) fn event(view: &View, moved: Option<Move>) -> Value {
    let players = view.players.iter().map(|it| {
        let hand = json!({"size": it.hand.size, "cards": codes(&it.hand.cards)});
        json!({"name": it.name, "score": score(&it.score), "hand": hand, "stash": {"size": it.stash_size}})
    });
    let teams = view.teams.iter().map(|it| json!({"seats": it.seats, "score": score(&it.score), "stash": {"size": it.stash_size}}));
    let areas = view.areas.iter().map(|it| {
        json!({"label": it.label, "faceUp": it.face_up, "spreadOut": it.spread_out, "size": it.pile.size, "cards": codes(&it.pile.cards)})
    });
    let moved = moved.map(|it| json!({"from": spot(it.from), "to": spot(it.to), "count": it.count, "cards": codes(&it.cards)}));
    json!({
        "event": "view",
        "seat": view.seat,
        "turn": view.turn,
        "players": players.collect::<Value>(),
        "teams": teams.collect::<Value>(),
        "areas": areas.collect::<Value>(),
        "move": moved,
    })
}

fn codes(cards: &[Card]) -> Value {
    cards.iter().map(|card| card.code()).collect()
}

/// A number, or its digits if a JSON reader could not keep it exact.
fn score(digits: &str) -> Value {
    digits
        .parse::<i64>()
        .ok()
        .filter(|score| score.unsigned_abs() <= MAX_SEED)
        .map_or_else(|| digits.into(), Value::from)
}

fn spot(spot: Spot) -> Value {
    match spot {
        Spot::Area(label) => json!({"area": label}),
        Spot::Hand(seat) => json!({"hand": seat}),
        Spot::Stash(seat) => json!({"stash": seat}),
        Spot::TeamStash(team) => json!({"teamStash": team}),
        Spot::OffTable => Value::Null,
    }
}
