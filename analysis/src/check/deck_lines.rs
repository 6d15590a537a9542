//! `Suits`, `Ranks` and `Cards`, which are read before all else.

use std::sync::Arc;

use pip_syntax::ast::{self, AstNode, Declaration, Item};
use pip_syntax::{SyntaxKind, Token, quote};
use rustc_hash::FxHashMap;

use super::Checker;
use crate::deck::{Printing, RankInfo, SuitInfo};
use crate::limits::{MAX_CARDS, MAX_RANKS, MAX_SUITS};
use crate::program::SymbolKind;
use crate::{Code, Colour, Deck, Diagnostic, Rank, Suit, TextRange, Type, builtins, with_stack};

/// The cards so far, by rank and suit, and how many copies that makes.
#[derive(Default)]
struct Printings(FxHashMap<(u8, u8), Printing>, usize);

impl<'a> Checker<'a> {
    pub(super) fn deck(&mut self, file: ast::File<'a>) {
        let lines = self.deck_lines(file);
        if lines.is_empty() {
            return;
        }
        let (mut ranks, mut suits, mut last) = (Vec::new(), Vec::new(), lines[0].range());
        for &line in &lines {
            self.deck_is_in_doubt |= self.parse.is_broken(line.range());
            match line {
                Declaration::SuitsDecl(_) => {
                    line.deck_items().for_each(|it| self.suit(it, &mut suits))
                }
                Declaration::RanksDecl(_) => {
                    line.deck_items().for_each(|it| self.ranks(it, &mut ranks))
                }
                _ => continue,
            }
            last = line.range();
        }
        let given = |count: usize| count > 0;
        let blank = Deck::without_cards(
            given(ranks.len()).then_some(ranks),
            given(suits.len()).then_some(suits),
        );
        self.program.deck = Arc::new(blank.clone());

        let (mut printings, mut has_cards) = (Printings::default(), false);
        for line in lines {
            if let Declaration::CardsDecl(cards) = line {
                has_cards = true;
                self.deck_is_in_doubt |= self.cards_line(cards, &mut printings).is_none();
                self.guess_names_in(line.syntax());
            }
        }
        let size = blank.ranks().len() * blank.suits().len();
        if !has_cards && size > MAX_CARDS {
            self.too_large(last, MAX_CARDS, "cards");
        }
        self.program.deck = Arc::new(match has_cards || size > MAX_CARDS {
            true => blank.with_cards(|rank, suit| {
                printings.0.get(&(rank.0, suit.0)).cloned().unwrap_or_default()
            }),
            false => blank.with_one_of_each(),
        });
    }

