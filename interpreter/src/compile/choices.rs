//! `ask ... for`, and choices of several items.

use pip_analysis::program::{Among, Choose, ExprId};

use super::Compiler;
use super::emitter::Label;
use super::statements::Place;
use crate::PromptKind;
use crate::bytecode::{Op, Register, far};

impl Compiler<'_> {
    pub(super) fn choose(&mut self, choose: &Choose) {
        let (program, statement) = (self.program, self.code.statement);
        let (player, question) = (self.operand(choose.player), self.operand(choose.question));
        let (target, place) = (&program[choose.target], self.existing_place(choose.target));
        let mut kind = PromptKind::Choose;
        match choose.among {
            Among::Items(list) | Among::Examples(list) => {
                if let Among::Examples(_) = choose.among {
                    kind = PromptKind::Write;
                }
                let list = self.operand(list);
                self.code.emit(Op::OfferItems { list, by_place: false });
            }
            Among::Numbers { low, high } => {
                let (low, high) = (self.operand(low), self.operand(high));
                self.code.emit(Op::OfferNumbers { low, high });
            }
            Among::Sets { list, fewest, most, condition } => {
                let state = self.start_choices(list, fewest, most);
                self.offer_sets(choose, state, condition, player, place);
            }
        }
        let (no_option, done) = (self.code.label(), self.code.label());
        if choose.otherwise.is_some() {
            let count = self.code.register();
            self.code.emit(Op::CountOffers { to: count });
            self.jump_on(count, false, no_option);
        }
        let answer = self.prompt(kind, target.ty, player, question);
        self.write(place, answer, target.range);
        if let Some(otherwise) = &choose.otherwise {
            self.code.jump(done);
            self.code.bind(no_option);
            self.block(otherwise);
            self.code.bind(done);
            self.code.statement = statement;
        }
    }

    /// The target is each set while its condition is tried, and afterwards what it was before.
    fn offer_sets(
        &mut self,
        choose: &Choose,
        state: Register,
        condition: Option<ExprId>,
        player: Register,
        place: Place,
    ) {
        let target = &self.program[choose.target];
        let (set, before) = (self.code.register(), self.code.register());
        let from = match place {
            Place::Local(local) => local,
            Place::Slot(slot) => far::SLOT | slot,
            _ => unreachable!("the checker lets only a variable take a set"),
        };
        self.code.emit(Op::Move { to: before, from });
        let (next, done) = (self.code.label_here(), self.code.label());
        self.next_choice(state, set, done);
        self.code.step(self.code.statement);
        if let Some(condition) = condition {
            self.write(place, set, target.range);
            self.mark_pause(self.program[condition].range);
            self.jump_when(condition, false, next);
        }
        self.code.emit(Op::OfferChoice { item: target.ty.element(), state, set, player });
        self.code.jump(next);
        self.code.bind(done);
        self.write(place, before, target.range);
    }

    /// Returns the first of the registers that hold the state of a walk through a copy of `list`.
    pub(super) fn start_choices(
        &mut self,
        list: ExprId,
        fewest: ExprId,
        most: Option<ExprId>,
    ) -> Register {
        let [state, low, high, _places] = [(); 4].map(|()| self.code.register());
        let list = self.temporarily(|compiler| compiler.operand(list));
        self.code.emit(Op::CopyList { to: state, list });
        self.store(fewest, low);
        match most {
            Some(most) => self.store(most, high),
            None => self.code.emit(Op::Move { to: high, from: low }),
        }
        self.code.emit(Op::StartChoices { state });
        state
    }

    pub(super) fn next_choice(&mut self, state: Register, to: Register, when_done: Label) {
        let found = self.code.register();
        self.code.emit(Op::NextChoice { to, state, found });
        self.jump_on(found, false, when_done);
    }
}
