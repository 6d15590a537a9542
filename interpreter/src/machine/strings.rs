//! Strings, and values as text.

use std::fmt::Write;

use pip_analysis::{Item, Type};

use super::parts::Registers;
use super::{Machine, Result, lists};
use crate::bytecode::{Piece, Register, slots};
use crate::failure::{Failure, Limit};
use crate::limits::MAX_TEXT_BYTES;
use crate::value::Value;

impl Machine {
    pub(crate) fn text(&self, text: Value) -> &str {
        self.heap.text(text)
    }

    /// Joins `pieces`, whose values are in the registers from `values` on.
    pub(super) fn format(
        &mut self,
        pieces: &[Piece],
        registers: &Registers,
        mut values: Register,
    ) -> Result<Value> {
        let mut text = std::mem::take(&mut self.scratch);
        text.clear();
        let start = matches!(pieces.first(), Some(Piece::Value(Type::String)))
            .then(|| self.get(registers, values))
            .filter(|&start| self.heap.can_extend(start));
        let start_bytes = start.map_or(0, |start| self.text(start).len());
        values += Register::from(start.is_some());
        for piece in &pieces[usize::from(start.is_some())..] {
            match *piece {
                Piece::Characters(ref characters) => text.push_str(characters),
                Piece::Value(ty) => {
                    self.write(&mut text, self.get(registers, values), ty);
                    values += 1;
                }
            }
            if start_bytes + text.len() > MAX_TEXT_BYTES {
                return Err(Failure::Limit(Limit::TextBytes));
            }
        }
        let value = match start {
            Some(start) => self.heap.extend_text(start, &text),
            None => self.heap.new_text(&text),
        };
        self.scratch = text;
        Ok(value)
    }

    /// As it would interpolate.
    pub(crate) fn show(&self, value: Value, ty: Type) -> String {
        let mut text = String::new();
        self.write(&mut text, value, ty);
        text
    }

    /// About how much of a value's text is names, Strings or big Numbers, without writing it.
    pub(super) fn unbounded_bytes(&self, value: Value, ty: Type) -> usize {
        let name = |seat| self.text(self.field(slots::NAME, seat)).len();
        match ty {
            Type::String => self.text(value).len(),
            Type::Number if value.as_small().is_none() => {
                self.heap.big(value).bits() as usize * 3 / 10
            }
            Type::Player => name(value.as_count()),
            Type::Team => self.setup.members(value.as_count()).map(name).sum(),
            Type::Area => self.area_name(value).len(),
            Type::Rank => self.deck.rank(value.as_rank()).name.len(),
            Type::Suit => self.deck.suit(value.as_suit()).name.len(),
            _ => 0,
        }
    }

    fn write(&self, text: &mut String, value: Value, ty: Type) {
        let name = |seat| self.text(self.field(slots::NAME, seat));
        match ty {
            Type::Number if let Some(small) = value.as_small() => _ = write!(text, "{small}"),
            Type::Number => _ = write!(text, "{}", self.heap.big(value)),
            Type::Boolean => text.push_str(if value == Value::ZERO { "False" } else { "True" }),
            Type::String => text.push_str(self.text(value)),
            Type::Rank => text.push_str(&self.deck.rank(value.as_rank()).name),
            Type::Suit => text.push_str(&self.deck.suit(value.as_suit()).name),
            Type::Card => {
                let [rank, suit] =
                    [slots::RANK, self.suits].map(|it| self.field(it, value.as_count()));
                text.extend(self.deck.reading(rank.as_rank(), suit.as_suit()));
            }
            Type::Player => text.extend(["Player (", name(value.as_count()), ")"]),
            Type::Team => {
                let mut separator = "Team (";
                for seat in self.setup.members(value.as_count()) {
                    // Past the limit the caller gives up, so the rest need not be copied.
                    if text.len() <= MAX_TEXT_BYTES {
                        text.extend([std::mem::replace(&mut separator, ", "), name(seat)]);
                    }
                }
                text.push(')');
            }
            Type::Area => text.push_str(self.area_name(value)),
            Type::List(item) => self.write_list(text, value, item, MAX_TEXT_BYTES),
            Type::Unknown => unreachable!("a checked program has no errors"),
        }
    }

    /// "a, b and c". It stops once the text is longer than `most` bytes.
    pub(super) fn write_list(&self, text: &mut String, list: Value, item: Item, most: usize) {
        let items = self.heap.items(list);
        if items.len() == 0 {
            text.push_str("nothing");
        }
        for (place, value) in items.iter().enumerate() {
            if text.len() > most {
                break;
            }
            text.push_str(match place {
                0 => "",
                _ if place + 1 == items.len() => " and ",
                _ => ", ",
            });
            match item {
                Item::Player => text.push_str(self.text(self.field(slots::NAME, value.as_count()))),
                _ => self.write(text, value, item.ty()),
            }
        }
    }

    /// A Rule's nameless Area has its name in row 0.
    fn area_name(&self, area: Value) -> &str {
        self.text(self.field(self.area_names, area.as_small().unwrap_or(0) as usize))
    }

    pub(super) fn text_size(&mut self, text: Value) -> usize {
        self.steps.charge_pass(self.heap.text(text).len());
        self.text(text).chars().count()
    }

    pub(super) fn character(&mut self, text: Value, index: Value) -> Result<Value> {
        let place = lists::place(index, self.text_size(text))?;
        let character = self.text(text).chars().nth(place).unwrap_or_default();
        Ok(self.heap.new_text(character.encode_utf8(&mut [0; 4])))
    }
}