    /// A line that is out of place is reported, and still counts.
    fn deck_lines(&mut self, file: ast::File<'a>) -> Vec<Declaration<'a>> {
        let (mut lines, mut seen, mut is_past) = (Vec::new(), Vec::new(), false);
        for item in file.items() {
            let Item::Declaration(line) = item else { continue };
            let kind = line.syntax().kind();
            let problem = match line {
                Declaration::Heading(_) | Declaration::Using(_) => continue,
                Declaration::SuitsDecl(_)
                | Declaration::RanksDecl(_)
                | Declaration::CardsDecl(_)
                    if is_past =>
                {
                    Some((
                        "must come before the game's other declarations",
                        "move it to just below `Using extensions.`",
                    ))
                }
                Declaration::CardsDecl(_) => None,
                Declaration::SuitsDecl(_) | Declaration::RanksDecl(_) if seen.contains(&kind) => {
                    Some((
                        "can come only once",
                        "put all of them on the first such line, with commas between them",
                    ))
                }
                Declaration::SuitsDecl(_) | Declaration::RanksDecl(_) => seen
                    .contains(&SyntaxKind::CardsDecl)
                    .then_some(("must come before any `Cards` line", "move it up")),
                _ => {
                    is_past = true;
                    continue;
                }
            };
            if let (Some((rule, help)), Some(word), true) =
                (problem, line.syntax().tokens().next(), self.extensions)
            {
                let message = format!("a `{}` line {rule}", word.text());
                self.error(Code::SyntaxError, word.range(), message, help);
            }
            seen.extend((!seen.contains(&kind)).then_some(kind));
            lines.push(line);
        }
        lines
    }

    fn suit(&mut self, item: ast::DeckItem<'a>, suits: &mut Vec<SuitInfo>) {
        let Some(word) = written(item) else { return };
        let known = suits.iter().any(|suit| suit.word == word.text());
        let place = Suit(suits.len().min(MAX_SUITS - 1) as u8);
        if !self.admit(item, word, known, SymbolKind::Suit(place)) {
            return;
        }
        if suits.len() == MAX_SUITS {
            return self.too_large(word.range(), MAX_SUITS, "suits");
        }
        let mut suit = SuitInfo::new(word.text(), suits.len());
        suit.mark = item.caption(SyntaxKind::MarkedWord).map(ast::Text::plain).or(suit.mark);
        if let Some(text) = item.caption(SyntaxKind::ColoredWord) {
            match Colour::parse(&text.plain()) {
                Some(colour) => suit.colour = colour,
                None => {
                    let message = format!("{} is not a colour", quote(&self.text[text.range()]));
                    let help = "write a web colour's name, such as \"gold\" or \"teal\", or its code, such as \"#ffd700\"";
                    self.error(Code::SyntaxError, text.range(), message, help);
                }
            }
        }
        suits.push(suit);
    }

    fn ranks(&mut self, item: ast::DeckItem<'a>, ranks: &mut Vec<RankInfo>) {
        let Some(first) = written(item) else { return };
        if first.kind() != SyntaxKind::Digits {
            _ = self.rank(item, first, first.text(), ranks);
            return;
        }
        let last = item.last().and_then(ast::Literal::token).unwrap_or(first);
        // A rank after the highest number must still have a value.
        let number =
            |digits: Token| digits.text().parse::<i64>().ok().filter(|&it| it < 1_i64 << 60);
        let (Some(low), Some(high)) = (number(first), number(last)) else {
            self.deck_is_in_doubt = true;
            let (message, help) = ("this number is too large to be a rank", "use a smaller one");
            return self.error(Code::TooComplex, item.range(), message, help);
        };
        if low > high {
            let help = format!("ranks rise in the order given, so write `{high} to {low}`");
            self.error(
                Code::SyntaxError,
                item.range(),
                format!("`{low} to {high}` runs backward"),
                help,
            );
        }
        let mut repeats = 0;
        for number in low.min(high)..=low.max(high) {
            let word = number.to_string();
            // One report is enough for a run that overlaps another.
            if repeats > 0 && ranks.iter().any(|rank| rank.word == word) {
                continue;
            }
            let before = ranks.len();
            if !self.rank(item, first, &word, ranks) {
                break;
            }
            repeats += usize::from(ranks.len() == before);
        }
    }

    /// Returns whether there is room for more.
    fn rank(
        &mut self,
        item: ast::DeckItem<'a>,
        at: Token<'a>,
        word: &str,
        ranks: &mut Vec<RankInfo>,
    ) -> bool {
        let known = ranks.iter().any(|rank| rank.word == word);
        let place = Rank(ranks.len().min(MAX_RANKS - 1) as u8);
        if !self.admit(item, at, known, SymbolKind::Rank(place)) {
            return true;
        }
        if ranks.len() == MAX_RANKS {
            self.too_large(item.range(), MAX_RANKS, "ranks");
            return false;
        }
        ranks.push(RankInfo::own(word, ranks.last()));
        true
    }

    /// Declares the item's name, if it has one. Returns false for a repeat.
    fn admit(
        &mut self,
        item: ast::DeckItem,
        word: Token<'a>,
        is_repeat: bool,
        kind: SymbolKind,
    ) -> bool {
        if item.name().is_some() {
            let ty = if matches!(kind, SymbolKind::Rank(_)) { Type::Rank } else { Type::Suit };
            let symbol = self.new_symbol(Some(word), kind, ty);
            self.set_extent(symbol, item.range());
            self.declare_global(word.text(), symbol);
        } else if is_repeat {
            let message =
                format!("{} repeats what this line has already", quote(&self.text[item.range()]));
            let help = "name each only once; for several copies of a card, write `times` on its `Cards` line";
            self.error(Code::DuplicateName, item.range(), message, help);
        }
        !is_repeat
    }

    fn too_large(&mut self, range: TextRange, most: usize, what: &str) {
        if !std::mem::replace(&mut self.deck_is_in_doubt, true) {
            let message = format!(
                "this gives the game more than {} {what}, which is the most",
                crate::grouped(most as u64)
            );
            self.error(Code::TooComplex, range, message, format!("make do with fewer {what}"));
        }
    }

    fn cards_line(&mut self, line: ast::CardsDecl<'a>, printings: &mut Printings) -> Option<()> {
        let cards = line.cards()?.without_parentheses();
        let (ranks, suits) = match cards {
            ast::Expr::Chain(chain) if chain.operators().next()?.kind() == SyntaxKind::Tilde => {
                (chain.operands().next()?, chain.operands().nth(1))
            }
            _ => (cards, None),
        };
        let ranks = self.written_side(ranks, crate::Item::Rank);
        let none = vec![self.program.deck.no_suit().0.into()];
        let suits = suits.map_or(Some(none), |suits| self.written_side(suits, crate::Item::Suit));
        let (ranks, suits) = (ranks?, suits?);
        let count = line.copies().and_then(ast::Copies::count);
        let copies: usize = count.map_or(1, |digits| digits.text().parse().unwrap_or(usize::MAX));
        let total = printings.1.saturating_add((ranks.len() * suits.len()).saturating_mul(copies));
        if total > MAX_CARDS {
            self.too_large(line.range(), MAX_CARDS, "cards");
            return None;
        }
        printings.1 = total;
        let saying = Declaration::CardsDecl(line).caption().map(ast::Text::plain);
        for (&rank, &suit) in
            ranks.iter().flat_map(|rank| suits.iter().map(move |suit| (rank, suit)))
        {
            let printing = printings.0.entry((rank as u8, suit as u8)).or_default();
            *printing = (printing.0 + copies as u16, printing.1.take().or_else(|| saying.clone()));
        }
        Some(())
    }

    fn written_side(&mut self, side: ast::Expr<'a>, item: crate::Item) -> Option<Vec<u16>> {
        if let Some(odd) = self.not_written_out(side) {
            let message = format!(
                "a `Cards` line names ranks and suits alone, not {}",
                quote(&self.text[odd])
            );
            let help = "write a line such as `Cards 1..9, Wild~Red, Blue.`, with `%` for every rank or suit; several lines add up";
            self.report(Diagnostic::new(Code::SyntaxError, odd, message, help));
            return None;
        }
        let checked = self.side(side, item);
        if self.ty(checked).element() != item.ty() {
            let demand = match item {
                crate::Item::Rank => "a `Cards` line starts with ranks",
                _ => "a suit goes after `~`",
            };
            self.mismatch(checked, item.ty(), &demand);
            return None;
        }
        let places = self.program.constant(checked);
        if places.is_none() && !self.parse.is_broken(side.range()) {
            self.too_large(side.range(), MAX_CARDS, "cards");
        }
        places
    }

    /// The first part that is no rank, suit, `%`, `,` or `..`.
    fn not_written_out(&self, expr: ast::Expr) -> Option<TextRange> {
        let is_join = |sign: Token| matches!(sign.kind(), SyntaxKind::Comma | SyntaxKind::DotDot);
        match expr.without_parentheses() {
            ast::Expr::Literal(_) | ast::Expr::Missing(_) => None,
            ast::Expr::NameRef(name) => name
                .token()
                .filter(|name| {
                    let is_list = builtins::value(name.text()).is_some_and(|it| it.ty.is_list());
                    name.kind() != SyntaxKind::Ident
                        || is_list && self.names.lookup(name.text()).is_none()
                })
                .map(Token::range),
            ast::Expr::Chain(chain) if chain.operators().all(is_join) => {
                chain.operands().find_map(|part| with_stack(|| self.not_written_out(part)))
            }
            other => Some(other.range()),
        }
    }
}

fn written(item: ast::DeckItem) -> Option<Token> {
    item.name().and_then(ast::Name::token).or_else(|| item.first()?.token())
}
