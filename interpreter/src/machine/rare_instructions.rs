//! The instructions that are too large or too rare to stand in the main loop.

use super::areas::place_in_group;
use super::parts::Registers;
use super::{Machine, Result, grow, lists};
use crate::bytecode::{Bytecode, Op, Query};
use crate::value::{Small, Value};

impl Machine {
    #[inline(never)]
    pub(super) fn dispatch(&mut self, code: &Bytecode, registers: Registers, op: &Op) -> Result {
        let before = self.heap.bytes_taken();
        self.carry_out(code, registers, op)?;
        self.steps.charge_memory(self.heap.bytes_taken() - before);
        Ok(())
    }

    #[inline(always)]
    fn carry_out(&mut self, code: &Bytecode, mut registers: Registers, op: &Op) -> Result {
        macro_rules! get {
            ($register:expr) => {
                self.get(&registers, $register)
            };
        }
        let (to, value) = match *op {
            Op::Undefine { to } => (to, Value::UNDEFINED),
            Op::FindArea { pile, column, rows } => {
                self.steps.charge_pass(rows as usize);
                let owner = (1..rows as usize).find(|&row| self.field(column, row) == get!(pile));
                (pile, owner.map_or(get!(pile), Value::count))
            }
            Op::Group { to, index, owner } => {
                (to, self.group(&code.areas[index as usize], get!(owner)))
            }
            Op::Member { to, first, index, count } => (
                to,
                Value::count(get!(first).as_count() + lists::place(get!(index), count.into())?),
            ),
            Op::Owners { to, owner } => (to, self.owners(code, owner)),
            Op::Query { query, to, of } => (to, self.query(code, query, get!(of))?),
            Op::Roll { to, low, high } => (to, self.roll(get!(low), get!(high))?),
            Op::Equal { copies, to, left, right } => {
                (to, self.equal(get!(left), get!(right), copies).into())
            }
            Op::CardsIn { aspect, by_face, inverted, to, list } => {
                let items = self.heap.items(get!(list)).smalls();
                self.steps.charge_pass(items.len());
                let cards = self.card_sets.among(aspect, items, by_face);
                (to, Value::set(if inverted { self.card_sets.all ^ cards } else { cards }))
            }
            Op::ConstantList { to, index } => {
                (to, self.heap.new_list_of(code.constant_lists[index as usize].iter().copied()))
            }
            Op::Ranks { to, first, last } => {
                let ranks = get!(first).as_rank().through(get!(last).as_rank());
                (to, self.heap.new_list_of(ranks.map(|rank| Small::from(rank.0))))
            }
            Op::Card { to, rank, suit } => {
                (to, self.card(get!(rank).as_rank(), get!(suit).as_suit())?)
            }
            Op::Cards { to, ranks, suits } => (to, self.cards(get!(ranks), get!(suits))?),
            Op::Without { copies, to, list, other } => {
                (to, self.without(get!(list), get!(other), copies))
            }
            Op::Unique { copies, to, list } => (to, self.unique(get!(list), copies)),
            Op::Position { copies, to, list, item } => {
                let place = self.place_of(get!(list), get!(item), copies);
                (to, Value::count(place.map_or(0, |place| place + 1)))
            }
            Op::Reduce { reduction, to, list } => (to, self.reduce(reduction, get!(list))?),
            Op::NextChoice { to, state, found } => {
                let choice = self.next_choice(&mut registers, state);
                choice.inspect(|&choice| registers.set(to, choice));
                (found, choice.is_some().into())
            }
            Op::Format { to, template, values } => {
                (to, self.format(&code.templates[template as usize], &registers, values)?)
            }
            Op::TextSize { to, text } => (to, Value::count(self.text_size(get!(text)))),
            Op::Character { to, text, index } => (to, self.character(get!(text), get!(index))?),
            Op::FixCount { count, source } => {
                (count, Value::count(self.fix_count(get!(count), get!(source))?))
            }
            Op::StartRounds { all, state } => (state, self.start_rounds(&registers, state, all)?),
            Op::CountOffers { to } => (to, Value::count(self.offers.len())),
            _ => return self.change(code, registers, op),
        };
        registers.set(to, value);
        Ok(())
    }

    /// The instructions without a result.
    #[inline(always)]
    fn change(&mut self, code: &Bytecode, mut registers: Registers, op: &Op) -> Result {
        macro_rules! get {
            ($register:expr) => {
                self.get(&registers, $register)
            };
        }
        match *op {
            Op::Reserve { slots } => grow(&mut self.slots, slots as usize)?,
            Op::Fill { column, rows, from } => {
                let value = get!(from);
                self.slots[column as usize..][..rows as usize].fill(value);
            }
            Op::FillWithLists { column, rows, wide } => {
                self.slots[column as usize..][..rows as usize]
                    .fill_with(|| self.heap.new_list(wide));
            }
            Op::NameAreas { index } => self.name_areas(&code.areas[index as usize]),
            Op::SetItem { list, index, from } => {
                self.set_item(get!(list), get!(index), get!(from))?
            }
            Op::Extend { list, more } => self.extend(get!(list), get!(more))?,
            Op::Reverse { list } => self.reverse(get!(list)),
            Op::Shuffle { of_cards, list } => self.shuffle(get!(list), of_cards),
            Op::Order { pile, by } => self.order(get!(pile), get!(by)),
            Op::Sort { list, keys } => self.sort(get!(list), get!(keys)),
            Op::StartChoices { state } => self.start_choices(&mut registers, state)?,
            Op::DealCards { onto_top, cards, source, destination } => {
                self.deal_cards(get!(cards), self.route(&registers, source, destination, onto_top))?
            }
            Op::DealRound { onto_top, state, column } => {
                self.deal_round(&mut registers, state, column, onto_top)?
            }
            Op::MoveCard { onto_top, place, source, destination } => {
                let route = self.route(&registers, source, destination, onto_top);
                self.move_card(get!(place).as_count() - 1, route)?;
            }
            Op::Sight { shows, cards, audience } => {
                let (cards, seats) = (get!(cards), self.seats_of(registers.lend(), audience));
                self.overrule(cards, seats, shows)
            }
            Op::Refill { pile } => self.refill(get!(pile)),
            Op::Restock { pile, reserve, leaving } => {
                self.restock(get!(pile), get!(reserve), get!(leaving))?
            }
            Op::OfferItems { list, by_place } => self.offer_items(get!(list), by_place),
            Op::OfferNumbers { low, high } => self.offer_numbers(get!(low), get!(high))?,
            Op::OfferChoice { item, state, set, player } => self.offer_choice(
                [get!(state), get!(state + 3), get!(set)],
                item,
                get!(player).as_count(),
            )?,
            _ => unreachable!("{op:?} is carried out in the main loop"),
        }
        Ok(())
    }

    pub(crate) fn query(&self, code: &Bytecode, query: Query, of: Value) -> Result<Value> {
        Ok(match query {
            Query::Face => self.card_sets.face(of.as_item()).into(),
            Query::Copy => (of.as_item() - self.deck.face(of.as_card()).first.0 + 1).into(),
            Query::IsHidden => (self.overruling(of.as_item()).hidden != 0).into(),
            Query::RankValue => {
                Value::number(self.deck.rank(of.as_rank()).value).unwrap_or(Value::ZERO)
            }
            Query::Next => self.neighbour(of, true)?,
            Query::Previous => self.neighbour(of, false)?,
            Query::IsBot => self.setup.seats[of.as_count()].is_bot.into(),
            Query::AreaNumber | Query::AreaRow | Query::AreaColumn => {
                place_in_group(code, of, query)
            }
        })
    }
}
