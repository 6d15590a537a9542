//! Card expressions, list literals and filters.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{SyntaxKind, Token, quote};

use super::Checker;
use super::mismatch::Demand;
use crate::program::{ExprId, ExprKind, SymbolKind};
use crate::{Code, Deck, Diagnostic, Item, TextRange, Type, with_stack};

/// How far an expression takes its type from its surroundings. Those with less are checked first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Leeway {
    None,
    /// Number literals, not all of which could be ranks.
    Numbers,
    /// Number literals from 2 to 10.
    RanksOrNumbers,
    /// `[]`
    Empty,
}

impl Leeway {
    pub(super) fn of(expr: ast::Expr) -> Self {
        match expr.without_parentheses() {
            ast::Expr::Literal(it) => match it.token().filter(|t| t.kind() == SyntaxKind::Digits) {
                Some(digits) if is_standard_rank(digits.text()) => Self::RanksOrNumbers,
                Some(_) => Self::Numbers,
                None => Self::None,
            },
            ast::Expr::List(it) => {
                with_stack(|| it.items().map(Self::of).min().unwrap_or(Self::Empty))
            }
            ast::Expr::Chain(it)
                if it
                    .operators()
                    .all(|sign| matches!(sign.kind(), SyntaxKind::Plus | SyntaxKind::Minus)) =>
            {
                let of_list = |part: ast::Expr| match part.without_parentheses() {
                    ast::Expr::Literal(_) => Self::None,
                    other => with_stack(|| Self::of(other)),
                };
                it.operands().map(of_list).min().unwrap_or(Self::None)
            }
            ast::Expr::Comprehension(it) => match it.item().map(ast::Expr::without_parentheses) {
                Some(item @ ast::Expr::Literal(_)) => Self::of(item).min(Self::Numbers),
                _ => Self::None,
            },
            _ => Self::None,
        }
    }
}

fn is_standard_rank(digits: &str) -> bool {
    matches!(digits.parse(), Ok(2..=10))
}

/// The digits of `10,000` or the like, unless each group is a rank.
fn number_in_groups(chain: ast::Chain, deck: &Deck) -> Option<String> {
    let groups = chain.operands().map(|group| match group {
        ast::Expr::Literal(it) => it.token().filter(|token| token.kind() == SyntaxKind::Digits),
        _ => None,
    });
    let groups: Vec<&str> = groups.map(|digits| Some(digits?.text())).collect::<Option<_>>()?;
    let are_thousands = groups.iter().skip(1).all(|digits| digits.len() == 3);
    let are_ranks = groups.iter().all(|digits| deck.rank_written(digits).is_some());
    (are_thousands && !are_ranks).then(|| groups.concat())
}

impl<'a> Checker<'a> {
    pub(super) fn has_list_type(&self, list: Type) -> bool {
        self.extensions || !matches!(list, Type::List(Item::Number | Item::String | Item::Area))
    }

