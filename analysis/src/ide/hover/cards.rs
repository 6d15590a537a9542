//! What a hover says of the game's cards.
//!
//! The names of ranks and suits are plain words, and so are safe among our own. Marks and sayings are not.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, SyntaxKind, counted, quote};

use super::Hover;
use crate::program::{ExprId, ExprKind, Program};
use crate::{Analysis, Card, Deck, Face, Rank, Suit, TextRange, Type, with_stack};

/// "4 cards, 2♥ 3♥ 4♥ 5♥", for a constant.
pub(super) fn contents(analysis: &Analysis, expr: ExprId) -> Option<String> {
    let (program, deck) = (&analysis.program, &analysis.program.deck);
    let in_cards_line = analysis
        .item_at(program[expr].range.start())
        .is_some_and(|item| item.kind() == SyntaxKind::CardsDecl);
    let items = if in_cards_line { side(program, expr)? } else { program.constant(expr)? };
    let ty = program[expr].ty;
    let rank = |place: u16| deck.rank(Rank(place as u8));
    let suit = |place: u16| deck.suit(Suit(place as u8));
    let noun = match ty.element() {
        Type::Rank if !ty.is_list() => return Some(rank(items[0]).name.clone()),
        Type::Suit if !ty.is_list() => return Some(suit(items[0]).name.clone()),
        element => element.to_string().to_lowercase(),
    };
    let show = |&place: &u16| match ty.element() {
        Type::Rank => rank(place).word.clone(),
        Type::Suit if deck.is_standard() => suit(place).mark.clone().unwrap_or("None".into()),
        Type::Suit => suit(place).name.clone(),
        _ if deck.is_standard() => deck.face(Card(place)).to_string(),
        _ => deck.face(Card(place)).name.clone(),
    };
    Some(listing(deck, &items.iter().map(show).collect::<Vec<_>>(), &noun))
}

fn listing(deck: &Deck, names: &[String], noun: &str) -> String {
    const MOST: usize = 60;
    let count = counted(names.len(), noun);
    if names.is_empty() {
        return count;
    }
    if deck.is_standard() {
        return format!("{count}, {}", names.join(" "));
    }
    let mut runs = names.chunk_by(String::eq);
    let show = |run: &[String]| match run.len() {
        1 => run[0].clone(),
        copies => format!("{} ×{copies}", run[0]),
    };
    let mut shown: Vec<String> = runs.by_ref().take(MOST).map(show).collect();
    let left: usize = runs.map(<[String]>::len).sum();
    shown.extend((left > 0).then(|| format!("and {left} more")));
    format!("{count}, {}", shown.join(", "))
}

/// The constant cards that the rank or suit at `range` helps to name.
pub(super) fn part_of(analysis: &Analysis, range: TextRange) -> Option<String> {
    let around = analysis.program.exprs().filter(|(_, expr)| {
        matches!(expr.kind, ExprKind::Cards { .. }) && expr.range.contains_range(range)
    });
    let (id, cards) = around.min_by_key(|(_, expr)| expr.range.len())?;
    let contents = contents(analysis, id)?;
    // A constant holds only ranks, suits and comments.
    let written = Some(quote(&analysis.text()[cards.range]))
        .filter(|text| !text.contains('#'))
        .unwrap_or("an expression".into());
    Some(format!("Part of {written}, {}: {contents}", cards.ty.with_article()))
}

/// What is printed on a constant Card.
pub(super) fn saying(program: &Program, expr: ExprId) -> Option<String> {
    let cards = program.constant(expr).filter(|_| program[expr].ty == Type::Card)?;
    program.deck.face(Card(*cards.first()?)).saying.clone()
}

pub(super) fn of_rank(deck: &Deck, rank: Rank) -> Option<String> {
    let value = deck.ranks().get(usize::from(rank.0))?.value;
    let cards = count(deck, |face| face.rank == rank);
    Some(format!("Its `value` is {value}, and the deck has {cards} of this rank."))
}

pub(super) fn of_suit(deck: &Deck, suit: Suit) -> String {
    format!("The deck has {} of this suit.", count(deck, |face| face.suit == suit))
}

fn count(deck: &Deck, is_counted: impl Fn(&Face) -> bool) -> String {
    let faces = deck.faces().iter().filter(|face| is_counted(face));
    counted(faces.map(|face| usize::from(face.copies)).sum(), "card")
}

/// The deck's count, if `line` is one of those that make it.
pub(super) fn deck_line(analysis: &Analysis, line: Node) -> Option<Hover> {
    if !matches!(line.kind(), SyntaxKind::SuitsDecl | SyntaxKind::RanksDecl | SyntaxKind::CardsDecl)
    {
        return None;
    }
    let deck = &analysis.program.deck;
    let different = match deck.has_copies() {
        true => format!(", {} of them different,", deck.faces().len()),
        false => String::new(),
    };
    let whole = format!(
        "The deck has {}{different} in {} and {}.",
        counted(deck.size(), "card"),
        counted(deck.suits().len(), "suit"),
        counted(deck.ranks().len(), "rank"),
    );
    let added = ast::CardsDecl::cast(line).and_then(|line| added_by(analysis, line));
    Some(Hover {
        range: line.range(),
        signature: line.tokens().next()?.text().into(),
        notes: added.into_iter().chain([whole]).collect(),
        ..Hover::default()
    })
}

fn added_by(analysis: &Analysis, line: ast::CardsDecl) -> Option<String> {
    let (program, deck) = (&analysis.program, &analysis.program.deck);
    let places = |written: ast::Expr, ty: Type| {
        let (id, expr) = analysis.expr_at(written.without_parentheses().range())?;
        side(program, id).filter(|_| expr.ty.element() == ty)
    };
    let (ranks, suits) = match line.cards()?.without_parentheses() {
        ast::Expr::Chain(it) if it.operators().next()?.kind() == SyntaxKind::Tilde => {
            (it.operands().next()?, places(it.operands().nth(1)?, Type::Suit)?)
        }
        ranks => (ranks, vec![deck.no_suit().0.into()]),
    };
    let count = line.copies().and_then(ast::Copies::count);
    let copies: usize = count.map_or(Some(1), |digits| digits.text().parse().ok())?;
    let ranks = places(ranks, Type::Rank)?;
    if (ranks.len() * suits.len()).saturating_mul(copies) > deck.size() {
        return None;
    }
    let mut names = Vec::new();
    for (rank, suit) in ranks.iter().flat_map(|&rank| suits.iter().map(move |&suit| (rank, suit))) {
        let face = deck.find(Rank(rank as u8), Suit(suit as u8))?;
        names.extend(std::iter::repeat_n(face.name.clone(), copies));
    }
    Some(format!("This line adds {}", listing(deck, &names, "card")))
}

/// The ranks or suits on one side of a `Cards` line, where `%` leaves out `None`.
fn side(program: &Program, expr: ExprId) -> Option<Vec<u16>> {
    let mut places = program.constant(expr)?;
    match &program[expr].kind {
        ExprKind::Every if program[expr].ty.element() == Type::Suit => {
            places.truncate(program.deck.suits().len());
        }
        ExprKind::List(parts) => {
            let parts = parts.iter().map(|&part| with_stack(|| side(program, part)));
            places = parts.collect::<Option<Vec<_>>>()?.concat();
        }
        _ => {}
    }
    Some(places)
}
