//! A game's events as JSON and in words, for the shell and the editor alike.

use pip_interpreter::{Choice, Event, Game, Prompt, PromptKind, Setup};
use serde_json::{Value, json};

/// A seed that is short enough to type again.
pub(crate) fn fresh_seed() -> u64 {
    fastrand::u64(1..100_000)
}

/// `None` for `Busy`, which is no news, and for `Moved`, which each seat sees in its own way.
pub(crate) fn to_json(event: &Event, game: &Game) -> Option<Value> {
    Some(match event {
        Event::Start => {
            let setup = game.setup();
            let players: Vec<&str> = setup.seats.iter().map(|seat| seat.name.as_str()).collect();
            json!({"event": "start", "game": game.title(), "seed": setup.seed, "players": players, "teams": setup.team_seats()})
        }
        Event::Message { to, text } => json!({"event": "message", "to": to, "text": text}),
        Event::Prompt(prompt) => {
            let kind = match prompt.kind {
                PromptKind::Ask => "ask",
                PromptKind::Play => "play",
                PromptKind::Deal => "deal",
                PromptKind::Choose => "choose",
            };
            let options: Vec<String> = prompt.options.iter().map(Choice::code).collect();
            let mut json =
                json!({"event": "prompt", "seat": prompt.seat, "kind": kind, "options": options});
            if let Some(question) = &prompt.question {
                json["text"] = question.as_str().into();
            }
            json
        }
        Event::Answer { seat, option } => {
            json!({"event": "answer", "seat": seat, "option": option})
        }
        Event::End { winners } => json!({"event": "end", "winners": winners}),
        Event::Fault(fault) => {
            let stack: Vec<Value> = fault
                .stack
                .iter()
                .map(|call| json!({"name": call.name, "line": call.line}))
                .collect();
            json!({"event": "fault", "code": fault.code, "line": fault.line, "message": fault.summary(), "stack": stack})
        }
        Event::Moved | Event::Busy => return None,
    })
}

/// The prompt in `event`, if the game now waits for a person to answer it.
pub(crate) fn waiting<'e>(event: &'e Event, setup: &Setup) -> Option<&'e Prompt> {
    match event {
        Event::Prompt(prompt) if !setup.seat(prompt.seat).is_bot => Some(prompt),
        _ => None,
    }
}

/// The seats that are not bots'.
pub(crate) fn people(setup: &Setup) -> Vec<usize> {
    (1..=setup.seats.len()).filter(|&seat| !setup.seat(seat).is_bot).collect()
}

/// "Whist: Ann, Bo (bot), Cy and Di (bot). Teams: Ann and Cy; Bo and Di. Seed 7."
pub(crate) fn opening(game: &Game) -> String {
    let setup = game.setup();
    let seats = setup
        .seats
        .iter()
        .map(|seat| format!("{}{}", seat.name, if seat.is_bot { " (bot)" } else { "" }));
    let teams: Vec<String> = setup.team_seats().iter().map(|team| names(team, setup)).collect();
    let teams =
        if teams.is_empty() { String::new() } else { format!(" Teams: {}.", teams.join("; ")) };
    format!("{}: {}.{teams} Seed {}.", game.title(), and_list(seats.collect()), setup.seed)
}

/// "To Ann: ", or nothing for a message to everyone.
pub(crate) fn addressed_to(seats: Option<&[usize]>, setup: &Setup) -> String {
    seats.map(|seats| format!("To {}: ", names(seats, setup))).unwrap_or_default()
}

pub(crate) fn question(prompt: &Prompt, setup: &Setup) -> String {
    let name = &setup.seat(prompt.seat).name;
    match (&prompt.question, prompt.kind) {
        (Some(question), _) => format!("{name}: {question}"),
        (None, PromptKind::Play) => format!("{name}, which card do you play?"),
        (None, PromptKind::Deal) => format!("{name}, which card do you pick?"),
        (None, _) => format!("{name}, what do you choose?"),
    }
}

/// "Your hand: 2♣ 10♥", unless it is empty.
pub(crate) fn hand(seat: usize, game: &Game) -> Option<String> {
    let cards: Vec<String> = game.view(Some(seat)).players[seat - 1]
        .hand
        .cards
        .iter()
        .map(ToString::to_string)
        .collect();
    (!cards.is_empty()).then(|| format!("Your hand: {}", cards.join(" ")))
}

/// By the names that the players have at the end, for a game may change them.
pub(crate) fn result(winners: &[usize], game: &Game) -> String {
    let (setup, players) = (game.setup(), game.view(None).players);
    let verb = match winners {
        [_] => "wins",
        _ if setup.team_seats().iter().any(|team| team == winners) => "win",
        _ => "share the win",
    };
    format!(
        "{} {verb}.",
        and_list(winners.iter().map(|seat| players[seat - 1].name.clone()).collect())
    )
}

fn names(seats: &[usize], setup: &Setup) -> String {
    and_list(seats.iter().map(|&seat| setup.seat(seat).name.clone()).collect())
}

fn and_list(items: Vec<String>) -> String {
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}