    pub(super) fn list(&mut self, list: ast::List<'a>, hint: Option<Type>) -> Option<ExprId> {
        if self.has_commas_between_numbers(list, hint) {
            return None;
        }
        let written: Vec<_> = list.items().map(|item| (Leeway::of(item), item)).collect();
        let wanted = hint.filter(|&ty| ty.is_list() || ty == Type::Unknown);
        let mut fixed =
            |&(leeway, item)| (leeway == Leeway::None).then(|| self.expr(Some(item), wanted));
        let checked: Vec<Option<ExprId>> = written.iter().map(&mut fixed).collect();

        let leeway = written.iter().map(|&(leeway, _)| leeway).min().unwrap_or(Leeway::Empty);
        let ty = match checked.iter().flatten().next() {
            Some(&first) => self.list_of(first, wanted, list.range()),
            None => self.list_of_literals(leeway, hint, list.range()),
        };
        let item = |(checked, &(_, item)): (Option<ExprId>, &(Leeway, ast::Expr<'a>))| {
            let is_list = !matches!(item.without_parentheses(), ast::Expr::Literal(_));
            checked.unwrap_or_else(|| {
                self.expr(Some(item), Some(if is_list { ty } else { ty.element() }))
            })
        };
        let items: Box<[ExprId]> = checked.into_iter().zip(&written).map(item).collect();
        self.check_items_alike(&items, ty)?;
        let lists = items.iter().filter(|&&item| self.ty(item).is_list()).count();
        if lists > 0 && lists < items.len() {
            let help = "put each single item in brackets of its own";
            self.beyond_manual(list.range(), "a list that mixes single items with lists", help);
        }
        Some(self.add(ExprKind::List(items), ty, list.range()))
    }

    /// Reports `[1, 5, 25]`, unless the commas can be joining ranks.
    fn has_commas_between_numbers(&mut self, list: ast::List<'a>, hint: Option<Type>) -> bool {
        let (deck, mut items) = (&self.program.deck, list.items());
        let (Some(ast::Expr::Chain(chain)), None) = (items.next(), items.next()) else {
            return false;
        };
        let is_rank = |item| {
            match item {
                ast::Expr::Literal(it) => it.token().filter(|it| it.kind() == SyntaxKind::Digits),
                _ => None,
            }
            .map(|digits| deck.rank_written(digits.text()).is_some())
        };
        let Some(are_ranks) = chain.operands().map(is_rank).collect::<Option<Vec<bool>>>() else {
            return false;
        };
        let code = match hint {
            _ if !self.extensions || self.deck_is_in_doubt => return false,
            _ if chain.operators().any(|sign| sign.kind() != SyntaxKind::Comma) => return false,
            Some(Type::List(Item::Rank) | Type::Rank) => return false,
            _ if number_in_groups(chain, deck).is_some() => return false,
            _ if are_ranks.contains(&false) => Code::InvalidRank,
            Some(Type::List(Item::Number)) => Code::TypeMismatch,
            _ => return false,
        };
        let (message, help) = (
            "`,` joins ranks or suits, not Numbers",
            "put `;` between a list's items, as in `[1; 5; 25]`",
        );
        self.error(code, chain.range(), message, help);
        true
    }

    /// The type of a list that holds `item`.
    pub(super) fn list_of(&mut self, item: ExprId, wanted: Option<Type>, range: TextRange) -> Type {
        let element = self.ty(item).element();
        let allowed = |&list: &Type| {
            self.has_list_type(list) || wanted == Some(list) || self.ty(item) == list
        };
        match element {
            Type::Unknown => {}
            Type::Area if !self.extensions => {
                self.mismatch(item, Type::CARDS, &"a list holds values")
            }
            _ if let Some(list) = element.list().filter(allowed) => return list,
            _ => {
                let help = match element {
                    Type::Boolean => "join tests with `and` or `or`",
                    _ => "add `Using extensions.` after the heading to have such lists",
                };
                let dialect = if element == Type::Boolean { "Pip" } else { "standard Pip" };
                self.error(
                    Code::InvalidList,
                    range,
                    format!("{dialect} has no lists of {element}s"),
                    help,
                );
            }
        }
        Type::Unknown
    }

    /// The type of a list that holds nothing but number literals and empty lists.
    fn list_of_literals(&mut self, leeway: Leeway, hint: Option<Type>, range: TextRange) -> Type {
        match (leeway, hint) {
            (_, Some(ty @ (Type::Unknown | Type::List(Item::Number)))) => ty,
            (Leeway::Empty, Some(ty @ Type::List(_))) => ty,
            // It is the Area that is out of place.
            (Leeway::Empty, Some(Type::Area)) if !self.extensions => Type::Unknown,
            (Leeway::Empty, Some(other)) => {
                let message =
                    format!("{} is needed here, but this is an empty list", other.with_article());
                let help = match other {
                    Type::Area => "an Area's list is its `cards`, as in `stock->cards == []`",
                    _ => "only a list can be `[]`",
                };
                self.error(Code::TypeMismatch, range, message, help);
                Type::Unknown
            }
            (Leeway::Empty, None) => {
                let message = "nothing says what this empty list is a list of";
                let help = "declare a variable with its type, as in `CardList taken = [].`";
                self.error(Code::InvalidList, range, message, help);
                Type::Unknown
            }
            (_, Some(ty @ Type::List(Item::Rank))) if self.program.deck.has_own_ranks => ty,
            _ if self.program.deck.has_own_ranks => Type::List(Item::Number),
            (Leeway::Numbers, _) if self.extensions => Type::List(Item::Number),
            _ => Type::List(Item::Rank),
        }
    }

    fn check_items_alike(&mut self, items: &[ExprId], list: Type) -> Option<()> {
        if list == Type::Unknown || items.iter().any(|&item| self.ty(item) == Type::Unknown) {
            return None;
        }
        let alike = |item: &&ExprId| self.ty(**item).element() == list.element();
        let Some(&odd) = items.iter().find(|item| !alike(item)) else { return Some(()) };
        if self.ty(odd) == Type::Area && (!self.extensions || list == Type::CARDS) {
            self.mismatch(odd, Type::CARDS, &"a list holds values");
            return None;
        }
        let (name, found) = (self.quoted(odd), self.ty(odd).with_article());
        let message = format!("this list holds {}s, but {name} is {found}", list.element());
        let diagnostic = Diagnostic::new(
            Code::InvalidList,
            self.range(odd),
            message,
            "keep one type of item in a list",
        );
        self.report(match items.iter().find(alike) {
            Some(&typical) => diagnostic.with_related(
                self.range(typical),
                format!("this is {}", self.ty(typical).with_article()),
            ),
            None => diagnostic,
        });
        None
    }

    pub(super) fn cards(
        &mut self,
        ranks: ast::Expr<'a>,
        suits: ast::Expr<'a>,
        range: TextRange,
    ) -> ExprId {
        let (ranks, suits) = (self.side(ranks, Item::Rank), self.side(suits, Item::Suit));
        let ty = match (self.ty(ranks), self.ty(suits)) {
            (Type::Rank, Type::Suit) if self.is_missing_card(ranks, suits, range) => Type::Unknown,
            (Type::Rank, Type::Suit) => Type::Card,
            (left, right) if (left.element(), right.element()) == (Type::Rank, Type::Suit) => {
                Type::CARDS
            }
            (left, _) => {
                let (odd, wanted, demand) = match left.element() {
                    Type::Rank | Type::Unknown => (suits, Type::Suit, "a suit goes after `~`"),
                    _ => (ranks, Type::Rank, "a rank goes before `~`"),
                };
                if self.ty(odd).element() != wanted {
                    self.mismatch(odd, wanted, &demand);
                }
                Type::Unknown
            }
        };
        self.add(ExprKind::Cards { ranks, suits }, ty, range)
    }

    /// Reports a card that is written out, and that the deck lacks.
    fn is_missing_card(&mut self, rank: ExprId, suit: ExprId, range: TextRange) -> bool {
        let deck = &self.program.deck;
        let (&ExprKind::Rank(rank), &ExprKind::Suit(suit)) =
            (&self.program[rank].kind, &self.program[suit].kind)
        else {
            return false;
        };
        if deck.find(rank, suit).is_some() {
            return false;
        }
        let mut of_rank = deck.faces().iter().filter(|face| face.rank == rank);
        let other = of_rank
            .next()
            .map(|it| format!("{}~{}", deck.rank(rank).word, deck.suit(it.suit).word));
        let help = match other {
            Some(other) => format!(
                "name one that it has, such as {}, or add a `Cards` line for it",
                quote(&other)
            ),
            None => "add a `Cards` line for it".into(),
        };
        let message =
            format!("this game's deck has no {}", quote(&deck.reading(rank, suit).concat()));
        if !self.deck_is_in_doubt {
            self.error(Code::NoSuchCard, range, message, help);
        }
        true
    }

    /// The hint for a list that stands where only ranks or suits can.
    fn ranks_if_own(&self) -> Option<Type> {
        self.program.deck.has_own_ranks.then_some(Type::List(Item::Rank))
    }

    /// A side of `~`, or one of its `,` items: the only places for `%`.
    pub(super) fn side(&mut self, side: ast::Expr<'a>, item: Item) -> ExprId {
        let is = |token: Option<Token>, kind| token.is_some_and(|token| token.kind() == kind);
        match side.without_parentheses() {
            ast::Expr::Literal(it) if is(it.token(), SyntaxKind::Percent) => {
                self.add(ExprKind::Every, Type::List(item), it.range())
            }
            ast::Expr::Chain(it) if is(it.operators().next(), SyntaxKind::Comma) => {
                with_stack(|| self.commas(it, Some(item)))
                    .unwrap_or_else(|| self.unknown(it.range()))
            }
            ast::Expr::List(_) => {
                self.expr(Some(side), self.ranks_if_own().filter(|_| item == Item::Rank))
            }
            ast::Expr::Comprehension(_) => self.expr(Some(side), Some(Type::List(item))),
            _ => self.expr(Some(side), Some(item.ty())),
        }
    }

    pub(super) fn commas(&mut self, chain: ast::Chain<'a>, side: Option<Item>) -> Option<ExprId> {
        if let Some(number) = number_in_groups(chain, &self.program.deck).filter(|_| side.is_none())
        {
            let message = "a comma joins ranks, and cannot group the digits of a Number";
            let mut diagnostic = Diagnostic::new(Code::InvalidRank, chain.range(), message, "");
            diagnostic.suggest(&number);
            self.report(diagnostic);
            return None;
        }
        let item = |item: ast::Expr<'a>| match (side, item.without_parentheses()) {
            (Some(side), _) => self.side(item, side),
            (None, ast::Expr::List(_)) => self.expr(Some(item), self.ranks_if_own()),
            (None, _) => self.expr(Some(item), Some(Type::Rank)),
        };
        let items: Box<[ExprId]> = chain.operands().map(item).collect();
        let element = side.map_or(self.ty(*items.first()?).element(), Item::ty);
        let fits = |ty: Type| ty == element && matches!(ty, Type::Rank | Type::Suit);
        if let Some(&odd) = items.iter().find(|&&item| !fits(self.ty(item).element())) {
            if side.is_some() || matches!(self.ty(odd).element(), Type::Rank | Type::Suit) {
                self.mismatch(odd, element, &format_args!("these commas join {element}s"));
            } else {
                let help = "list other things in brackets, with `;` between them: `[a; b]`";
                self.mismatch_with_help(odd, &"`,` joins ranks or suits", help);
            }
            return None;
        }
        Some(self.add(ExprKind::List(items), element.list()?, chain.range()))
    }

