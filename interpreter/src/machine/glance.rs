//! What one seat observes, fed to an [`Eye`] without building a view.
//!
//! Bots replay games by the thousand, so this is `sight.rs` and `prompts.rs` over again, for speed.
//! Nothing may reach an eye that those do not show: a test holds the two together.

use pip_analysis::Type;

use super::Machine;
use super::labeled_values::LONGEST;
use super::sight::{Lie, MOST_SHOWN};
use crate::PromptKind;
use crate::bytecode::{Bytecode, Label, Op, slots};
use crate::value::{Small, Value};

pub(crate) trait Eye {
    /// A size, a place or a kind.
    fn mark(&mut self, word: u64);
    fn number(&mut self, number: i64);
    fn text(&mut self, text: &str);
    /// A card that is only named, by what it has in common with its copies.
    fn face(&mut self, face: Small);
    /// A card in sight. Which copy it is cannot be seen.
    fn card(&mut self, _card: Small, face: Small) {
        self.face(face);
    }
    /// One that is seen to move.
    fn moving_card(&mut self, card: Small, face: Small) {
        self.card(card, face);
    }
}

/// Who looks, and what is worth looking at in this game.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Vantage {
    /// From 0.
    pub(crate) seat: usize,
    names_change: bool,
    cards_have_labels: bool,
}

impl Vantage {
    pub(crate) fn new(code: &Bytecode, seat: usize) -> Self {
        let names = code.area_names..code.area_cards;
        let writes_name = |op: &Op| match *op {
            Op::SetField { column, .. } => column == slots::NAME || column == code.area_names,
            Op::Store { slot, .. } => names.contains(&slot),
            _ => false,
        };
        let named_at_start =
            code.areas.iter().filter(|it| it.group.is_none() && it.owner.is_none());
        let writes = code.instructions.iter().filter(|it| writes_name(&it.op)).count();
        Self {
            seat,
            names_change: writes > 1 + named_at_start.count(),
            cards_have_labels: code.labels.iter().any(|it| it.owner == Some(Type::Card)),
        }
    }
}

const MESSAGE: u64 = 1 << 40;
const MOVE: u64 = 2 << 40;
const PROMPT: u64 = 3 << 40;
const BACK: u64 = 4 << 40;

impl Machine {
    pub(crate) fn glance_at_message(
        &self,
        code: &Bytecode,
        from: Vantage,
        text: &str,
        eye: &mut impl Eye,
    ) {
        eye.mark(MESSAGE);
        eye.text(text);
        self.glance_at_table(code, from, eye);
    }

    pub(crate) fn glance_at_move(&self, code: &Bytecode, from: Vantage, eye: &mut impl Eye) {
        eye.mark(MOVE | self.moved.count as u64);
        for pile in [self.moved.source, self.moved.destination] {
            eye.mark(self.holding_slot(code, pile).map_or(BACK, u64::from));
        }
        for card in self.seen_moving(code, Some(from.seat + 1)) {
            eye.moving_card(card, self.card_sets.face(card));
        }
        self.glance_at_table(code, from, eye);
    }

    /// For the seat that is asked.
    pub(crate) fn glance_at_prompt(&self, code: &Bytecode, from: Vantage, eye: &mut impl Eye) {
        let Op::Prompt { kind, shown, question, .. } = code.instructions[self.address].op else {
            unreachable!("the machine has not stopped at a prompt")
        };
        eye.mark(PROMPT | kind as u64);
        if matches!(kind, PromptKind::Choose | PromptKind::Write) {
            eye.text(self.text(self.register(question)));
        }
        for option in 0..self.offers.len() {
            eye.mark(PROMPT);
            self.each_item_of(option, kind, shown, |place, item| match shown.element() {
                Type::Card if self.is_hidden_from(item.as_item(), from.seat) => {
                    eye.mark(BACK | place as u64)
                }
                Type::Card => eye.face(self.card_sets.face(item.as_item())),
                Type::Area => eye.mark(item.as_count() as u64),
                Type::String => eye.text(self.text(item)),
                Type::Number if let Some(number) = item.as_small() => eye.number(number),
                ty => eye.text(&self.show(item, ty)),
            });
        }
        self.glance_at_table(code, from, eye);
    }

