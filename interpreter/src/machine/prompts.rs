//! Gathering a prompt's options, and taking its answer.

use pip_analysis::program::Arithmetic;
use pip_analysis::{Card, Type};

use super::parts::Offer;
use super::{Machine, Result};
use crate::bytecode::{Bytecode, Op};
use crate::failure::{Failure, Limit};
use crate::limits::{MAX_NUMBER_OPTIONS, MAX_PROMPT_BYTES};
use crate::value::Value;
use crate::{Choice, Prompt, PromptKind};

impl Machine {
    #[inline(always)]
    pub(super) fn offer(&mut self, answer: Value, shown: Value) {
        self.offers.push(Offer { answer, shown });
    }

    pub(super) fn offer_items(&mut self, list: Value, by_place: bool) {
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
            return Err(Failure::NoOptions { kind, seat: player.as_byte() });
        }
        let bytes = |offer: &Offer| self.unbounded_bytes(offer.shown, shown) as u64;
        if shown != Type::Card
            && self.offers.iter().map(bytes).sum::<u64>() > MAX_PROMPT_BYTES as u64
        {
            return Err(Failure::Limit(Limit::PromptBytes));
        }
        // A deal by choice takes no steps, yet can prompt for a long time.
        self.steps.charge(self.offers.len());
        Ok(())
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
        let choice = |offer: &Offer| match shown {
            Type::Card => Choice::Card(Card(offer.shown.as_byte())),
            _ => Choice::Text(self.show(offer.shown, shown)),
        };
        Prompt {
            seat: self.register(player).as_count() + 1,
            kind,
            question: (kind == PromptKind::Choose)
                .then(|| self.text(self.register(question)).into()),
            options: self.offers.iter().map(choice).collect(),
        }
    }

    /// Picks `option`, from 0, at the prompt that the machine has stopped at.
    pub(crate) fn answer(&mut self, code: &Bytecode, option: usize) {
        if let Op::Prompt { to, .. } = code.instructions[self.address].op {
            self.stack[self.base + to as usize] = self.take_offer(option);
            self.address += 1;
        }
    }

    pub(super) fn take_offer(&mut self, option: usize) -> Value {
        let answer = self.offers[option].answer;
        self.offers.clear();
        answer
    }
}
