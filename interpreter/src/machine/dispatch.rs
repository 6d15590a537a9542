//! The instructions that are too large or too rare to stand in the main loop.

use pip_analysis::{Card, Rank, Suit};

use super::{Machine, Result, grow};
use crate::bytecode::{Bytecode, Op};
use crate::value::Value;

impl Machine {
    pub(super) fn dispatch(&mut self, code: &Bytecode, op: &Op) -> Result {
        let before = self.heap.bytes_taken();
        self.carry_out(code, op)?;
        // Garbage is collected between slices, so taking memory must bring the next one nearer.
        self.clock.charge_pass(self.heap.bytes_taken() - before);
        Ok(())
    }

    fn carry_out(&mut self, code: &Bytecode, op: &Op) -> Result {
        let (to, value) = match *op {
            Op::Constant { to, index } => (to, self.constants[index as usize]),
            Op::FindArea { pile, column, rows } => {
                self.clock.charge_pass(rows as usize);
                let owner =
                    (1..rows as usize).find(|&row| self.field(column, row) == self.get(pile));
                (pile, owner.map_or(self.get(pile), Value::count))
            }
            Op::Roll { to, low, high } => (to, self.roll(self.get(low), self.get(high))?),
            Op::Equal { to, left, right } => {
                (to, self.equal(self.get(left), self.get(right)).into())
            }
            Op::Contains { to, list, item } => {
                (to, self.place_of(self.get(list), self.get(item)).is_some().into())
            }
            Op::HasFace { column, to, list, face } => {
                (to, self.has_face(self.get(list), column.into(), self.get(face)).into())
            }
            Op::Item { to, list, index } => (to, self.item(self.get(list), self.get(index))?),
            Op::NewList { to, wide } => (to, self.heap.new_list(wide)),
            Op::ConstantList { to, index } => {
                (to, self.heap.new_list_of(code.constant_lists[index as usize].iter().copied()))
            }
            Op::Ranks { to, first, last } => {
                let ranks = Rank(self.get(first).as_byte()).through(Rank(self.get(last).as_byte()));
                (to, self.heap.new_list_of(ranks.map(|rank| rank.0)))
            }
            Op::Card { to, rank, suit } => (
                to,
                Card::new(Rank(self.get(rank).as_byte()), Suit(self.get(suit).as_byte())).0.into(),
            ),
            Op::Cards { to, ranks, suits } => (to, self.cards(self.get(ranks), self.get(suits))?),
            Op::Format { to, template, values } => {
                (to, self.format(&code.templates[template as usize], values)?)
            }
            Op::TextSize { to, text } => (to, Value::count(self.text_size(self.get(text)))),
            Op::Character { to, text, index } => {
                (to, self.character(self.get(text), self.get(index))?)
            }
            Op::FixCount { count, source } => {
                (count, Value::count(self.fix_count(self.get(count), self.get(source))?))
            }
            _ => return self.change(op),
        };
        self.set(to, value);
        Ok(())
    }

    /// The instructions without a result.
    #[inline(always)]
    fn change(&mut self, op: &Op) -> Result {
        match *op {
            Op::Reserve { slots } => grow(&mut self.slots, slots as usize)?,
            Op::Fill { column, rows, from } => {
                let value = self.get(from);
                self.slots[column as usize..][..rows as usize].fill(value);
            }
            Op::FillWithLists { column, rows, wide } => {
                self.slots[column as usize..][..rows as usize]
                    .fill_with(|| self.heap.new_list(wide));
            }
            Op::SetItem { list, index, from } => {
                self.set_item(self.get(list), self.get(index), self.get(from))?
            }
            Op::Push { list, item } => self.push(self.get(list), self.get(item))?,
            Op::Extend { list, more } => self.extend(self.get(list), self.get(more))?,
            Op::RotateTo { list, item, item_type } => {
                self.rotate_to(self.get(list), self.get(item), item_type)?
            }
            Op::Rotate { list } => self.rotate(self.get(list), 1),
            Op::Shuffle { list } => self.shuffle(self.get(list)),
            Op::Order { pile, by } => self.order(self.get(pile), self.get(by)),
            Op::Deal { onto_top, count, source, destination } => {
                self.deal(self.get(count), self.route(source, destination, onto_top))?;
            }
            Op::DealCards { onto_top, cards, source, destination } => {
                self.deal_cards(self.get(cards), self.route(source, destination, onto_top))?;
            }
            Op::MoveCard { onto_top, place, source, destination } => {
                self.move_card(
                    self.get(place).as_count() - 1,
                    self.route(source, destination, onto_top),
                )?;
            }
            Op::PlayCard { onto_top, place, player, destination } => {
                self.play_card(
                    self.get(place).as_count() - 1,
                    self.get(player),
                    self.get(destination),
                    onto_top,
                )?;
            }
            Op::Refill { pile } => self.refill(self.get(pile)),
            Op::Restock { pile, reserve, leaving } => {
                self.restock(self.get(pile), self.get(reserve), self.get(leaving))?
            }
            Op::OfferItems { list, by_place } => self.offer_items(self.get(list), by_place),
            Op::OfferNumbers { low, high } => self.offer_numbers(self.get(low), self.get(high))?,
            _ => unreachable!("{op:?} is carried out in the main loop"),
        }
        Ok(())
    }
}
