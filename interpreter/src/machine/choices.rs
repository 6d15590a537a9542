//! Choices of several items, for `combinations` and `taking`. Each is made only when it is needed.

use pip_analysis::Type;

use super::parts::Registers;
use super::{Machine, Result};
use crate::bytecode::Register;
use crate::failure::{Failure, Limit};
use crate::limits::MAX_SET_OPTIONS;
use crate::value::Value;

impl Machine {
    pub(super) fn start_choices(&mut self, registers: &mut Registers, state: Register) -> Result {
        let length = self.heap.items(self.get(registers, state)).len();
        for (register, cap) in [(state + 1, length + 1), (state + 2, length)] {
            let count = self.get(registers, register);
            let count = self.card_count(count).map_err(|_| Failure::NegativeChoice(count))?;
            registers.set(register, Value::count(count.min(cap)));
        }
        registers.set(state + 3, Value::UNDEFINED);
        Ok(())
    }

    /// The smallest choices come first, and those of one size in the rising order of their places.
    pub(super) fn next_choice(
        &mut self,
        registers: &mut Registers,
        state: Register,
    ) -> Option<Value> {
        let [list, size, most, mut places] = [0, 1, 2, 3].map(|it| self.get(registers, state + it));
        let (length, mut size) = (self.heap.items(list).len(), size.as_count());
        let is_first = places == Value::UNDEFINED;
        if is_first || !self.move_places_on(places, length) {
            size += usize::from(!is_first);
            if size > most.as_count() {
                return None;
            }
            places = self.heap.new_list(true);
            self.heap.grow(places, |places| (0..size).for_each(|it| places.push(Value::count(it))));
            registers.set(state + 1, Value::count(size));
            registers.set(state + 3, places);
        }
        let choice = self.heap.new_list(self.heap.items(list).is_wide);
        for place in 0..size {
            let item =
                self.heap.items(list).get(self.heap.items(places).values()[place].as_count())?;
            self.heap.grow(choice, |choice| choice.push(item));
        }
        Some(choice)
    }

    /// Returns false if they were the last choice of their size.
    fn move_places_on(&mut self, places: Value, length: usize) -> bool {
        let places = self.heap.items_mut(places);
        let (size, values) = (places.len(), places.values());
        let Some(moving) = (0..size).rfind(|&it| values[it].as_count() < length - size + it) else {
            return false;
        };
        let first = values[moving].as_count() + 1;
        (moving..size).zip(first..).for_each(|(it, place)| places.set(it, Value::count(place)));
        true
    }

    pub(super) fn offer_choice(
        &mut self,
        [list, places, set]: [Value; 3],
        item: Type,
        seat: usize,
    ) -> Result {
        let (mut reading, mut bytes) = (Vec::new(), 0);
        for (place, value) in self.heap.items(places).iter().zip(self.heap.items(set).iter()) {
            match item {
                Type::Card if self.is_hidden_from(value.as_item(), seat) => {
                    reading.extend((!(place.as_count() as u32)).to_be_bytes())
                }
                Type::Card => {
                    reading.extend(u32::from(self.card_sets.face(value.as_item())).to_be_bytes())
                }
                _ => {
                    bytes += self.unbounded_bytes(value, item);
                    self.check_prompt_bytes(bytes)?;
                    reading.extend(self.show(value, item).bytes().chain(*b", "));
                }
            }
        }
        self.steps.charge(reading.len() / 4);
        let size = reading.len();
        if !self.offered_sets.insert(reading.into()) {
            return Ok(());
        }
        self.offered_bytes += size;
        self.check_prompt_bytes(self.offered_bytes)?;
        if self.offers.len() == MAX_SET_OPTIONS {
            return Err(Failure::Limit(Limit::SetOptions));
        }
        let places = self.heap.copy_list(places);
        self.offered_list = list;
        self.offer(set, places);
        Ok(())
    }
}
