//! A game's events in words. Users' text is left as it is, for the front end to escape.

mod table;

use std::sync::Arc;

use pip_analysis::{Face, and_list, counted};
use pip_interpreter::{Game, MAX_TYPED, PromptKind, Seat, Setup, Skill};

use crate::{Fault, LabeledValue, Move, Prompt, Settings, Skills, Spot, View};

/// "Whist: Ann, Bo (bot), Cy and Di (bot). Teams: Ann and Cy; Bo and Di. Skill: easy. Set: limit=50. Seed 7."
pub fn opening(game: &Game) -> String {
    let setup = game.setup();
    let seats = setup
        .seats
        .iter()
        .map(|seat| format!("{}{}", seat.name, if seat.is_bot { " (bot)" } else { "" }));
    let teams: Vec<String> = setup.team_seats().iter().map(|team| names(team, setup)).collect();
    let teams =
        if teams.is_empty() { String::new() } else { format!(" Teams: {}.", teams.join("; ")) };
    let skills = Some(Skills::of_bots(setup)).filter(Skills::think);
    let skills = skills.map(|it| format!(" Skill: {}.", it.in_words()));
    let (seats, skills) = (and_list(seats.collect()), skills.unwrap_or_default());
    let set = Some(Settings::of(game.code())).filter(|set| !set.is_empty());
    let set = set.map(|set| format!(" Set: {set}.")).unwrap_or_default();
    format!("{}: {seats}.{teams}{skills}{set} Seed {}.", game.title(), setup.seed)
}

/// "hard bot", or "bot" for a random one. `None` for a person.
pub fn bot_label(seat: &Seat) -> Option<String> {
    seat.is_bot.then(|| match seat.skill {
        Skill::Random => "bot".into(),
        skill => format!("{} bot", skill.name()),
    })
}

/// "To Ann: ", or nothing for a message to everyone.
pub fn addressed_to(seats: Option<&[usize]>, setup: &Setup) -> String {
    seats.map(|seats| format!("To {}: ", names(seats, setup))).unwrap_or_default()
}

pub fn question(prompt: &Prompt, setup: &Setup) -> String {
    let name = &setup.seat(prompt.seat).name;
    match (&prompt.text, prompt.kind) {
        (Some(question), _) => format!("{name}: {question}"),
        (None, PromptKind::Play) => format!("{name}, which card do you play?"),
        (None, PromptKind::Deal) => format!("{name}, which card do you pick?"),
        (None, _) => format!("{name}, what do you choose?"),
    }
}

/// What a person who has no table to look at needs to know before they answer.
pub fn position(seat: usize, game: &Game) -> Vec<String> {
    let mut lines = table::lines(&View::of(game, Some(seat)));
    lines.extend(hand(seat, game));
    lines
}

/// "Your hand: 2♣ 10♥", unless it is empty.
fn hand(seat: usize, game: &Game) -> Option<String> {
    let hand = game.sight(Some(seat)).players.swap_remove(seat - 1).hand;
    let hidden = hand.places.iter().flatten().filter(|place| place.card.is_none()).count();
    let parts = [
        (!hand.cards.is_empty()).then(|| cards(&hand.cards)),
        (hidden > 0).then(|| format!("{} that you cannot see", counted(hidden, "card"))),
    ];
    (hand.size > 0)
        .then(|| format!("Your hand: {}", and_list(parts.into_iter().flatten().collect())))
}

/// "2♣ 10♥", or with commas where a space would not part them: "Red 7, Wild".
pub(crate) fn cards(cards: &[Arc<Face>]) -> String {
    let are_names = cards.iter().any(|card| card.code == card.name);
    let cards: Vec<String> = cards.iter().map(ToString::to_string).collect();
    cards.join(if are_names { ", " } else { " " })
}

/// "Chips 100", or the label alone for True.
pub fn labeled(LabeledValue { label, text }: &LabeledValue) -> String {
    if text.is_empty() { label.clone() } else { format!("{label} {text}") }
}

/// By the names that the players have at the end, for a game may change them.
pub fn result(winners: &[usize], game: &Game) -> String {
    let setup = game.setup();
    let verb = match winners {
        [] => return "Nobody wins: the game is lost.".into(),
        [_] => "wins",
        _ if setup.team_seats().iter().any(|team| team == winners) => "win",
        _ => "share the win",
    };
    format!("{} {verb}.", and_list(winners.iter().map(|&seat| game.name(seat).into()).collect()))
}

/// "(Bo picks 10♥)"
pub fn pick(prompt: &Prompt, option: usize, setup: &Setup) -> String {
    format!("({} picks {})", setup.seat(prompt.seat).name, prompt.options[option - 1])
}

/// What an answer must be.
pub fn allowed(prompt: &Prompt) -> String {
    let options = match prompt.options.len() {
        1 => "the only option is 1".into(),
        count => format!("the options are 1 to {count}"),
    };
    match prompt.kind {
        PromptKind::Write => format!("{options}, or one line of up to {MAX_TYPED} characters"),
        _ => options,
    }
}

pub fn fault(Fault { line, code, message, .. }: &Fault) -> String {
    format!("The game stopped at line {line} ({code}): {message}")
}

/// "Stock → Ann: 2♣ 10♥"
pub(crate) fn moved(moved: &Move, game: &Game) -> String {
    const MOST_LISTED: usize = 17;
    let place = |spot: &Spot| match *spot {
        Spot::Area { area: ref label, seat: None, .. } => label.clone(),
        Spot::Area { area: ref label, seat: Some(seat), .. } => {
            format!("{}'s {label}", game.name(seat))
        }
        Spot::Hand { hand: seat } => game.name(seat).into(),
        Spot::Stash { stash: seat } => format!("{}'s stash", game.name(seat)),
        Spot::TeamStash { team_stash: team } => format!("Team {team}'s stash"),
    };
    let cards = match moved.cards.len() {
        seen @ 1..=MOST_LISTED if seen < moved.count => {
            format!("{} and {} more", cards(&moved.cards), moved.count - seen)
        }
        1..=MOST_LISTED => cards(&moved.cards),
        _ => counted(moved.count, "card"),
    };
    let from = moved.from.as_ref().map(|from| place(from) + " ").unwrap_or_default();
    format!("{from}→ {}: {cards}", moved.to.as_ref().map_or("away".into(), place))
}

fn names(seats: &[usize], setup: &Setup) -> String {
    and_list(seats.iter().map(|&seat| setup.seat(seat).name.clone()).collect())
}