    pub(super) fn rank_range(
        &mut self,
        from: ast::Expr<'a>,
        to: ast::Expr<'a>,
        range: TextRange,
    ) -> ExprId {
        let from = self.expr(Some(from), Some(Type::Rank));
        // `1..20` is one misunderstanding, not two.
        let hint = if self.ty(from) == Type::Rank || Leeway::of(to) != Leeway::Numbers {
            Type::Rank
        } else {
            Type::Unknown
        };
        let to = self.expr(Some(to), Some(hint));
        let odd = [from, to].into_iter().find(|&end| self.ty(end) != Type::Rank);
        if let Some(odd) = odd {
            self.mismatch(odd, Type::Rank, &"`..` goes from one rank to another");
        }
        let ty = if odd.is_none() { Type::List(Item::Rank) } else { Type::Unknown };
        self.add(ExprKind::Range(from, to), ty, range)
    }

    pub(super) fn filter(&mut self, filter: ast::Filter<'a>) -> Option<ExprId> {
        let (list, ty) = self.any_list(filter.list(), &"`where` picks from a list");
        let item = self.new_symbol(
            filter.name().and_then(ast::Name::token),
            SymbolKind::LoopItem,
            ty.element(),
        );
        let after_where = filter
            .syntax()
            .token(SyntaxKind::WhereKw)
            .map(|word| word.range().cover_offset(filter.range().end()));
        let condition = self.scope(after_where, |checker| {
            checker.declare_local(item);
            checker.expect(
                filter.condition(),
                Type::Boolean,
                &"`where` needs a test that is True or False",
            )
        });
        Some(self.add(ExprKind::Filter { item, list, condition }, ty, filter.range()))
    }

    /// An expression that must be a list, and its type if it is one.
    pub(super) fn any_list(
        &mut self,
        written: Option<ast::Expr<'a>>,
        demand: Demand,
    ) -> (ExprId, Type) {
        self.list_like(written, None, demand)
    }

    /// The same, where a list of the type `hint` would suit best.
    pub(super) fn list_like(
        &mut self,
        written: Option<ast::Expr<'a>>,
        hint: Option<Type>,
        demand: Demand,
    ) -> (ExprId, Type) {
        let hint = hint.filter(|ty| ty.is_list());
        let list = self.expr(written, hint);
        self.program.exprs[list.index()].wanted = hint.or(Some(Type::CARDS));
        if !self.ty(list).is_list() {
            self.mismatch(list, hint.unwrap_or(Type::CARDS), demand);
        }
        (list, if self.ty(list).is_list() { self.ty(list) } else { Type::Unknown })
    }
}
