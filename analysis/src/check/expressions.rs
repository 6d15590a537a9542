//! Expressions: the dispatch, literals, names and strings.

use pip_syntax::ast::{self, AstNode, TextPart};
use pip_syntax::{SyntaxKind, Token, quote};

use super::Checker;
use crate::program::{ExprId, ExprKind, SymbolKind};
use crate::{Code, Diagnostic, Item, MAX_DIGITS, Rank, Suit, TextRange, Type, with_stack};

impl<'a> Checker<'a> {
    /// `hint` is the type that the place calls for. It decides what a number literal or a list
    /// literal is; whether the result fits is for the caller to check.
    pub(super) fn expr(&mut self, expr: Option<ast::Expr<'a>>, hint: Option<Type>) -> ExprId {
        let Some(expr) = expr.map(ast::Expr::without_parentheses) else {
            return self.unknown(TextRange::default());
        };
        let range = expr.range();
        let lowered = match expr {
            // The parser has refused it, and each link would cost more than the one before.
            _ if expr.is_too_long() => None,
            ast::Expr::NameRef(it) => it.token().and_then(|name| self.name(name, hint)),
            ast::Expr::Literal(it) => it.token().and_then(|literal| self.literal(literal, hint)),
            ast::Expr::Paren(_) | ast::Expr::Missing(_) => None,
            ast::Expr::Text(it) => Some(self.string(it)),
            ast::Expr::List(it) => with_stack(|| self.list(it, hint)),
            ast::Expr::Filter(it) => with_stack(|| self.filter(it)),
            ast::Expr::Call(it) => with_stack(|| self.function_call(it)),
            ast::Expr::Canplay(it) => with_stack(|| self.canplay(it)),
            ast::Expr::Defined(it) => with_stack(|| Some(self.defined(it))),
            ast::Expr::Prefix(it) => with_stack(|| Some(self.prefix(it))),
            ast::Expr::Chain(it) => with_stack(|| self.chain(it, hint)),
            ast::Expr::Path(it) => with_stack(|| Some(self.path(it))),
        };
        let lowered = lowered.unwrap_or_else(|| self.unknown(range));
        self.program.exprs[lowered.index()].wanted = hint;
        lowered
    }

    fn literal(&mut self, token: Token, hint: Option<Type>) -> Option<ExprId> {
        let (text, range) = (token.text(), token.range());
        let (kind, ty) = match token.kind() {
            SyntaxKind::Digits if hint == Some(Type::Rank) => {
                (self.rank_number(token)?, Type::Rank)
            }
            SyntaxKind::Digits => (self.number(token)?, Type::Number),
            SyntaxKind::Percent => {
                let message = "`%` means every rank or every suit, but only beside `~`";
                let help = "write `%~H` for all hearts, `2..A` for all ranks or `[C; H; S; D]` for all suits";
                self.error(Code::MisplacedWildcard, range, message, help);
                return None;
            }
            _ => word_value(text)?,
        };
        Some(self.add(kind, ty, range))
    }

    fn rank_number(&mut self, digits: Token) -> Option<ExprKind> {
        let rank = Rank::from_digits(digits.text());
        if rank.is_none() {
            let help = match digits.text() {
                "1" | "14" => "write `A` for the Ace",
                "11" => "write `J` for the Jack",
                "12" => "write `Q` for the Queen",
                "13" => "write `K` for the King",
                _ => "the ranks are 2 to 10, then `J`, `Q`, `K` and `A`",
            };
            let message =
                format!("a Rank is needed here, and no card has the rank {}", quote(digits.text()));
            self.error(Code::InvalidRank, digits.range(), message, help);
        }
        rank.map(ExprKind::Rank)
    }

