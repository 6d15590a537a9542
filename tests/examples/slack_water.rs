use std::collections::BTreeSet;

use super::replay::{Replay, Seen, example, name};

const COLOURS: [&str; 4] = ["Coral", "Gold", "Teal", "Purple"];

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("slack-water", 10, |game| model(game, &mut seen));
    seen.includes(&["wave of three", "Moon", "Squall", "Lighthouse", "draw", "turned", "restock"]);
}

/// The colour and the number of a card such as `Teal 9`.
fn number(card: &str) -> Option<(&str, i32)> {
    let (colour, rank) = card.split_once(' ')?;
    Some((colour, rank.parse().ok()?))
}

/// All that the hand may play, each in the order that it is laid.
fn plays(hand: &[String], colour: &str, level: i32, tide: i32) -> BTreeSet<Vec<String>> {
    let starts = |card: &&String| {
        *card == "Lighthouse"
            || card.starts_with(colour)
            || number(card).is_some_and(|it| it.1 == level + tide)
    };
    let mut plays: BTreeSet<_> = hand.iter().filter(starts).map(|it| vec![it.clone()]).collect();
    for _ in 0..2 {
        for wave in plays.clone() {
            let Some((_, last)) = number(wave.last().unwrap()) else { continue };
            let next = hand.iter().filter(|it| number(it).is_some_and(|it| it.1 == last + tide));
            plays.extend(next.map(|card| [&wave[..], std::slice::from_ref(card)].concat()));
        }
    }
    plays
}

fn announce(game: &mut Replay, tide: i32) {
    game.says(if tide > 0 { "The tide is rising." } else { "The tide is falling." });
}

fn model(game: &mut Replay, seen: &mut Seen) {
    let players = game.players;
    let opening = game.read("starts the sea");
    let opener = opening.rsplit_once("The ").unwrap().1.strip_suffix(" starts the sea.").unwrap();
    let (mut colour, mut level) = number(opener).map(|it| (it.0.to_owned(), it.1)).unwrap();
    let mut tide = 1;
    if level == 12 {
        tide = -1;
        announce(game, tide);
    }
    let mut sizes = vec![9; players];
    let mut drawn = 9 * players + 1;
    for seat in (0..players).cycle() {
        let mut hands = game.named_hands();
        if !game.is_asking() {
            seen.note("draw");
            game.says(&format!("{} cannot play", name(seat)));
            sizes[seat] += 1;
            drawn += 1;
            // The card just drawn, which may be playable, lies at the bottom.
            assert_eq!(hands[seat].len(), sizes[seat]);
            hands[seat].remove(0);
            assert_eq!(plays(&hands[seat], &colour, level, tide), BTreeSet::new());
            continue;
        }
        assert_eq!(hands.iter().map(Vec::len).collect::<Vec<_>>(), sizes);
        let on_table: usize = game.sight().areas.iter().map(|area| area.pile.size).sum();
        assert_eq!(on_table + sizes.iter().sum::<usize>(), 108);
        if drawn > 108 {
            seen.note("restock");
        }
        let legal = plays(&hands[seat], &colour, level, tide).into_iter().collect();
        let wave = game.picks(seat, legal, |option| {
            let mut wave: Vec<String> = option.code().split(", ").map(str::to_owned).collect();
            wave.sort_by_key(|card| number(card).map(|it| it.1 * tide));
            wave
        });
        let last = wave.last().unwrap();
        assert!(game.read(&format!("{} plays", name(seat))).ends_with(&format!("{last}.")));
        sizes[seat] -= wave.len();
        if wave.len() == 3 {
            seen.note("wave of three");
        }
        if sizes[seat] == 0 {
            return game.ends(&sizes.iter().map(|size| *size == 0).collect::<Vec<_>>());
        }
        if let Some(card) = number(last) {
            (colour, level) = (card.0.to_owned(), card.1);
            if matches!((level, tide), (12, 1) | (1, -1)) {
                seen.note("turned");
                tide = -tide;
                announce(game, tide);
            }
        } else if last.ends_with("Moon") {
            seen.note("Moon");
            if level != 1 && level != 12 {
                tide = -tide;
            }
            announce(game, tide);
        } else if last.ends_with("Squall") {
            seen.note("Squall");
            game.says("Everyone else draws");
            (0..players).filter(|other| *other != seat).for_each(|other| sizes[other] += 1);
            drawn += players - 1;
        } else {
            seen.note("Lighthouse");
            colour = game.chooses(seat, COLOURS);
            game.says(&format!("{} names {colour}.", name(seat)));
        }
    }
}
