//! Names for a prompt's options that hold from one game to another, wherever the options stand.

use pip_analysis::Type;

use super::Machine;
use crate::PromptKind;
use crate::bytecode::{Bytecode, Op, slots};
use crate::observation::{scramble, text_key};
use crate::value::{Small, Tag, Value};

/// A prompt that the machine has stopped at.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Asking {
    /// From 0.
    pub(crate) seat: usize,
    pub(crate) kind: PromptKind,
    shown: Type,
}

impl Machine {
    #[inline(always)]
    pub(crate) fn asking(&self, code: &Bytecode) -> Asking {
        let Op::Prompt { kind, shown, player, .. } = code.instructions[self.address].op else {
            unreachable!("the machine has not stopped at a prompt")
        };
        Asking { seat: self.register(player).as_count(), kind, shown }
    }

    /// Visits an option, or each item of one that is a set, with its place from 0.
    #[inline(always)]
    pub(super) fn each_item_of(
        &self,
        option: usize,
        kind: PromptKind,
        shown: Type,
        mut visit: impl FnMut(usize, Value),
    ) {
        let offer = self.offers[option];
        if shown.is_list() {
            let places = self.heap.items(offer.shown).iter().map(Value::as_count);
            places.zip(self.heap.items(offer.answer).iter()).for_each(|it| visit(it.0, it.1));
        } else if kind == PromptKind::Play {
            visit(offer.answer.as_count() - 1, offer.shown);
        } else {
            visit(option, offer.shown);
        }
    }

    /// The sum of its items' keys.
    #[inline(always)]
    pub(crate) fn option_key(&self, asking: Asking, option: usize) -> u64 {
        if asking.kind == PromptKind::Ask {
            return self.item_key(self.offers[option].answer);
        }
        let mut key = 0_u64;
        self.each_item_of(option, asking.kind, asking.shown, |place, item| {
            key = key.wrapping_add(match asking.shown.element() {
                Type::Card if self.is_hidden_from(item.as_item(), asking.seat) => {
                    scramble(!(place as u64))
                }
                Type::Card => self.card_key(item.as_item()),
                _ => self.item_key(item),
            });
        });
        key
    }

    #[inline(always)]
    pub(crate) fn card_key(&self, card: Small) -> u64 {
        scramble(self.card_sets.face(card).into())
    }

    #[inline(always)]
    pub(crate) fn item_key(&self, item: Value) -> u64 {
        match item.as_small() {
            Some(small) => scramble(small as u64),
            None => self.heap_item_key(item),
        }
    }

    fn heap_item_key(&self, item: Value) -> u64 {
        match item.tag() {
            Some(Tag::Text) => text_key(self.text(item)),
            _ => text_key(&self.show(item, Type::Number)),
        }
    }

    /// Of an option that is a String or a player's name.
    pub(crate) fn option_text(&self, asking: Asking, option: usize) -> Option<&str> {
        let shown = self.offers[option].shown;
        match asking.shown {
            Type::String => Some(self.text(shown)),
            Type::Player => Some(self.text(self.field(slots::NAME, shown.as_count()))),
            _ => None,
        }
    }

    /// The cards of an option that the one who is asked can see.
    #[inline(always)]
    pub(crate) fn each_option_card(
        &self,
        asking: Asking,
        option: usize,
        mut visit: impl FnMut(Small),
    ) {
        if asking.shown.element() == Type::Card {
            self.each_item_of(option, asking.kind, asking.shown, |_, item| {
                if !self.is_hidden_from(item.as_item(), asking.seat) {
                    visit(item.as_item());
                }
            });
        }
    }

    /// The cards that lie open where a `play` prompt's card will go.
    #[inline(always)]
    pub(crate) fn cards_played_onto(&self, code: &Bytecode) -> Option<&[Small]> {
        let Op::PlayCard { area, column, .. } = code.instructions[self.address + 1].op else {
            return None;
        };
        let row = self.register(area).as_small()?;
        let declared = code.areas_at(row as u32).filter(|it| it.face_up)?;
        let cards = self.heap.items(self.field(column, row as usize)).smalls();
        Some(if declared.spread_out { cards } else { &cards[cards.len().saturating_sub(1)..] })
    }
}
