//! The statements that move and rearrange cards.

use pip_syntax::ast::{self, AstNode};

use super::Checker;
use crate::Type;
use crate::program::{Amount, ExprId, ExprKind, Play, StmtKind, SymbolKind};

impl<'a> Checker<'a> {
    pub(super) fn pile(&mut self, pile: Option<ast::Expr<'a>>, demand: &str) -> ExprId {
        self.expect_any(pile, |ty| ty == Type::CARDS || ty == Type::Area, Type::CARDS, &demand)
    }

    pub(super) fn rearranged(&mut self, list: Option<ast::Expr<'a>>, demand: &str) -> ExprId {
        self.expect_any(list, |ty| ty.is_list() || ty == Type::Area, Type::CARDS, &demand)
    }

    pub(super) fn deal(&mut self, deal: ast::Deal<'a>) -> StmtKind {
        let amount = if deal.deals_all() { Amount::All } else { self.amount(deal) };
        let chooser = deal.chooser().map(|chooser| {
            self.expect(chooser.player(), Type::Player, &"one player chooses the cards")
        });
        let source = self.pile(deal.source(), "`deal` takes cards from a pile");
        let is_one_by_one = chooser.is_none() && !matches!(amount, Amount::Cards(_));
        let destination = self.destination(deal.destination(), is_one_by_one);
        StmtKind::Deal { amount, chooser, source, destination, onto_top: deal.onto_top() }
    }

    fn destination(&mut self, written: Option<ast::Expr<'a>>, can_go_round: bool) -> ExprId {
        let is_round = |ty| ty == Type::PLAYERS || ty == Type::AREAS;
        let (fits, demand) = (
            |ty| ty == Type::CARDS || ty == Type::Area || is_round(ty),
            "`deal` moves cards to a pile",
        );
        let destination = self.expect_any(written, fits, Type::CARDS, &demand);
        if is_round(self.ty(destination)) && !(self.extensions && can_go_round) {
            let help = match self.extensions {
                true => {
                    "only a number of cards can be dealt round; go through the list with `for`, and deal to each"
                }
                false => {
                    "go through them with `for` and deal to each `->hand`, or add `Using extensions.` after the heading"
                }
            };
            self.mismatch_with_help(destination, &demand, help);
        }
        destination
    }

    /// `show` or `hide`, which is the `word`.
    pub(super) fn sight(
        &mut self,
        word: &str,
        [cards, audience]: [Option<ast::Expr<'a>>; 2],
    ) -> StmtKind {
        let holds_cards = |ty: Type| ty.element() == Type::Card || ty == Type::Area;
        let demand = format_args!("`{word}` works on a card, a list of cards or an Area");
        let cards = self.expect_any(cards, holds_cards, Type::CARDS, &demand);
        let sees = |ty: Type| ty.element() == Type::Player || ty == Type::Team;
        let demand = format_args!("`{word}` needs a player, a team or a list of players");
        let audience = self.expect_any(audience, sees, Type::Player, &demand);
        StmtKind::Sight { shows: word == "show", cards, audience }
    }

    fn amount(&mut self, deal: ast::Deal<'a>) -> Amount {
        let amount = self.expr(deal.amount(), Some(Type::CARDS));
        if self.ty(amount).element() != Type::Card {
            self.require(amount, Type::Number, &"`deal` needs to know how many cards to move");
            return Amount::Count(amount);
        }
        if deal.chooser().is_some() {
            let help = "say how many cards are chosen, or remove `of ... choice`";
            self.mismatch_with_help(amount, &"a player chooses a number of cards", help);
        } else {
            self.require_extensions(self.range(amount), "dealing particular cards");
        }
        Amount::Cards(amount)
    }

    pub(super) fn play(&mut self, play: ast::Play<'a>) -> Option<StmtKind> {
        let parts = self.play_parts([play.rule(), play.player(), play.destination()])?;
        Some(StmtKind::Play { play: parts, onto_top: play.onto_top() })
    }

    pub(super) fn canplay(&mut self, canplay: ast::Canplay<'a>) -> Option<ExprId> {
        let parts = self.play_parts([canplay.rule(), canplay.player(), canplay.destination()])?;
        Some(self.add(ExprKind::Canplay(parts), Type::Boolean, canplay.range()))
    }

    fn play_parts(
        &mut self,
        [rule, player, destination]: [Option<ast::Expr<'a>>; 3],
    ) -> Option<Play> {
        let rule =
            self.routine_named(rule, SymbolKind::Rule, "a Rule must say which cards can be played");
        let player = self.expect(player, Type::Player, &"cards are played by a player");
        let destination = self.pile(destination, "cards are played to a pile");
        Some(Play { rule: rule?, player, destination })
    }

    pub(super) fn restock(&mut self, restock: ast::Restock<'a>) -> StmtKind {
        let pile = self.pile(restock.pile(), "`auto restock` refills a pile");
        let reserve = self.pile(restock.reserve(), "`auto restock` takes cards from a pile");
        let leaving = restock.leaving().map(|count| {
            self.expect(Some(count), Type::Number, &"`leaving` says how many cards stay")
        });
        StmtKind::Restock { pile, reserve, leaving }
    }
}
