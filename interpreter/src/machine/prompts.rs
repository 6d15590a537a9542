//! Gathering a prompt's options, and taking its answer.

use pip_analysis::Type;
use pip_analysis::program::Arithmetic;

use super::parts::Offer;
use super::{Machine, Result};
use crate::bytecode::{Bytecode, Op, slots};
use crate::failure::{Failure, Limit};
use crate::limits::{MAX_NUMBER_OPTIONS, MAX_PROMPT_BYTES};
use crate::sight::Spot;
use crate::value::Value;
use crate::{Choice, Prompt, PromptKind};

impl Machine {
    #[inline(always)]
    pub(super) fn offer(&mut self, answer: Value, shown: Value) {
        self.offers.push(Offer { answer, shown });
    }

    pub(super) fn offer_items(&mut self, list: Value, by_place: bool) {
        self.offered_list = list;
        while let Some(item) = self.heap.items(list).get(self.offers.len()) {
            self.offer(if by_place { Value::count(self.offers.len() + 1) } else { item }, item);
        }
    }

    pub(super) fn offer_numbers(&mut self, low: Value, high: Value) -> Result {
        let span = self.span(low, high).filter(|&span| span <= MAX_NUMBER_OPTIONS);
        for offset in 0..span.ok_or(Failure::Limit(Limit::NumberOptions))? {
            let number = self.arithmetic(Arithmetic::Add, low, Value::count(offset as usize))?;
            self.offer(number, number);
        }
        Ok(())
    }

    pub(super) fn check_prompt(&mut self, kind: PromptKind, shown: Type, player: Value) -> Result {
        if self.offers.is_empty() {
            return Err(Failure::NoOptions { kind, seat: player.as_item() });
        }
        // Sets have been measured as they were offered.
        if shown != Type::Card && !shown.is_list() {
            let bytes = self.offers.iter().map(|offer| self.unbounded_bytes(offer.shown, shown));
            self.check_prompt_bytes(bytes.fold(0, usize::saturating_add))?;
        }
        // A deal by choice takes no steps, yet can prompt for a long time.
        self.steps.charge(self.offers.len());
        Ok(())
    }

    pub(super) fn check_prompt_bytes(&self, bytes: usize) -> Result {
        if bytes > MAX_PROMPT_BYTES { Err(Failure::Limit(Limit::PromptBytes)) } else { Ok(()) }
    }

    pub(crate) fn option_count(&self) -> usize {
        self.offers.len()
    }

    /// The prompt that the machine has stopped at.
    pub(crate) fn prompt(&self, code: &Bytecode) -> Prompt {
        let Op::Prompt { kind, shown, player, question, .. } = code.instructions[self.address].op
        else {
            unreachable!("the machine has not stopped at a prompt")
        };
        let seat = self.register(player).as_count();
        let choice = |place: usize, item: Value| match shown.element() {
            Type::Card if self.is_hidden_from(item.as_item(), seat) => Choice::Hidden(place + 1),
            Type::Card => Choice::Card(self.deck.face(item.as_card()).clone()),
            Type::Area => Choice::Area {
                name: self.show(item, Type::Area),
                index: self.area_index(code, item.as_count() as u32),
            },
            ty => Choice::Text(self.show(item, ty)),
        };
        let list = if kind == PromptKind::Play {
            self.field(slots::HAND, seat)
        } else {
            self.offered_list
        };
        let items = shown.is_list().then(|| self.heap.items(list).iter().enumerate());
        // What no set holds is not on offer, and may be of any size.
        let mut is_offered =
            vec![false; if shown.is_list() { self.heap.items(list).len() } else { 0 }];
        let places = |offer: &Offer| self.heap.items(offer.shown).iter().map(Value::as_count);
        self.offers
            .iter()
            .filter(|_| shown.is_list())
            .flat_map(places)
            .for_each(|it| is_offered[it] = true);
        let items: Vec<(usize, Choice)> = (items.into_iter().flatten())
            .filter(|it| is_offered[it.0])
            .map(|(place, item)| (place, choice(place, item)))
            .collect();
        let member = |place: usize| {
            let index = items.partition_point(|it| it.0 < place);
            (index, items[index].1.clone())
        };
        let option = |(place, offer): (usize, &Offer)| match kind {
            _ if shown.is_list() => Choice::Set(places(offer).map(member).collect()),
            PromptKind::Play => choice(offer.answer.as_count() - 1, offer.shown),
            _ => choice(place, offer.shown),
        };
        let options: Vec<Choice> = self.offers.iter().enumerate().map(option).collect();
        let items: Vec<Choice> = items.into_iter().map(|it| it.1).collect();
        let has_hidden = options.iter().chain(&items).any(|it| matches!(it, Choice::Hidden(_)));
        Prompt {
            seat: seat + 1,
            kind,
            question: matches!(kind, PromptKind::Choose | PromptKind::Write)
                .then(|| self.text(self.register(question)).into()),
            options,
            items,
            hidden_in: has_hidden.then(|| self.spot(code, list)).filter(|it| *it != Spot::OffTable),
        }
    }

    /// Picks `option`, from 0, at the prompt that the machine has stopped at.
    pub(crate) fn answer(&mut self, code: &Bytecode, option: usize) {
        let answer = self.take_offer(option);
        self.go_on_with(code, answer);
    }

    /// The same, in a playout.
    pub(crate) fn answer_and_count(&mut self, code: &Bytecode, option: usize) {
        if self.asking(code).kind == PromptKind::Ask {
            self.note_ask(code, self.address, option);
        }
        self.answer(code, option);
    }

    pub(crate) fn answer_with_text(&mut self, code: &Bytecode, text: &str) {
        self.withdraw_offers();
        let answer = self.heap.new_text(text);
        self.go_on_with(code, answer);
    }

    fn go_on_with(&mut self, code: &Bytecode, answer: Value) {
        if let Op::Prompt { to, .. } = code.instructions[self.address].op {
            self.stack[self.base + to as usize] = answer;
            self.address += 1;
        }
    }

    pub(super) fn take_offer(&mut self, option: usize) -> Value {
        let answer = self.offers[option].answer;
        self.withdraw_offers();
        answer
    }

    pub(super) fn withdraw_offers(&mut self) {
        self.offers.clear();
        self.offered_list = Value::UNDEFINED;
        if !self.offered_sets.is_empty() {
            self.offered_sets.clear();
            self.offered_bytes = 0;
        }
    }
}