    fn number(&mut self, digits: Token) -> Option<ExprKind> {
        let significant = digits.text().trim_start_matches('0');
        if significant.len() > MAX_DIGITS {
            let message = format!("this Number has more than {MAX_DIGITS} digits");
            self.error(Code::TooComplex, digits.range(), message, "use a smaller one");
            return None;
        }
        Some(
            digits
                .text()
                .parse()
                .map_or_else(|_| ExprKind::BigNumber(significant.into()), ExprKind::Number),
        )
    }

    fn name(&mut self, name: Token, hint: Option<Type>) -> Option<ExprId> {
        let builtin = if name.kind() == SyntaxKind::Ident {
            self.value_in_wrong_case(name, hint)
        } else {
            word_value(name.text())
        };
        if let Some((kind, ty)) = builtin {
            return Some(self.add(kind, ty, name.range()));
        }
        let symbol = self.resolve(name, None)?;
        let (kind, ty) = (self.program[symbol].kind, self.program[symbol].ty);
        if kind.is_routine() {
            self.wrong_kind(name, symbol, "a value is needed here");
            return None;
        }
        // `A` given as a name has been reported there, and may still mean the Ace here.
        let is_literal = kind != SymbolKind::Area && word_value(name.text()).is_some();
        Some(self.add(
            ExprKind::Name(symbol),
            if is_literal { Type::Unknown } else { ty },
            name.range(),
        ))
    }

    /// What an undeclared `true` or `Players` was meant to be.
    fn value_in_wrong_case(&mut self, name: Token, hint: Option<Type>) -> Option<(ExprKind, Type)> {
        let text = name.text();
        if self.names.lookup(text).is_some() {
            return None;
        }
        let right = SyntaxKind::keyword_in_any_case(text)?.spelling();
        let (kind, ty) = word_value(right)?;
        if right != text {
            // A lone `c` or `a` is more likely a card or an Area that has gone out of scope.
            let unlikely = text.len() == 1 && hint.map(Type::element) != Some(ty);
            if unlikely || self.unread_words.contains(text) {
                return None;
            }
            self.report(Diagnostic::keyword_case(name.range(), text, right));
        }
        Some((kind, ty))
    }

    fn string(&mut self, text: ast::Text<'a>) -> ExprId {
        let range = text.range();
        let part = |part| match part {
            TextPart::Characters(plain) => {
                self.add(ExprKind::Characters(plain.into()), Type::String, range)
            }
            TextPart::Interpolation(value) => self.interpolation(value),
        };
        let parts: Box<[ExprId]> = text.parts().map(part).collect();
        match *parts {
            [only] if matches!(self.program[only].kind, ExprKind::Characters(_)) => only,
            _ => self.add(ExprKind::Text(parts), Type::String, range),
        }
    }

    fn interpolation(&mut self, written: ast::Expr<'a>) -> ExprId {
        let value = self.expr(Some(written), None);
        let ty = self.ty(value);
        if !ty.has_text() {
            let help = match ty {
                Type::Area => "show its `->name`, or one of its cards such as `->cards->top`",
                _ => "show its `->size`, or go through it with `for` and show each item",
            };
            self.mismatch_with_help(value, &"braces in a text show a single value", help);
        } else if ty != Type::Unknown && matches!(written, ast::Expr::Path(_)) {
            let help = "name the value with `let`, and put that name between the braces";
            self.beyond_manual(written.range(), "`->` inside a text", help);
        }
        value
    }
}

/// The value of a keyword such as `True`, `K` or `players`.
fn word_value(word: &str) -> Option<(ExprKind, Type)> {
    Some(match word {
        "True" | "False" => (ExprKind::Boolean(word == "True"), Type::Boolean),
        "players" => (ExprKind::Players, Type::List(Item::Player)),
        "teams" => (ExprKind::Teams, Type::List(Item::Team)),
        "standard" => (ExprKind::Every, Type::CARDS),
        "J" | "Q" | "K" | "A" => (ExprKind::Rank(Rank::from_code(word)?), Type::Rank),
        "C" | "H" | "S" | "D" => (ExprKind::Suit(Suit::from_code(word)?), Type::Suit),
        _ => return None,
    })
}
