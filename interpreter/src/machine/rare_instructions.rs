//! The instructions that are too large or too rare to stand in the main loop.

use pip_analysis::{Card, Rank, Suit};

use super::parts::Registers;
use super::{Machine, Result, grow};
use crate::bytecode::{Bytecode, Op};
use crate::card_set;
use crate::value::Value;

impl Machine {
    #[inline(never)]
    pub(super) fn dispatch(&mut self, code: &Bytecode, registers: Registers, op: &Op) -> Result {
        let before = self.heap.bytes_taken();
        self.carry_out(code, registers, op)?;
        // Garbage is collected between slices, so taking memory must bring the next one nearer.
        self.steps.charge_pass(self.heap.bytes_taken() - before);
        Ok(())
    }

    #[inline(always)]
    fn carry_out(&mut self, code: &Bytecode, mut registers: Registers, op: &Op) -> Result {
        let (to, value) = match *op {
            Op::FindArea { pile, column, rows } => {
                self.steps.charge_pass(rows as usize);
                let owner = (1..rows as usize)
                    .find(|&row| self.field(column, row) == self.get(&registers, pile));
                (pile, owner.map_or(self.get(&registers, pile), Value::count))
            }
            Op::Roll { to, low, high } => {
                (to, self.roll(self.get(&registers, low), self.get(&registers, high))?)
            }
            Op::Equal { to, left, right } => {
                (to, self.equal(self.get(&registers, left), self.get(&registers, right)).into())
            }
            Op::CardsIn { aspect, by_face, inverted, to, list } => {
                let items = self.heap.items(self.get(&registers, list)).bytes();
                self.steps.charge_pass(items.len());
                let cards = aspect.among(items, by_face);
                (to, Value::set(if inverted { card_set::ALL ^ cards } else { cards }))
            }
            Op::CopyList { to, list } => (to, self.heap.copy_list(self.get(&registers, list))),
            Op::NewList { to, wide } => (to, self.heap.new_list(wide)),
            Op::ConstantList { to, index } => {
                (to, self.heap.new_list_of(code.constant_lists[index as usize].iter().copied()))
            }
            Op::Ranks { to, first, last } => {
                let ranks = Rank(self.get(&registers, first).as_byte())
                    .through(Rank(self.get(&registers, last).as_byte()));
                (to, self.heap.new_list_of(ranks.map(|rank| rank.0)))
            }
            Op::Card { to, rank, suit } => (
                to,
                Card::new(
                    Rank(self.get(&registers, rank).as_byte()),
                    Suit(self.get(&registers, suit).as_byte()),
                )
                .0
                .into(),
            ),
            Op::Cards { to, ranks, suits } => {
                (to, self.cards(self.get(&registers, ranks), self.get(&registers, suits))?)
            }
            Op::Format { to, template, values } => {
                (to, self.format(&code.templates[template as usize], &registers, values)?)
            }
            Op::TextSize { to, text } => {
                (to, Value::count(self.text_size(self.get(&registers, text))))
            }
            Op::Character { to, text, index } => {
                (to, self.character(self.get(&registers, text), self.get(&registers, index))?)
            }
            Op::FixCount { count, source } => (
                count,
                Value::count(
                    self.fix_count(self.get(&registers, count), self.get(&registers, source))?,
                ),
            ),
            _ => return self.change(&registers, op),
        };
        registers.set(to, value);
        Ok(())
    }

    /// The instructions without a result.
    #[inline(always)]
    fn change(&mut self, registers: &Registers, op: &Op) -> Result {
        match *op {
            Op::Reserve { slots } => grow(&mut self.slots, slots as usize)?,
            Op::Fill { column, rows, from } => {
                let value = self.get(registers, from);
                self.slots[column as usize..][..rows as usize].fill(value);
            }
            Op::FillWithLists { column, rows, wide } => {
                self.slots[column as usize..][..rows as usize]
                    .fill_with(|| self.heap.new_list(wide));
            }
            Op::SetItem { list, index, from } => self.set_item(
                self.get(registers, list),
                self.get(registers, index),
                self.get(registers, from),
            )?,
            Op::Extend { list, more } => {
                self.extend(self.get(registers, list), self.get(registers, more))?
            }
            Op::RotateTo { list, item, item_type } => {
                self.rotate_to(self.get(registers, list), self.get(registers, item), item_type)?
            }
            Op::Rotate { list } => self.rotate(self.get(registers, list), 1),
            Op::Shuffle { list } => self.shuffle(self.get(registers, list)),
            Op::Order { pile, by } => {
                self.order(self.get(registers, pile), self.get(registers, by))
            }
            Op::DealCards { onto_top, cards, source, destination } => {
                self.deal_cards(
                    self.get(registers, cards),
                    self.route(registers, source, destination, onto_top),
                )?;
            }
            Op::MoveCard { onto_top, place, source, destination } => {
                self.move_card(
                    self.get(registers, place).as_count() - 1,
                    self.route(registers, source, destination, onto_top),
                )?;
            }
            Op::Refill { pile } => self.refill(self.get(registers, pile)),
            Op::Restock { pile, reserve, leaving } => self.restock(
                self.get(registers, pile),
                self.get(registers, reserve),
                self.get(registers, leaving),
            )?,
            Op::OfferItems { list, by_place } => {
                self.offer_items(self.get(registers, list), by_place)
            }
            Op::OfferNumbers { low, high } => {
                self.offer_numbers(self.get(registers, low), self.get(registers, high))?
            }
            _ => unreachable!("{op:?} is carried out in the main loop"),
        }
        Ok(())
    }
}