    fn glance_at_table(&self, code: &Bytecode, from: Vantage, eye: &mut impl Eye) {
        let has_labels = !code.labels.is_empty();
        for row in 0..self.setup.seats.len() {
            let is_own = row == from.seat;
            self.glance_at_number(self.field(slots::SCORE, row), eye);
            self.glance_at_pile(code, from, self.field(slots::HAND, row), Lie::hand(is_own), eye);
            self.glance_at_stash(from, self.field(slots::STASH, row), eye);
            if has_labels {
                self.glance_at_labels(
                    code,
                    Some((Type::Player, row)),
                    |it| is_own || !it.face_down,
                    eye,
                );
            }
            if from.names_change {
                eye.text(self.text(self.field(slots::NAME, row)));
            }
        }
        for row in 0..self.setup.teams {
            let is_own = row == from.seat % self.setup.teams;
            self.glance_at_number(self.field(slots::TEAM_SCORE, row), eye);
            self.glance_at_stash(from, self.field(slots::TEAM_STASH, row), eye);
            self.glance_at_labels(code, Some((Type::Team, row)), |it| is_own || !it.face_down, eye);
        }
        self.area_piles(code).for_each(|(declared, row, cards)| {
            self.glance_at_pile(code, from, cards, Lie::area(declared), eye);
            if has_labels {
                self.glance_at_labels(code, Some((Type::Area, row as usize)), |_| true, eye);
            }
        });
        if from.names_change {
            self.areas(code).for_each(|area| eye.text(area.name));
        }
        self.glance_at_labels(code, None, |_| true, eye);
        if !self.overrulings.is_empty() {
            for card in self.shown_off_table(code, Some(from.seat + 1)) {
                eye.card(card, self.card_sets.face(card));
            }
        }
    }

    #[inline(always)]
    fn glance_at_pile(
        &self,
        code: &Bytecode,
        from: Vantage,
        pile: Value,
        lie: Lie,
        eye: &mut impl Eye,
    ) {
        let cards = self.heap.items(pile).smalls();
        eye.mark(cards.len() as u64);
        let upper = |count: usize| cards[cards.len().saturating_sub(count)..].iter().rev();
        if self.overrulings.is_empty() && !from.cards_have_labels {
            return upper(lie.faces).for_each(|&card| eye.card(card, self.card_sets.face(card)));
        }
        for (depth, &card) in (1..).zip(upper(MOST_SHOWN)) {
            let lies_open = depth <= lie.faces;
            let is_seen = self.sees(Some(from.seat + 1), self.overruling(card), lies_open);
            if is_seen != lies_open {
                eye.mark(BACK | depth as u64);
            }
            if is_seen {
                eye.card(card, self.card_sets.face(card));
            }
            if from.cards_have_labels && (is_seen || depth <= lie.backs) {
                let owner = Some((Type::Card, card.into()));
                self.glance_at_labels(code, owner, |it| is_seen || it.face_up, eye);
            }
        }
    }

    #[inline(always)]
    fn glance_at_stash(&self, from: Vantage, pile: Value, eye: &mut impl Eye) {
        let cards = self.heap.items(pile).smalls();
        eye.mark(cards.len() as u64);
        if !self.overrulings.is_empty() {
            let is_seen =
                |&&card: &&Small| self.sees(Some(from.seat + 1), self.overruling(card), false);
            let seen = cards.iter().rev().take(MOST_SHOWN).filter(is_seen);
            seen.for_each(|&card| eye.card(card, self.card_sets.face(card)));
        }
    }

    #[inline(always)]
    fn glance_at_labels(
        &self,
        code: &Bytecode,
        owner: Option<(Type, usize)>,
        is_seen: impl Fn(&Label) -> bool,
        eye: &mut impl Eye,
    ) {
        for label in code.labels.iter().filter(|it| it.owner == owner.map(|it| it.0) && is_seen(it))
        {
            let value = self.slot(label.slot + owner.map_or(0, |it| it.1 as u32));
            let cut = |text: &str| text.floor_char_boundary(LONGEST);
            match label.ty {
                _ if value == Value::UNDEFINED => eye.mark(BACK),
                Type::Number if let Some(number) = value.as_small() => eye.number(number),
                Type::Boolean => eye.mark(value.as_count() as u64),
                Type::String => eye.text(&self.text(value)[..cut(self.text(value))]),
                Type::Suit => eye.text(&self.deck.suit(value.as_suit()).name),
                ty => match self.on_table(value, ty) {
                    Some(text) => eye.text(&text[..cut(&text)]),
                    None => eye.mark(BACK),
                },
            }
        }
    }

    #[inline(always)]
    fn glance_at_number(&self, number: Value, eye: &mut impl Eye) {
        match number.as_small() {
            Some(number) => eye.number(number),
            None => eye.text(&self.show(number, Type::Number)),
        }
    }
}
