//! What is under the cursor: a name, a property, a keyword or an expression.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, SyntaxKind, Token, counted, quote};

use super::{keywords, signature};
use crate::program::{Expr, ExprId, ExprKind, Program, SymbolId, SymbolKind};
use crate::properties::{self, Access};
use crate::{Analysis, Card, Rank, Suit, TextRange, TextSize, Type};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// One line in the manner of Pip code: a declaration, or an expression and its type.
    pub signature: String,
    /// The comment above the declaration. It is the author's text, so never markup.
    pub comment: Option<String>,
    /// Our own paragraphs, with code in backticks.
    pub notes: Vec<String>,
    pub example: Option<&'static str>,
}

pub(crate) fn hover(analysis: &Analysis, offset: TextSize) -> Option<Hover> {
    let root = analysis.parse.file().syntax();
    let at = |offset| {
        root.descend_to(offset).and_then(|(token, ancestors)| describe(analysis, token, &ancestors))
    };
    // A cursor at the very end of a word is still on that word.
    let before =
        || offset.checked_sub(1.into()).and_then(at).filter(|hover| hover.range.end() == offset);
    at(offset).or_else(before)
}

fn describe(analysis: &Analysis, token: Token, ancestors: &[Node]) -> Option<Hover> {
    let (program, range) = (&analysis.program, token.range());
    if token.kind().is_trivia() {
        return (token.kind() == SyntaxKind::Whitespace)
            .then(|| expression(analysis, token, ancestors))?;
    }
    let used = program.references.iter().find(|&&(at, _)| at == range).map(|&(_, symbol)| symbol);
    let declared = || program.symbols().find(|(_, symbol)| symbol.range == range).map(|(id, _)| id);
    if let Some(symbol) = used.or_else(declared) {
        return Some(name(analysis, symbol, range));
    }
    let parent = ancestors.last()?.kind();
    if let (SyntaxKind::PropertyLink, SyntaxKind::Ident) = (parent, token.kind()) {
        return property(program, token);
    }
    let value = expression(analysis, token, ancestors);
    let Some(help) = keywords::help(token.kind(), parent) else { return value };
    let mut hover =
        value.unwrap_or_else(|| Hover { signature: token.text().into(), ..Hover::default() });
    hover.range = range;
    hover.notes.push(help.meaning.into());
    hover.example = Some(help.example);
    Some(hover)
}

fn name(analysis: &Analysis, id: SymbolId, range: TextRange) -> Hover {
    let program = &analysis.program;
    let symbol = &program[id];
    let parameter = |place: usize| symbol.parameters.get(place).map(|&id| quote(&program[id].name));
    let note = match symbol.kind {
        SymbolKind::Rule if let [Some(p), Some(c), Some(a)] = [0, 1, 2].map(parameter) => {
            Some(format!("Says whether the Player {p} may play the Card {c} to the Area {a}."))
        }
        SymbolKind::Ordering => parameter(0).map(|cards| {
            format!("Lists cards in the order that the CardList {cards} is sorted into.")
        }),
        SymbolKind::Action if program.main == Some(id) => Some("Play starts here.".into()),
        _ => None,
    };
    // The comment above a Rule or a loop is about that, not about the names on its line.
    let has_own_line = !matches!(symbol.kind, SymbolKind::Parameter | SymbolKind::LoopItem);
    let comment =
        has_own_line.then(|| signature::comment_above(&analysis.lines, symbol.range.start()));
    Hover {
        range,
        signature: program.signature(id),
        comment: comment.flatten(),
        notes: note.into_iter().collect(),
        example: None,
    }
}

fn property(program: &Program, name: Token) -> Option<Hover> {
    let owner = program.exprs().find_map(|(_, expr)| match expr.kind {
        ExprKind::Property(owner, _) if expr.range.end() == name.range().end() => {
            Some(program[owner].ty)
        }
        _ => None,
    })?;
    let builtin = properties::builtin(owner, name.text())?;
    let access = if builtin.access == Access::Assignable { "" } else { " It cannot be assigned." };
    Some(Hover {
        range: name.range(),
        signature: format!("{owner}->{}: {}", builtin.name, builtin.ty),
        notes: vec![format!("{}{access}", builtin.help)],
        ..Hover::default()
    })
}

/// The smallest expression that holds `token`.
fn expression(analysis: &Analysis, token: Token, ancestors: &[Node]) -> Option<Hover> {
    let program = &analysis.program;
    let range = match ancestors.last().and_then(|&parent| ast::Expr::cast(parent)) {
        Some(paren @ ast::Expr::Paren(_)) => paren.without_parentheses().range(),
        _ => token.range(),
    };
    let mut around: Vec<(ExprId, &Expr)> =
        program.exprs().filter(|(_, expr)| expr.range.contains_range(range)).collect();
    around.sort_by_key(|(_, expr)| expr.range.len());
    let &(id, expr) = around.first().filter(|(_, expr)| expr.ty != Type::Unknown)?;
    let shown = |expr: &Expr| quote(&analysis.lines.text()[expr.range]);
    let mut notes: Vec<String> = contents(program, id).into_iter().collect();
    if expr.ty.element() != Type::Card
        && let Some(&(id, cards)) =
            around.iter().find(|(_, expr)| matches!(expr.kind, ExprKind::Cards { .. }))
        && let Some(contents) = contents(program, id)
    {
        // A constant holds only ranks, suits and comments, so it is safe among our own words.
        let written =
            Some(shown(cards)).filter(|text| !text.contains('#')).unwrap_or("an expression".into());
        notes.push(format!("Part of {written}, {}: {contents}", cards.ty.with_article()));
    }
    let signature = format!("{}: {}", shown(expr).trim_matches('`'), expr.ty);
    Some(Hover { range: expr.range.cover(token.range()), signature, notes, ..Hover::default() })
}

/// "4 cards, 2♥ 3♥ 4♥ 5♥", for a constant.
fn contents(program: &Program, expr: ExprId) -> Option<String> {
    let (items, ty) = (program.constant(expr)?, program[expr].ty);
    let (noun, show): (_, fn(u8) -> String) = match ty.element() {
        Type::Rank if !ty.is_list() => return Some(Rank(items[0]).name().into()),
        Type::Suit if !ty.is_list() => return Some(Suit(items[0]).name().into()),
        Type::Rank => ("rank", |rank| Rank(rank).code().into()),
        Type::Suit => ("suit", |suit| Suit(suit).symbol().into()),
        _ => ("card", |card| Card(card).to_string()),
    };
    let shown: Vec<String> = items.iter().copied().map(show).collect();
    let separator = if items.is_empty() { "" } else { ", " };
    Some(format!("{}{separator}{}", counted(items.len(), noun), shown.join(" ")))
}
