//! The instructions that are too large or too rare to stand in the main loop.

use pip_analysis::{Card, Rank, Suit};

use super::execute::Registers;
use super::piles::Route;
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
        self.clock.charge_pass(self.heap.bytes_taken() - before);
        Ok(())
    }

    fn carry_out(&mut self, code: &Bytecode, mut registers: Registers, op: &Op) -> Result {
        let (to, value) = match *op {
            Op::FindArea { pile, column, rows } => {
                self.clock.charge_pass(rows as usize);
                let owner =
                    (1..rows as usize).find(|&row| self.field(column, row) == registers.get(pile));
                (pile, owner.map_or(registers.get(pile), Value::count))
            }
            Op::Roll { to, low, high } => (to, self.roll(registers.get(low), registers.get(high))?),
            Op::Equal { to, left, right } => {
                (to, self.equal(registers.get(left), registers.get(right)).into())
            }
            Op::CardsIn { aspect, by_face, inverted, to, list } => {
                let items = self.heap.items(registers.get(list)).bytes();
                self.clock.charge_pass(items.len());
                let cards = aspect.among(items, by_face);
                (to, Value::set(if inverted { card_set::ALL ^ cards } else { cards }))
            }
            Op::CopyList { to, list } => (to, self.heap.copy_list(registers.get(list))),
            Op::NewList { to, wide } => (to, self.heap.new_list(wide)),
            Op::ConstantList { to, index } => {
                (to, self.heap.new_list_of(code.constant_lists[index as usize].iter().copied()))
            }
            Op::Ranks { to, first, last } => {
                let ranks = Rank(registers.get(first).as_byte())
                    .through(Rank(registers.get(last).as_byte()));
                (to, self.heap.new_list_of(ranks.map(|rank| rank.0)))
            }
            Op::Card { to, rank, suit } => (
                to,
                Card::new(Rank(registers.get(rank).as_byte()), Suit(registers.get(suit).as_byte()))
                    .0
                    .into(),
            ),
            Op::Cards { to, ranks, suits } => {
                (to, self.cards(registers.get(ranks), registers.get(suits))?)
            }
            Op::Format { to, template, values } => {
                (to, self.format(&code.templates[template as usize], &registers, values)?)
            }
            Op::TextSize { to, text } => (to, Value::count(self.text_size(registers.get(text)))),
            Op::Character { to, text, index } => {
                (to, self.character(registers.get(text), registers.get(index))?)
            }
            Op::FixCount { count, source } => {
                (count, Value::count(self.fix_count(registers.get(count), registers.get(source))?))
            }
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
                let value = registers.get(from);
                self.slots[column as usize..][..rows as usize].fill(value);
            }
            Op::FillWithLists { column, rows, wide } => {
                self.slots[column as usize..][..rows as usize]
                    .fill_with(|| self.heap.new_list(wide));
            }
            Op::SetItem { list, index, from } => {
                self.set_item(registers.get(list), registers.get(index), registers.get(from))?
            }
            Op::Extend { list, more } => self.extend(registers.get(list), registers.get(more))?,
            Op::RotateTo { list, item, item_type } => {
                self.rotate_to(registers.get(list), registers.get(item), item_type)?
            }
            Op::Rotate { list } => self.rotate(registers.get(list), 1),
            Op::Shuffle { list } => self.shuffle(registers.get(list)),
            Op::Order { pile, by } => self.order(registers.get(pile), registers.get(by)),
            Op::DealCards { onto_top, cards, source, destination } => {
                self.deal_cards(
                    registers.get(cards),
                    Route::new(registers, source, destination, onto_top),
                )?;
            }
            Op::MoveCard { onto_top, place, source, destination } => {
                self.move_card(
                    registers.get(place).as_count() - 1,
                    Route::new(registers, source, destination, onto_top),
                )?;
            }
            Op::Refill { pile } => self.refill(registers.get(pile)),
            Op::Restock { pile, reserve, leaving } => {
                self.restock(registers.get(pile), registers.get(reserve), registers.get(leaving))?
            }
            Op::OfferItems { list, by_place } => self.offer_items(registers.get(list), by_place),
            Op::OfferNumbers { low, high } => {
                self.offer_numbers(registers.get(low), registers.get(high))?
            }
            _ => unreachable!("{op:?} is carried out in the main loop"),
        }
        Ok(())
    }
}
