//! A first guess at a new choice: what the next few observations speak of.

use pip_interpreter::imagination::{Imagined, scramble};

use super::Evidence;
use crate::clues::{Clues, Mention};

fn upcoming<'a>(at: usize, evidence: &Evidence<'a>) -> impl Iterator<Item = &'a Clues> + use<'a> {
    let (memory, lexicon) = (evidence.memory, &evidence.study.lexicon);
    (at..at + 2).filter_map(|number| memory.clues(number, lexicon))
}

pub(super) fn roll(low: i64, span: u64, at: usize, evidence: &mut Evidence) -> u64 {
    let written = upcoming(at, evidence).flat_map(|it| &it.numbers[..it.written_numbers]);
    let offsets = written.filter_map(|number| u64::try_from(number.checked_sub(low)?).ok());
    let offsets: Vec<u64> = offsets.filter(|&offset| offset < span).collect();
    evidence.dice.pick(&offsets).unwrap_or_else(|| evidence.dice.under(span))
}

pub(super) fn option(game: &Imagined, at: usize, evidence: &mut Evidence) -> usize {
    if game.options() == 1 {
        return 0;
    }
    let (mut faces, mut keys) = (Vec::new(), Vec::new());
    for clues in upcoming(at, evidence) {
        keys.extend(clues.numbers[..clues.written_numbers].iter().map(|&it| scramble(it as u64)));
        for &mention in &clues.cards {
            match mention {
                Mention::Face(face) => faces.push(face),
                Mention::Rank(small) | Mention::Suit(small) => keys.push(scramble(small.into())),
            }
        }
    }
    *evidence.work += 20 + (game.options() * (8 + faces.len()) / 8) as u64;
    let places = evidence.study.premise.deck().face_places();
    let texts =
        [at, at + 1].map(|it| evidence.memory.get(it).map_or("", |it| &it.observation.text));
    let fitness = |&option: &usize| {
        let mut fitness = 2 * i64::from(keys.contains(&game.option_key(option)));
        if let Some(text) = game.option_text(option) {
            fitness =
                texts.iter().position(|it| it.contains(text)).map_or(0, |place| 4 - place as i64);
        }
        game.each_option_card(option, |card| {
            // The cards that move come before those that only lie in sight.
            let place = faces.iter().position(|&face| face == places[usize::from(card)]);
            fitness += place.map_or(-1, |place| 1000 - place as i64);
        });
        (fitness, evidence.dice.word())
    };
    (0..game.options()).max_by_key(fitness).unwrap_or(0)
}
