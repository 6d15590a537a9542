//! The statements that move cards.

use pip_analysis::program::{Amount, ExprId, Play, SymbolId};
use pip_analysis::{Property, TextRange, Type};

use super::Compiler;
use super::emitter::Label;
use crate::PromptKind;
use crate::bytecode::{Op, Register, far, slots};

/// The registers of a search through a hand for cards that a Rule allows.
struct Search {
    next: Label,
    place: Register,
    card: Register,
}

impl Compiler<'_> {
    /// A list, or the cards of an Area.
    pub(super) fn pile(&mut self, pile: ExprId) -> Register {
        if self.program[pile].ty != Type::Area {
            return self.operand(pile);
        }
        if let Some(slot) = self.fixed_slot(pile, Property::Cards) {
            return far::SLOT | slot;
        }
        let to = self.code.register();
        let op = self.property(pile, Property::Cards, to, None);
        self.code.emit(op);
        to
    }

    pub(super) fn deal(
        &mut self,
        amount: Amount,
        chooser: Option<ExprId>,
        [source, destination]: [ExprId; 2],
        onto_top: bool,
    ) {
        if self.program[destination].ty.is_list() && self.program[destination].ty != Type::CARDS {
            return self.deal_round(amount, [source, destination], onto_top);
        }
        let count = match amount {
            // A deal by choice counts down in the register.
            Amount::Count(count) if chooser.is_some() => self.copy(count),
            Amount::Count(count) => self.operand(count),
            Amount::All => self.small(i32::MAX),
            Amount::Cards(cards) => self.as_list(cards),
        };
        let chooser = chooser.map(|player| self.operand(player));
        let (source, destination) = (self.pile(source), self.pile(destination));
        let Some(player) = chooser else {
            return self.code.emit(match amount {
                Amount::Cards(_) => Op::DealCards { onto_top, cards: count, source, destination },
                _ => Op::Deal { onto_top, count, source, destination },
            });
        };
        self.code.emit(Op::FixCount { count, source });
        let (next, done) = (self.code.label_here(), self.code.label());
        self.code.emit(Op::JumpIfIs { outcome: true, left: count, right: 0, target: done });
        self.code.emit(Op::OfferItems { list: source, by_place: true });
        let place = self.prompt(PromptKind::Deal, Type::Card, player, 0);
        self.code.emit(Op::MoveCard { onto_top, place, source, destination });
        self.code.emit(Op::AddSmall { to: count, left: count, right: -1 });
        self.code.jump(next);
        self.code.bind(done);
        self.code.emit(Op::Refill { pile: source });
    }

    /// Each whole round is a step, for a restock can keep the source from ever running out.
    fn deal_round(&mut self, amount: Amount, [source, destination]: [ExprId; 2], onto_top: bool) {
        let [state, pile, list, cursor] = [(); 4].map(|()| self.code.register());
        match amount {
            Amount::Count(count) => self.store(count, state),
            _ => self.code.emit(Op::Small { to: state, value: i32::MAX }),
        }
        let from = self.pile(source);
        self.code.emit(Op::Move { to: pile, from });
        self.store(destination, list);
        self.code.emit(Op::Small { to: cursor, value: 0 });
        self.code.emit(Op::StartRounds { all: matches!(amount, Amount::All), state });
        let column = match self.program[destination].ty {
            Type::PLAYERS => slots::HAND,
            _ => self.layout.area_cards,
        };
        let (next, done) = (self.code.label_here(), self.code.label());
        self.jump_on(state, false, done);
        self.code.emit(Op::DealRound { onto_top, state, column });
        self.jump_on(cursor, true, next);
        self.code.step(self.code.statement);
        self.code.jump(next);
        self.code.bind(done);
    }

    pub(super) fn play(&mut self, play: Play, onto_top: bool) {
        let parties @ [player, area] = self.player_and_area(play);
        let (place, prompt) = (self.code.register(), self.code.label());
        self.try_sieve(play.rule, parties, place, |code| {
            code.emit(Op::OfferSet { player, set: place, prompt });
        });
        let search = self.next_valid_card(play.rule, parties, prompt, self.code.statement);
        self.code.emit(Op::Offer { answer: search.place, shown: search.card });
        self.code.jump(search.next);
        self.code.bind(prompt);
        let (kind, shown) = (PromptKind::Play, Type::Card);
        self.code.emit(Op::Prompt { kind, shown, to: place, player, question: 0 });
        let column = self.layout.area_cards;
        self.code.emit(Op::PlayCard { onto_top, place, player, area, column });
    }

    /// Goes to `target` if the answer is `outcome`, and on if not.
    pub(super) fn canplay(&mut self, play: Play, outcome: bool, target: Label, range: TextRange) {
        let parties @ [player, _] = self.player_and_area(play);
        let (set, after, is_in_sieve) =
            (self.code.register(), self.code.label(), self.code.fallback.is_some());
        self.try_sieve(play.rule, parties, set, |code| {
            code.emit(Op::JumpIfHolds { outcome, player, set, target });
            if !is_in_sieve {
                code.jump(after);
            }
        });
        // A sieve inside another falls back on the outer one's search.
        if !is_in_sieve {
            self.either_way(outcome, target, |compiler, if_false| {
                compiler.next_valid_card(play.rule, parties, if_false, range);
            });
        }
        self.code.bind(after);
    }

    fn player_and_area(&mut self, play: Play) -> [Register; 2] {
        let player = self.operand(play.player);
        if self.program[play.destination].ty == Type::Area {
            return [player, self.operand(play.destination)];
        }
        let (pile, column) = (self.copy(play.destination), self.layout.area_cards);
        self.code.emit(Op::FindArea { pile, column, rows: self.layout.area_rows });
        [player, pile]
    }

    /// Falls through at a valid card, and goes to `none_left` at the hand's end.
    fn next_valid_card(
        &mut self,
        rule: SymbolId,
        [player, area]: [Register; 2],
        none_left: Label,
        range: TextRange,
    ) -> Search {
        let (hand, place, allowed) = (self.code.register(), self.small(0), self.code.register());
        // A Rule cannot assign to its parameters, so they stay in place from card to card.
        let [frame, card, area_parameter] = [(); 3].map(|()| self.code.register());
        self.code.emit(Op::Move { to: frame, from: player });
        self.code.emit(Op::Move { to: area_parameter, from: area });
        self.code.emit(Op::Field { to: hand, object: player, column: slots::HAND });
        let next = self.code.label_here();
        self.code.emit(Op::Next { to: card, list: hand, when_done: none_left });
        self.code
            .emit_for(range, Op::Call { to: allowed, routine: self.layout.place(rule), frame });
        self.jump_on(allowed, false, next);
        Search { next, place, card }
    }

    pub(super) fn order(&mut self, pile: ExprId, ordering: SymbolId) {
        let (pile, by) = (self.pile(pile), self.code.register());
        self.code.emit(Op::Move { to: by, from: pile });
        self.code.emit(Op::Call { to: by, routine: self.layout.place(ordering), frame: by });
        self.code.emit(Op::Order { pile, by });
    }

    pub(super) fn restock(&mut self, pile: ExprId, reserve: ExprId, leaving: Option<ExprId>) {
        let (pile, reserve) = (self.pile(pile), self.pile(reserve));
        let leaving = match leaving {
            Some(count) => self.operand(count),
            None => self.small(0),
        };
        self.code.emit(Op::Restock { pile, reserve, leaving });
    }
}
