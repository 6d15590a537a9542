//! Blocks, assignments, branches and prompts.

use pip_analysis::program::{
    Arithmetic, AskOption, Block, Branch, ExprId, ExprKind, StmtId, StmtKind, SymbolId,
};
use pip_analysis::{TextRange, Type};

use super::Compiler;
use super::emitter::Label;
use super::expressions::arithmetic;
use crate::PromptKind;
use crate::bytecode::{self, LandmarkKind, Op, Party, Register, Slot, far};

/// What can be assigned to, with its parts already evaluated.
#[derive(Clone, Copy)]
pub(super) enum Place {
    Local(Register),
    Slot(Slot),
    Field { object: Register, column: Slot },
    Item { list: Register, index: Register },
}

impl Compiler<'_> {
    pub(super) fn block(&mut self, block: &Block) {
        let owner = self.code.last_landmark;
        self.temporarily(|compiler| {
            for &statement in block {
                let range = compiler.program[statement].range;
                compiler.code.step(range);
                // A label does nothing, and a `skip` lands just past it.
                if !matches!(compiler.program[statement].kind, StmtKind::Label(_)) {
                    compiler.code.landmark(LandmarkKind::Statement, range);
                }
                compiler.mark_statement(statement);
                if let StmtKind::Let { symbol, value } = compiler.program[statement].kind {
                    let register = compiler.local(symbol);
                    compiler.store(value, register);
                    compiler.mark_live(symbol);
                } else {
                    if let Some(symbol) = compiler.program[statement].kind.new_target() {
                        let register = compiler.local(symbol);
                        compiler.starting_value(compiler.program[symbol].ty, register);
                        compiler.mark_live(symbol);
                    }
                    compiler.temporarily(|compiler| compiler.statement(statement));
                }
            }
        });
        self.code.last_landmark = owner;
    }

    fn statement(&mut self, statement: StmtId) {
        let program = self.program;
        let op = match program[statement].kind {
            StmtKind::Block(ref block) => return self.block(block),
            StmtKind::Let { .. } => unreachable!("its register is the block's to take"),
            StmtKind::Assign { target, operator: None, value } => {
                return self.assign(target, value);
            }
            StmtKind::Assign { target, operator: Some(operator), value } => {
                return self.update(target, operator, value);
            }
            StmtKind::Invoke { action, ref arguments } => {
                let unused = self.code.register();
                return self.call(action, arguments, unused, program[statement].range);
            }
            StmtKind::If(ref branches) => return self.branches(branches),
            StmtKind::Loop { kind, ref body } => return self.loop_statement(kind, body),
            StmtKind::Ask { player, ref options } => return self.ask(player, options),
            StmtKind::Choose(ref choose) => return self.choose(choose),
            StmtKind::Roll { target, low, high, .. } => {
                let place = self.existing_place(target);
                let (low, high, to) = (self.operand(low), self.operand(high), self.code.register());
                self.code.emit(Op::Roll { to, low, high });
                return self.write(place, to, program[target].range);
            }
            StmtKind::Deal { amount, chooser, source, destination, onto_top } => {
                return self.deal(amount, chooser, [source, destination], onto_top);
            }
            StmtKind::Play { play, onto_top } => return self.play(play, onto_top),
            StmtKind::Restock { pile, reserve, leaving } => {
                return self.restock(pile, reserve, leaving);
            }
            StmtKind::Order { pile, ordering } => return self.order(pile, ordering),
            StmtKind::Label(symbol) => {
                let label = self.label_of(symbol);
                return self.code.bind(label);
            }
            StmtKind::Rotate(list) => Op::Rotate { list: self.pile(list) },
            StmtKind::Shuffle(list) => {
                let of_cards = matches!(program[list].ty, Type::CARDS | Type::Area);
                Op::Shuffle { of_cards, list: self.pile(list) }
            }
            StmtKind::Reverse(list) => Op::Reverse { list: self.pile(list) },
            StmtKind::Sort { list, item, key } => return self.sort(list, item, key),
            StmtKind::Sight { shows, cards, audience } => {
                let cards = if program[cards].ty == Type::Card {
                    self.as_list(cards)
                } else {
                    self.pile(cards)
                };
                Op::Sight { shows, cards, audience: self.party(audience) }
            }
            StmtKind::Message { recipient, text } => return self.message(recipient, text),
            StmtKind::Winner(winner) => Op::Winner(self.party(winner)),
            StmtKind::Skip(symbol) => Op::Jump { target: self.label_of(symbol) },
            StmtKind::Break => Op::Jump { target: self.loops[self.loops.len() - 1].on_break },
            StmtKind::Continue => Op::Jump { target: self.loops[self.loops.len() - 1].on_continue },
            StmtKind::Return(Some(value)) => Op::Return { from: self.operand(value) },
            StmtKind::Return(None) => Op::Return { from: self.exit(program[statement].range) },
            StmtKind::Error => unreachable!("a checked program has no errors"),
        };
        self.code.emit(op);
    }

    /// What an Action returns. Only from `main` is that read, to tell how the game ended.
    pub(super) fn exit(&self, range: TextRange) -> Register {
        let place = self.code.out.exit_at(range);
        let is_exit = self.code.out.exits.get(place).is_some_and(|it| it.range == range);
        if is_exit { far::SMALL + place as Register } else { 0 }
    }

    fn label_of(&mut self, symbol: SymbolId) -> Label {
        *self.labels.entry(symbol).or_insert_with(|| self.code.label())
    }

    pub(super) fn party(&mut self, expr: ExprId) -> Party {
        let party = match self.program[expr].ty {
            Type::Player => Party::Player,
            Type::Team => Party::Team,
            Type::PLAYERS => Party::Players,
            _ => Party::Teams,
        };
        party(self.operand(expr))
    }

    fn assign(&mut self, target: ExprId, value: ExprId) {
        if self.try_append(target, value) {
            return;
        }
        if let ExprKind::Name(symbol) = self.program[target].kind
            && let Some(&local) = self.locals.get(&symbol)
        {
            return self.store(value, local);
        }
        let (value, place) = (self.operand(value), self.place(target));
        self.write(place, value, self.program[target].range);
    }

    fn update(&mut self, target: ExprId, operator: Arithmetic, value: ExprId) {
        let (right, place) = (self.right_operand(operator, value), self.place(target));
        let (range, to) = (self.program[target].range, self.code.register());
        let read = match place {
            Place::Local(local) => {
                return self.code.emit(arithmetic(operator, local, local, right));
            }
            Place::Slot(slot) => Op::Load { to, slot },
            Place::Field { object, column } => Op::Field { to, object, column },
            Place::Item { list, index } => Op::Item { to, list, index },
        };
        self.code.emit_for(range, read);
        self.code.emit(arithmetic(operator, to, to, right));
        self.write(place, to, range);
    }

    fn place(&mut self, target: ExprId) -> Place {
        match self.program[target].kind {
            ExprKind::Name(symbol) => match self.locals.get(&symbol) {
                Some(&local) => Place::Local(local),
                None => Place::Slot(self.layout.place(symbol)),
            },
            ExprKind::Property(owner, property) => match self.fixed_slot(owner, property) {
                Some(slot) => Place::Slot(slot),
                None => {
                    let column = self.layout.column(self.program[owner].ty, property);
                    Place::Field { object: self.operand(owner), column }
                }
            },
            ExprKind::Index(list, index) => {
                Place::Item { list: self.operand(list), index: self.operand(index) }
            }
            _ => unreachable!("the checker lets nothing else be assigned to"),
        }
    }

    /// For a target that comes before its value: an index out of range fails here, not at the write.
    pub(super) fn existing_place(&mut self, target: ExprId) -> Place {
        let place = self.place(target);
        if let Place::Item { list, index } = place {
            let to = self.code.register();
            self.code.emit_for(self.program[target].range, Op::Item { to, list, index });
        }
        place
    }

    pub(super) fn write(&mut self, place: Place, from: Register, range: TextRange) {
        let op = match place {
            Place::Local(to) => Op::Move { to, from },
            Place::Slot(slot) => Op::Store { slot, from },
            Place::Field { object, column } => Op::SetField { object, column, from },
            Place::Item { list, index } => Op::SetItem { list, index, from },
        };
        self.code.emit_for(range, op);
    }

    fn branches(&mut self, branches: &[Branch]) {
        let (statement, done) = (self.code.statement, self.code.label());
        for (place, branch) in branches.iter().enumerate() {
            let otherwise = self.code.label();
            self.code.statement = statement;
            if let Some(condition) = branch.condition {
                let test = self.program[condition].range;
                self.mark_stop(if place == 0 {
                    test.cover_offset(statement.start())
                } else {
                    test
                });
                self.jump_when(condition, false, otherwise);
            }
            self.block(&branch.body);
            if place + 1 < branches.len() {
                self.code.jump(done);
            }
            self.code.bind(otherwise);
        }
        self.code.bind(done);
    }

    /// Puts the options offered so far to `player`, and returns the register of the answer.
    pub(super) fn prompt(
        &mut self,
        kind: PromptKind,
        shown: Type,
        player: Register,
        question: Register,
    ) -> Register {
        let to = self.code.register();
        self.code.emit(Op::Prompt { kind, shown, to, player, question });
        to
    }

    fn ask(&mut self, player: ExprId, options: &[AskOption]) {
        let player = self.operand(player);
        for (number, option) in (0..).zip(options) {
            let ruled_out = self.code.label();
            // The test comes first, so that it can guard what the text reads.
            if let Some(condition) = option.condition {
                self.jump_when(condition, false, ruled_out);
            }
            self.temporarily(|compiler| {
                let (shown, answer) =
                    (compiler.option_text(option.text, options.len()), compiler.small(number));
                compiler.code.emit(Op::Offer { answer, shown });
            });
            self.code.bind(ruled_out);
        }
        let (program, prompt) = (self.program, self.code.here());
        let noted = |it: &AskOption| bytecode::AskOption { range: program[it.text].range, prompt };
        self.code.out.options.extend(options.iter().map(noted));
        let (answer, done) =
            (self.prompt(PromptKind::Ask, Type::String, player, 0), self.code.label());
        for (number, option) in (0..).zip(options) {
            let target = self.code.label();
            self.code.emit(Op::JumpIfIs { outcome: false, left: answer, right: number, target });
            let ask = self.code.last_landmark;
            self.code.landmark(LandmarkKind::Option, self.program[option.text].range);
            self.block(&option.body);
            self.code.last_landmark = ask;
            self.code.jump(done);
            self.code.bind(target);
        }
        self.code.bind(done);
    }
}
