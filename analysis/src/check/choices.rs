//! `ask ... for` and `roll`, whose target may be a new name.

use pip_syntax::ast;
use pip_syntax::{SyntaxKind, Token};

use super::Checker;
use crate::program::{Among, Choose, ExprId, ExprKind, StmtKind, SymbolId, SymbolKind};
use crate::{Item, Type};

struct Target {
    expr: ExprId,
    /// What it takes. For a new name, nothing is known yet.
    ty: Type,
    declares: Option<SymbolId>,
}

impl<'a> Checker<'a> {
    pub(super) fn roll(&mut self, roll: ast::Roll<'a>) -> StmtKind {
        let target = self.target_or_new_name(roll.target());
        let (low, high) = (self.bound(roll.low()), self.bound(roll.high()));
        self.give(&target, Type::Number, "`roll` gives");
        StmtKind::Roll { target: target.expr, declares: target.declares, low, high }
    }

    pub(super) fn choose(&mut self, choose: ast::Choose<'a>) -> StmtKind {
        let player = self.asked_player(choose.player());
        let question = self.expect(choose.question(), Type::String, &"the question is a text");
        let target = self.target_or_new_name(choose.target());
        let among = match (choose.sequence(), choose.taking()) {
            (ast::Sequence::Numbers { low, high }, _) => {
                let (low, high) = (self.bound(low), self.bound(high));
                self.give(&target, Type::Number, "the answer is");
                Among::Numbers { low, high }
            }
            (ast::Sequence::List { list, .. }, _) if choose.is_free() => {
                let examples = self.expect(
                    list,
                    Type::List(Item::String),
                    &"`like` gives a list of texts as examples",
                );
                self.give(&target, Type::String, "the answer is");
                Among::Examples(examples)
            }
            (ast::Sequence::List { list, .. }, None) => {
                let (list, ty) = self.offered(list, &target, target.ty.list());
                self.give(&target, ty.element(), "the answer is");
                Among::Items(list)
            }
            (ast::Sequence::List { list, .. }, Some(taking)) => self.sets(list, taking, &target),
        };
        let otherwise = choose.otherwise().map(|block| self.block(Some(block)));
        let Target { expr: target, declares, .. } = target;
        StmtKind::Choose(Choose { player, question, target, declares, among, otherwise }.into())
    }

    fn sets(
        &mut self,
        list: Option<ast::Expr<'a>>,
        taking: ast::Taking<'a>,
        target: &Target,
    ) -> Among {
        let (list, ty) = self.offered(list, target, Some(target.ty).filter(|ty| ty.is_list()));
        let mut count =
            |written| self.expect(written, Type::Number, &"`taking` says how many are chosen");
        let (fewest, most) = (count(taking.fewest()), taking.most().map(|it| count(Some(it))));
        if matches!(self.program[target.expr].kind, ExprKind::Name(_)) || target.ty == Type::Unknown
        {
            self.give(target, ty, "with `taking`, the answer is");
        } else {
            let help = "choose into a new name, and then give this its value";
            self.mismatch_with_help(
                target.expr,
                &"with `taking`, the answer goes to a plain variable",
                help,
            );
        }
        let condition = taking.condition().map(|it| self.condition(it.test(), "where"));
        Among::Sets { list, fewest, most, condition }
    }

    /// The list to pick from, and its type if it is one.
    fn offered(
        &mut self,
        list: Option<ast::Expr<'a>>,
        target: &Target,
        hint: Option<Type>,
    ) -> (ExprId, Type) {
        let in_error = target.declares.is_none().then_some(Type::Unknown);
        let list = self.expr(list, hint.or(in_error));
        if !self.ty(list).is_list() {
            self.mismatch(list, hint.unwrap_or(Type::CARDS), &"the player picks from a list");
            return (list, Type::Unknown);
        }
        (list, self.ty(list))
    }

    fn target_or_new_name(&mut self, written: Option<ast::Expr<'a>>) -> Target {
        let name = if let Some(ast::Expr::NameRef(name)) = written { name.token() } else { None };
        let is_new = |name: &Token| {
            name.kind() == SyntaxKind::Ident
                && SyntaxKind::reserved(name.text(), self.extensions).is_none()
                && self.names.lookup(name.text()).is_none()
        };
        let Some(name) = name.filter(is_new) else {
            let (expr, ty) = self.target(written);
            return Target { expr, ty, declares: None };
        };
        let symbol = self.new_symbol(Some(name), SymbolKind::Let, Type::Unknown);
        self.declare_local(symbol);
        self.note_let(symbol);
        self.names.initializing = Some(symbol);
        let expr = self.add(ExprKind::Name(symbol), Type::Unknown, name.range());
        Target { expr, ty: Type::Unknown, declares: Some(symbol) }
    }

    /// `given` is what the target is going to get, and `says` starts the sentence that says so.
    fn give(&mut self, target: &Target, given: Type, says: &str) {
        if let Some(symbol) = target.declares {
            self.names.initializing = None;
            self.program.symbols[symbol.index()].ty = given;
            self.program.exprs[target.expr.index()].ty = given;
        } else if !target.ty.fits(given) {
            let given = given.with_article();
            let help = format!("use a variable that holds {given}, or a new name");
            self.mismatch_with_help(target.expr, &format_args!("{says} {given}"), help);
        }
    }
}
