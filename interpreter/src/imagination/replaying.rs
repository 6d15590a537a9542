//! An imagined game as one seat would observe it, with all its chance given.

use super::{Cards, Imagined, Premise};
use crate::Observation;
use crate::machine::{Eye, Stop, Vantage, Wanted};
use crate::observation::{Digest, Notes};
use crate::value::{Small, Value};

/// A seat that observes imagined games.
#[derive(Debug, Clone, Copy)]
pub struct Viewpoint(Vantage);

impl Viewpoint {
    pub fn new(premise: &Premise, seat: usize) -> Self {
        Self(Vantage::new(&premise.code, seat))
    }

    pub fn seat(self) -> usize {
        self.0.seat
    }
}

/// The game waits at each of the first three, and tells it again until it is settled.
#[derive(Debug, Clone, Copy)]
pub enum Happening {
    Prompt {
        seat: usize,
    },
    Shuffle {
        of_cards: bool,
    },
    /// Of one of `span` numbers, from `low` up.
    Roll {
        low: i64,
        span: u64,
    },
    Message(Told),
    Move,
    Busy,
    /// It has ended, or has met a fault.
    Over,
}

/// A message's text, which lasts until the game goes on.
#[derive(Debug, Clone, Copy)]
pub struct Told(Value);

struct Lookout {
    digest: Digest,
    in_sight: Cards,
    /// Those that were in sight already, and have not moved: a shuffle may have had them by name alone.
    stale: Cards,
}

impl Eye for Lookout {
    #[inline(always)]
    fn mark(&mut self, word: u64) {
        self.digest.mark(word);
    }

    #[inline(always)]
    fn number(&mut self, number: i64) {
        self.digest.number(number);
    }

    #[inline(always)]
    fn text(&mut self, text: &str) {
        self.digest.text(text);
    }

    #[inline(always)]
    fn face(&mut self, face: Small) {
        self.digest.face(face);
    }

    #[inline(always)]
    fn card(&mut self, card: Small, face: Small) {
        self.digest.face(face);
        self.in_sight.add(card);
    }

    #[inline(always)]
    fn moving_card(&mut self, card: Small, face: Small) {
        self.card(card, face);
        self.stale.remove(card);
    }
}

impl Imagined {
    /// Plays on to the next thing that the seat observes, or that must be chosen.
    pub fn replay(&mut self, premise: &Premise, from: Viewpoint) -> Happening {
        if let Some(asking) = self.asking {
            return Happening::Prompt { seat: asking.seat };
        }
        if let Some(wanted) = self.wanted_chance() {
            return wanted;
        }
        if std::mem::take(&mut self.owes_move) {
            return Happening::Move;
        }
        self.machine.follow(from.seat());
        match self.machine.run(&premise.code) {
            Ok(Stop::Message { to, text }) if to.is_none_or(|to| to >> from.seat() & 1 == 1) => {
                Happening::Message(Told(text))
            }
            Ok(Stop::Prompt) => Happening::Prompt {
                seat: self.asking.insert(self.machine.asking(&premise.code)).seat,
            },
            Ok(Stop::End { .. }) => Happening::Over,
            Ok(_) => match (self.wanted_chance(), self.machine.has_moved(&premise.code)) {
                (Some(wanted), has_moved) => {
                    self.owes_move = has_moved;
                    wanted
                }
                (None, true) => {
                    self.machine.moved_cards().for_each(|card| self.moved.add(card));
                    Happening::Move
                }
                (None, false) => Happening::Busy,
            },
            Err(_) => self.wanted_chance().unwrap_or(Happening::Over),
        }
    }

    fn wanted_chance(&self) -> Option<Happening> {
        Some(match self.machine.wanted()? {
            Wanted::Shuffle { of_cards, .. } => Happening::Shuffle { of_cards },
            Wanted::Roll { low, span } => {
                Happening::Roll { low: low.as_small().unwrap_or(0), span }
            }
        })
    }

    /// Whether what has just happened has this digest. It is a message, a move or the seat's own prompt.
    pub fn looks_like(
        &mut self,
        premise: &Premise,
        from: Viewpoint,
        what: Happening,
        digest: u64,
    ) -> bool {
        let mut lookout =
            Lookout { digest: Digest::default(), in_sight: Cards::default(), stale: self.in_sight };
        self.glance(premise, from, what, &mut lookout);
        self.in_sight = lookout.in_sight;
        if lookout.digest.0 == digest {
            self.seen.add_all_but(&self.in_sight, &lookout.stale);
        }
        lookout.digest.0 == digest
    }

    /// The same observation in full.
    pub fn observation(&self, premise: &Premise, from: Viewpoint, what: Happening) -> Observation {
        let mut notes = Notes::default();
        self.glance(premise, from, what, &mut notes);
        notes.finish()
    }

    fn glance(&self, premise: &Premise, from: Viewpoint, what: Happening, eye: &mut impl Eye) {
        let (machine, code) = (&self.machine, &premise.code);
        match what {
            Happening::Message(Told(text)) => {
                machine.glance_at_message(code, from.0, machine.text(text), eye)
            }
            Happening::Move => machine.glance_at_move(code, from.0, eye),
            Happening::Prompt { .. } => machine.glance_at_prompt(code, from.0, eye),
            _ => {}
        }
    }

    /// Whether a card has come into the seat's sight since it was last shuffled.
    #[inline]
    pub fn has_seen(&self, card: u16) -> bool {
        self.seen.holds(card)
    }

    /// Whether it has left its pile since then.
    #[inline]
    pub fn has_moved(&self, card: u16) -> bool {
        self.moved.holds(card)
    }

    /// Those of the move that has just happened, whether the seat has seen them or not.
    pub fn moved_cards(&self) -> impl Iterator<Item = u16> {
        self.machine.moved_cards()
    }

    pub fn is_in_sight(&self, card: u16) -> bool {
        self.in_sight.holds(card)
    }

    /// `offset` is from the roll's lowest number.
    pub fn roll(&mut self, offset: u64) {
        self.machine.give_roll(offset);
    }

    /// Adds the items that wait to be shuffled: each card's place in the deck, each small Number
    /// itself, and a key for anything else.
    pub fn unshuffled(&self, items: &mut Vec<u32>) {
        if let Some(Wanted::Shuffle { list, .. }) = self.machine.wanted() {
            let name =
                |it: Value| it.as_small().map_or_else(|| self.machine.item_key(it), |it| it as u64);
            items.extend(self.machine.items(list).iter().map(|it| name(it) as u32));
        }
    }

    /// `order` has just the items that are [unshuffled](Self::unshuffled).
    pub fn shuffle(&mut self, order: &[u32]) {
        let Some(Wanted::Shuffle { list, of_cards }) = self.machine.wanted() else { return };
        if of_cards {
            for cards in [&mut self.seen, &mut self.moved] {
                order.iter().for_each(|&card| cards.remove(card as Small));
            }
        }
        if !self.machine.items(list).is_wide {
            return self.machine.give_items(list, order.iter().map(|&it| it as Small));
        }
        let mut items = Vec::new();
        self.unshuffled(&mut items);
        let by_item = |items: &[u32]| {
            let mut places: Vec<u32> = (0..items.len() as u32).collect();
            places.sort_by_key(|&place| items[place as usize]);
            places
        };
        let mut places = vec![0; items.len()];
        by_item(order).into_iter().zip(by_item(&items)).for_each(|it| places[it.0 as usize] = it.1);
        self.machine.give_order(list, &places);
    }
}
