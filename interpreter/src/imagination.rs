//! Games that a bot imagines. One is made from the program and the table alone, never from a real
//! game, and has no chance but what its driver gives it. Seats and options count from 0 here.

mod cards;
mod gauges;
mod playing_out;
mod replaying;

use std::sync::Arc;

use pip_analysis::Deck;

use crate::bytecode::slots;
use crate::machine::{Asking, Machine};
pub use crate::observation::scramble;
use crate::{Bytecode, Seat, Setup, Skill};
use cards::Cards;
pub use gauges::{Gauge, Probes};
pub use playing_out::Turn;
pub use replaying::{Happening, Told, Viewpoint};

/// What everyone at a table knows before the game starts.
#[derive(Debug)]
pub struct Premise {
    code: Arc<Bytecode>,
    start: Imagined,
}

impl Premise {
    /// `teams` is 0 in a game without teams.
    pub fn new(code: Arc<Bytecode>, seats: Vec<Seat>, teams: usize) -> Self {
        let mut machine = Machine::new(&code, Setup { seats, teams, seed: 0, max_steps: u64::MAX });
        machine.forget_seed();
        let (in_sight, seen, moved) = Default::default();
        Self {
            code,
            start: Imagined { machine, asking: None, owes_move: false, in_sight, seen, moved },
        }
    }

    pub fn start(&self) -> &Imagined {
        &self.start
    }

    pub fn deck(&self) -> &Deck {
        &self.code.deck
    }

    pub fn seats(&self) -> usize {
        self.start.machine.setup().seats.len()
    }

    /// How many teams there are, or else seats. Seat n is on side n modulo this.
    pub fn sides(&self) -> usize {
        Some(self.start.machine.setup().teams).filter(|&it| it > 0).unwrap_or(self.seats())
    }

    /// Whether the seat is a random bot's, as the table says for all to see.
    #[inline]
    pub fn picks_at_random(&self, seat: usize) -> bool {
        let seat = self.start.machine.setup().seat(seat + 1);
        seat.is_bot && seat.skill == Skill::Random
    }

    pub fn lowest_wins(&self) -> bool {
        self.code.lowest_wins
    }
}

#[derive(Debug, Clone)]
pub struct Imagined {
    machine: Machine,
    asking: Option<Asking>,
    /// Whether a move waits to be observed, until the shuffle that came with it is given.
    owes_move: bool,
    /// At the latest observation.
    in_sight: Cards,
    /// Those that have come into sight since they were last shuffled, and those that have moved.
    seen: Cards,
    moved: Cards,
}

impl Imagined {
    /// Becomes a copy of one with the same premise, which waits for an answer or for chance.
    pub fn restore(&mut self, source: &Self) {
        self.machine.restore(&source.machine);
        (self.asking, self.owes_move) = (source.asking, source.owes_move);
        (self.in_sight, self.seen, self.moved) = (source.in_sight, source.seen, source.moved);
    }

    /// Makes copies of it quick.
    pub fn tidy(&mut self, premise: &Premise) {
        self.machine.tidy(&premise.code);
    }

    /// Since it was last restored: steps, and work that takes as long.
    #[inline]
    pub fn work(&self) -> u64 {
        self.machine.work()
    }

    /// Roughly, with the garbage.
    pub fn bytes(&self) -> usize {
        self.machine.bytes()
    }

    /// Tells apart the places in the program where it can wait.
    #[inline]
    pub fn site(&self) -> u32 {
        self.machine.address() as u32
    }

    /// The same for games whose variables, properties and piles are alike.
    pub fn fingerprint(&self) -> u64 {
        self.machine.fingerprint()
    }

    /// Each card by its place in the deck.
    #[inline]
    pub fn hand(&self, seat: usize) -> &[u16] {
        self.machine.items(self.machine.slot(slots::HAND + seat as u32)).smalls()
    }

    /// How many options the waiting prompt has.
    #[inline]
    pub fn options(&self) -> usize {
        self.machine.option_count()
    }

    /// The same for the same option in any game. That of cards is the sum of each one's key, and
    /// that of a small Number is the [`scramble`] of it.
    #[inline]
    pub fn option_key(&self, option: usize) -> u64 {
        self.asking.map_or(0, |asking| self.machine.option_key(asking, option))
    }

    pub fn option_text(&self, option: usize) -> Option<&str> {
        self.machine.option_text(self.asking?, option)
    }

    /// The same for a card's copies.
    #[inline]
    pub fn card_key(&self, card: u16) -> u64 {
        self.machine.card_key(card)
    }

    #[inline]
    pub fn each_option_card(&self, option: usize, visit: impl FnMut(u16)) {
        if let Some(asking) = self.asking {
            self.machine.each_option_card(asking, option, visit);
        }
    }

    /// If the waiting prompt is to play a card onto an open pile, what can be seen of that.
    #[inline]
    pub fn cards_played_onto(&self, premise: &Premise) -> Option<&[u16]> {
        self.machine.cards_played_onto(&premise.code)
    }

    #[inline]
    pub fn answer(&mut self, premise: &Premise, option: usize) {
        self.asking = None;
        self.machine.answer(&premise.code, option);
    }

    pub fn answer_with_text(&mut self, premise: &Premise, text: &str) {
        self.asking = None;
        self.machine.answer_with_text(&premise.code, text);
    }
}
