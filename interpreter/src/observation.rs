//! All that a seat learns of a game: its messages, each move of cards and its own prompts, with
//! the table as it saw it then. An observation holds nothing that a person there could not see.

use crate::machine::{Eye, Vantage};
use crate::value::Small;
use crate::{Event, Game};

/// The clues are a guide to what differs, so they need not be whole.
const MOST_CLUES: usize = 256;
const MOST_TEXT_BYTES: usize = 2048;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Observation {
    /// Equal for observations that look the same.
    pub digest: u64,
    /// The cards in it, by their places among the deck's faces.
    pub faces: Vec<u16>,
    pub numbers: Vec<i64>,
    /// Its texts, a line each.
    pub text: String,
}

/// Turns a real game's events into one seat's observations.
#[derive(Debug, Clone, Copy)]
pub struct Observer(Vantage);

impl Observer {
    /// `seat` counts from 1. The game must not have started.
    pub fn new(game: &mut Game, seat: usize) -> Self {
        game.watch();
        Self(Vantage::new(game.code(), seat - 1))
    }

    /// `event` is the one that `game` has just given.
    pub fn observe(&self, game: &Game, event: &Event) -> Option<Observation> {
        let (machine, code, seat) = (game.machine(), game.code(), self.0.seat + 1);
        let mut notes = Notes::default();
        match event {
            Event::Message { to, text } if to.as_ref().is_none_or(|to| to.contains(&seat)) => {
                machine.glance_at_message(code, self.0, text, &mut notes)
            }
            Event::Moved => machine.glance_at_move(code, self.0, &mut notes),
            Event::Prompt(prompt) if prompt.seat == seat => {
                machine.glance_at_prompt(code, self.0, &mut notes)
            }
            _ => return None,
        }
        Some(notes.finish())
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Digest(pub(crate) u64);

impl Eye for Digest {
    #[inline(always)]
    fn mark(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(26) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    #[inline(always)]
    fn number(&mut self, number: i64) {
        self.mark(number as u64);
    }

    fn text(&mut self, text: &str) {
        let (words, rest) = text.as_bytes().as_chunks();
        words.iter().for_each(|&word| self.mark(u64::from_le_bytes(word)));
        self.mark(rest.iter().fold(text.len() as u64, |word, &byte| word << 8 | u64::from(byte)));
    }

    #[inline(always)]
    fn face(&mut self, face: Small) {
        self.mark(1 << 32 | u64::from(face));
    }
}

#[derive(Default)]
pub(crate) struct Notes(Digest, Observation);

impl Notes {
    pub(crate) fn finish(self) -> Observation {
        Observation { digest: self.0.0, ..self.1 }
    }
}

impl Eye for Notes {
    fn mark(&mut self, word: u64) {
        self.0.mark(word);
    }

    fn number(&mut self, number: i64) {
        self.0.number(number);
        if self.1.numbers.len() < MOST_CLUES {
            self.1.numbers.push(number);
        }
    }

    fn text(&mut self, text: &str) {
        self.0.text(text);
        let room = MOST_TEXT_BYTES.saturating_sub(self.1.text.len());
        if room > 0 {
            self.1.text.extend([&text[..text.floor_char_boundary(room)], "\n"]);
        }
    }

    fn face(&mut self, face: Small) {
        self.0.face(face);
        if self.1.faces.len() < MOST_CLUES {
            self.1.faces.push(face);
        }
    }
}

/// Spreads a small number over a whole word, so that sums of them rarely meet.
#[inline(always)]
pub fn scramble(word: u64) -> u64 {
    let product = u128::from(word ^ 0x2d35_8dcc_aa6c_78a5) * 0x8bb8_4b93_962e_acc9;
    product as u64 ^ (product >> 64) as u64
}

pub(crate) fn text_key(text: &str) -> u64 {
    let mut digest = Digest(1);
    digest.text(text);
    scramble(digest.0)
}
