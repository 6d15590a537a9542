//! Expressions: the dispatch, literals, names and strings.

use pip_syntax::ast::{self, AstNode, TextPart};
use pip_syntax::{SyntaxKind, Token, quote};

use super::{Checker, listed};
use crate::program::{ExprId, ExprKind, SymbolKind};
use crate::{Code, Diagnostic, Item, MAX_DIGITS, TextRange, Type, builtins, with_stack};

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
            ast::Expr::Comprehension(it) => with_stack(|| self.comprehension(it, hint)),
            ast::Expr::Call(it) => with_stack(|| self.function_call(it, hint)),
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
                (self.rank_written(text, range)?, Type::Rank)
            }
            SyntaxKind::Digits => (self.number(token)?, Type::Number),
            SyntaxKind::Percent => {
                let message = "`%` means every rank or every suit, but only beside `~`";
                let help = "write `%~H` for all hearts, `2..A` for all ranks or `[C; H; S; D]` for all suits";
                self.error(Code::MisplacedWildcard, range, message, help);
                return None;
            }
            _ => self.word_value(text, range)?,
        };
        Some(self.add(kind, ty, range))
    }

    fn rank_written(&mut self, word: &str, range: TextRange) -> Option<ExprKind> {
        let deck = &self.program.deck;
        let rank = deck.rank_written(word);
        if rank.is_none() && !self.deck_is_in_doubt {
            let help = match word {
                _ if deck.has_own_ranks => {
                    format!(
                        "this game's ranks are {}",
                        first_few(deck.ranks().iter().map(|it| &*it.word))
                    )
                }
                "1" | "14" => "write `A` for the Ace".into(),
                "11" => "write `J` for the Jack".into(),
                "12" => "write `Q` for the Queen".into(),
                "13" => "write `K` for the King".into(),
                _ => "the ranks are 2 to 10, then `J`, `Q`, `K` and `A`".into(),
            };
            let message =
                format!("a Rank is needed here, and no card has the rank {}", quote(word));
            self.error(Code::InvalidRank, range, message, help);
        }
        rank.map(ExprKind::Rank)
    }

    fn suit_written(&mut self, word: &str, range: TextRange) -> Option<ExprKind> {
        let suit = self.program.deck.suit_written(word);
        if suit.is_none() && !self.deck_is_in_doubt {
            let suits = first_few(self.program.deck.suits().iter().map(|it| &*it.word));
            let message = format!("this game has no suit {}", quote(word));
            self.error(Code::NoSuchCard, range, message, format!("its suits are {suits}"));
        }
        suit.map(ExprKind::Suit)
    }

    /// The value of a keyword such as `True`, `K` or `players`.
    fn word_value(&mut self, word: &str, range: TextRange) -> Option<(ExprKind, Type)> {
        let ty = type_of_word(word)?;
        let kind = match ty {
            Type::Boolean => ExprKind::Boolean(word == "True"),
            Type::Rank => self.rank_written(word, range)?,
            Type::Suit => self.suit_written(word, range)?,
            Type::PLAYERS => ExprKind::Players,
            Type::CARDS => ExprKind::Every,
            _ => ExprKind::Teams,
        };
        Some((kind, ty))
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
        let builtin = match name.kind() {
            SyntaxKind::Ident if self.names.lookup(name.text()).is_some() => None,
            SyntaxKind::Ident => {
                self.builtin_value(name).or_else(|| self.value_in_wrong_case(name, hint))
            }
            _ => self.word_value(name.text(), name.range()),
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
        let is_literal = kind != SymbolKind::Area && type_of_word(name.text()).is_some();
        let kind = match kind {
            SymbolKind::Rank(rank) => ExprKind::Rank(rank),
            SymbolKind::Suit(suit) => ExprKind::Suit(suit),
            _ => ExprKind::Name(symbol),
        };
        Some(self.add(kind, if is_literal { Type::Unknown } else { ty }, name.range()))
    }

    fn builtin_value(&self, name: Token) -> Option<(ExprKind, Type)> {
        let ty = builtins::value(name.text()).filter(|_| self.extensions)?.ty;
        let none = ExprKind::Suit(self.program.deck.no_suit());
        Some((if ty.is_list() { ExprKind::BuiltinList } else { none }, ty))
    }

    /// What an undeclared `true` or `Players` was meant to be.
    fn value_in_wrong_case(&mut self, name: Token, hint: Option<Type>) -> Option<(ExprKind, Type)> {
        let text = name.text();
        let right = SyntaxKind::keyword_in_any_case(text)?.spelling();
        let ty = type_of_word(right)?;
        if right != text {
            let deck = &self.program.deck;
            // A lone `c` or `a` is more likely a card or an Area that has gone out of scope.
            let unlikely = text.len() == 1
                && (hint.map(Type::element) != Some(ty)
                    || deck.rank_written(right).is_none() && deck.suit_written(right).is_none());
            if unlikely || self.unread_words.contains(text) {
                return None;
            }
            self.report(Diagnostic::keyword_case(name.range(), text, right));
        }
        self.word_value(right, name.range())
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
        if !ty.has_text() && !self.extensions {
            let help = match ty {
                Type::Area => {
                    "show its `->name`, or one of its cards such as `->cards->top`; or add `Using extensions.` after the heading"
                }
                _ => {
                    "show its `->size`, show each item with `for`, or add `Using extensions.` after the heading"
                }
            };
            self.mismatch_with_help(value, &"braces in a text show a single value", help);
        } else if ty != Type::Unknown && matches!(written, ast::Expr::Path(_)) {
            let help = "name the value with `let`, and put that name between the braces";
            self.beyond_manual(written.range(), "`->` inside a text", help);
        }
        value
    }
}

fn type_of_word(word: &str) -> Option<Type> {
    Some(match word {
        "True" | "False" => Type::Boolean,
        "players" => Type::PLAYERS,
        "teams" => Type::List(Item::Team),
        "standard" => Type::CARDS,
        "J" | "Q" | "K" | "A" => Type::Rank,
        "C" | "H" | "S" | "D" => Type::Suit,
        _ => return None,
    })
}

fn first_few<'w>(words: impl ExactSizeIterator<Item = &'w str>) -> String {
    const MOST: usize = 16;
    let more = (words.len() > MOST).then_some("...");
    listed(words.take(MOST).chain(more))
}
