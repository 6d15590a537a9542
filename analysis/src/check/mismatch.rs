//! `type-mismatch`: says what was wanted and what was found, and how to get from one to the other.

use std::fmt::Display;

use pip_syntax::{ast, quote};

use super::Checker;
use crate::program::{ExprId, ExprKind};
use crate::{Code, Diagnostic, Fix, Item, Type};

/// The first half of a mismatch's message, such as "`deal` moves cards to a pile".
pub(super) type Demand<'d> = &'d dyn Display;

impl<'a> Checker<'a> {
    /// Checks an expression that must have the type `wanted`.
    pub(super) fn expect(
        &mut self,
        expr: Option<ast::Expr<'a>>,
        wanted: Type,
        demand: Demand,
    ) -> ExprId {
        let expr = self.expr(expr, Some(wanted));
        self.require(expr, wanted, demand);
        expr
    }

    /// Checks an expression that must have one of several types, of which `typical` is one.
    pub(super) fn expect_any(
        &mut self,
        expr: Option<ast::Expr<'a>>,
        fits: impl Fn(Type) -> bool,
        typical: Type,
        demand: Demand,
    ) -> ExprId {
        let expr = self.expr(expr, None);
        self.program.exprs[expr.index()].wanted = Some(typical);
        if !fits(self.ty(expr)) {
            self.mismatch(expr, typical, demand);
        }
        expr
    }

    /// Returns whether `expr` fits.
    pub(super) fn require(&mut self, expr: ExprId, wanted: Type, demand: Demand) -> bool {
        self.program.exprs[expr.index()].wanted = Some(wanted);
        let fits = self.ty(expr).fits(wanted);
        if !fits {
            self.mismatch(expr, wanted, demand);
        }
        fits
    }

    pub(super) fn mismatch(&mut self, expr: ExprId, wanted: Type, demand: Demand) {
        let Some(mut diagnostic) = self.mismatch_diagnostic(expr, demand) else { return };
        if let Some((advice, converted)) = self.conversion(expr, wanted) {
            diagnostic.help = format!("{advice}: {}", quote(&converted));
            diagnostic.fix = Some(Fix::change_to(diagnostic.range, &converted));
        } else {
            diagnostic.help = general_advice(self.ty(expr), wanted);
        }
        self.report(diagnostic);
    }

    pub(super) fn mismatch_with_help(
        &mut self,
        expr: ExprId,
        demand: Demand,
        help: impl Into<String>,
    ) {
        if let Some(diagnostic) = self.mismatch_diagnostic(expr, demand) {
            self.report(Diagnostic { help: help.into(), ..diagnostic });
        }
    }

    /// `None` if `expr` is already in error.
    fn mismatch_diagnostic(&self, expr: ExprId, demand: Demand) -> Option<Diagnostic> {
        let found = Some(self.ty(expr)).filter(|&ty| ty != Type::Unknown)?.with_article();
        let message = format!("{demand}, but {} is {found}", self.quoted(expr));
        Some(
            Diagnostic::new(Code::TypeMismatch, self.range(expr), message, "")
                .with_label(format!("this is {found}")),
        )
    }

    /// How to get a `wanted` out of `expr`, where there is an obvious way: in words, and as code.
    pub(super) fn conversion(&self, expr: ExprId, wanted: Type) -> Option<(&'static str, String)> {
        let (found, text) = (self.ty(expr), &self.text[self.range(expr)]);
        let is_path = matches!(
            self.program[expr].kind,
            ExprKind::Name(_)
                | ExprKind::Players
                | ExprKind::Teams
                | ExprKind::Every
                | ExprKind::BuiltinList
                | ExprKind::Property(..)
        );
        let operand = if is_path { text.to_owned() } else { format!("({text})") };
        let property = |advice, name: &str| (advice, format!("{operand}->{name}"));
        Some(match (found, wanted) {
            (Type::Player, Type::CARDS) => property("use the player's hand", "hand"),
            (Type::Player, Type::Team) => property("use the player's team", "team"),
            (Type::Team, Type::CARDS) => property("use the team's stash", "stash"),
            (Type::Team, Type::Player) => property("pick one of its members", "players->first"),
            (Type::Team, Type::List(Item::Player)) => property("use its members", "players"),
            (Type::Player | Type::Team, Type::Number) => property("use the score", "score"),
            (Type::Area, Type::CARDS) => property("use the cards in it", "cards"),
            (Type::Area, Type::Card) => property("pick one of its cards", "cards->top"),
            (Type::Area, Type::Number) => property("count its cards", "cards->size"),
            (Type::Area, Type::String) => property("use its label", "name"),
            (Type::Card, Type::Rank) => property("use the card's rank", "rank"),
            (Type::Card, Type::Suit) => property("use the card's suit", "suit"),
            (Type::CARDS, Type::Card) => property("pick one of the cards", "top"),
            (Type::CARDS, Type::Player) => {
                ("name the player alone", text.strip_suffix("->hand")?.into())
            }
            (Type::List(item), _) if item.ty() == wanted => property("pick one of them", "first"),
            (Type::List(_), Type::Number) => property("count its items", "size"),
            (Type::List(_), Type::Boolean) => {
                property("test whether it holds anything", "size > 0")
            }
            (Type::Rank, Type::Number) if self.extensions => {
                property("use the rank's value", "value")
            }
            (Type::Number, Type::Boolean) if is_path => ("compare it", format!("{text} > 0")),
            (_, Type::List(item)) if item.ty() == found && !is_path => {
                ("make a list of it", format!("[{text}]"))
            }
            (_, Type::Boolean) if found.is_reference() && is_path => {
                ("compare it, or test whether it has a value", format!("defined {text}"))
            }
            (_, Type::String)
                if (found.has_text() || self.extensions)
                    && is_path
                    && !text.contains(['(', '[', '#']) =>
            {
                ("put it in a text", format!("\"{{{text}}}\""))
            }
            _ => return None,
        })
    }
}

fn general_advice(found: Type, wanted: Type) -> String {
    match (found, wanted, example(wanted)) {
        (Type::Rank, Type::Number, _) => {
            "a Rank is not a Number, but with `Using extensions.` its `->value` is one".into()
        }
        (Type::Number, Type::Rank, _) => {
            "keep ranks in a `Rank` variable: only a written number from 2 to 10 can stand for one"
                .into()
        }
        (_, _, Some(example)) => format!("put {} here, such as `{example}`", wanted.with_article()),
        (_, _, None) => format!("put {} here", wanted.with_article()),
    }
}

fn example(ty: Type) -> Option<&'static str> {
    Some(match ty {
        Type::Number => "3",
        Type::Boolean => "score > 0",
        Type::String => "\"Hello\"",
        Type::Rank => "K",
        Type::Suit => "H",
        Type::Card => "Q~S",
        Type::Player => "players->first",
        Type::Team => "teams->first",
        Type::List(Item::Card) => "p->hand",
        Type::List(Item::Rank) => "2..10",
        Type::List(Item::Suit) => "[H; D]",
        Type::List(Item::Player) => "players",
        Type::List(Item::Team) => "teams",
        Type::List(Item::Number) => "[c->rank->value for c in p->hand]",
        _ => return None,
    })
}
