//! The statements that move cards.

use pip_analysis::program::{Amount, ExprId, Play, SymbolId};
use pip_analysis::{Property, TextRange, Type};

use super::Compiler;
use super::emitter::Label;
use crate::PromptKind;
use crate::bytecode::{Op, Register, When, slots};

/// The registers of a search through a hand for cards that a Rule allows.
pub(super) struct Search {
    next: Label,
    place: Register,
    player: Register,
    card: Register,
    area: Register,
}

impl Compiler<'_> {
    /// A list, or the cards of an Area.
    pub(super) fn pile(&mut self, pile: ExprId) -> Register {
        if self.program[pile].ty != Type::Area {
            return self.operand(pile);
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
        let count = match amount {
            Amount::All => self.small(i32::MAX),
            Amount::Count(count) => self.copy(count),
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
        self.code.emit(Op::JumpIfSmall { when: When::EQUAL, left: count, right: 0, target: done });
        self.code.emit(Op::OfferItems { list: source, by_place: true });
        let place = self.prompt(PromptKind::Deal, Type::Card, player, 0);
        self.code.emit(Op::MoveCard { onto_top, place, source, destination });
        self.code.emit(Op::AddSmall { to: count, left: count, right: -1 });
        self.code.jump(next);
        self.code.bind(done);
        self.code.emit(Op::Refill { pile: source });
    }

    pub(super) fn play(&mut self, play: Play, onto_top: bool) {
        let searched = self.code.label();
        let Search { next, place, player, card, area } =
            self.next_valid_card(play, searched, self.code.statement);
        self.code.emit(Op::Offer { answer: place, shown: card });
        self.code.jump(next);
        self.code.bind(searched);
        let place = self.prompt(PromptKind::Play, Type::Card, player, 0);
        self.code.emit(Op::AreaCards { to: area, area, column: self.layout.area_cards });
        self.code.emit(Op::PlayCard { onto_top, place, player, destination: area });
    }

    /// Falls through at a valid card, and goes to `none_left` at the hand's end.
    pub(super) fn next_valid_card(
        &mut self,
        play: Play,
        none_left: Label,
        range: TextRange,
    ) -> Search {
        let (hand, place, allowed) = (self.code.register(), self.small(0), self.code.register());
        // A Rule cannot assign to its parameters, so they stay in place from card to card.
        let (player, card, area) =
            (self.copy(play.player), self.code.register(), self.copy(play.destination));
        if self.program[play.destination].ty != Type::Area {
            let (column, rows) = (self.layout.area_cards, self.layout.area_rows);
            self.code.emit(Op::FindArea { pile: area, column, rows });
        }
        self.code.emit(Op::Field { to: hand, object: player, column: slots::HAND });
        let next = self.code.label_here();
        self.code.emit(Op::Next { to: card, list: hand, when_done: none_left });
        self.code.emit_for(
            range,
            Op::Call { to: allowed, routine: self.layout.place(play.rule), frame: player },
        );
        self.jump_on(allowed, false, next);
        Search { next, place, player, card, area }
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
