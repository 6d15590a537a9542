//! Operators. A run of operators of one strength is one flat node, as is a run of `->` links,
//! so the depth of the tree depends on brackets alone.

use rowan::TextRange;

use super::{as_in, lookahead, operands};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;
use crate::{Code, Diagnostic, Fix, MAX_CHAIN, quote};

pub(super) const REVERSED: &str = "these two signs are the wrong way round";

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Level {
    Or,
    And,
    Not,
    Comparison,
    Cards,
    Items,
    Range,
    Sum,
    Product,
    Negation,
    Operand,
}

impl Level {
    fn tighter(self) -> Self {
        match self {
            Self::Or => Self::And,
            Self::And => Self::Not,
            Self::Not => Self::Comparison,
            Self::Comparison => Self::Cards,
            Self::Cards => Self::Items,
            Self::Items => Self::Range,
            Self::Range => Self::Sum,
            Self::Sum => Self::Product,
            Self::Product => Self::Negation,
            Self::Negation | Self::Operand => Self::Operand,
        }
    }
}

/// Where an expression stands, as far as that changes how it is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Anywhere,
    /// Directly in a call, where `,` separates arguments.
    Argument,
    /// At a statement's start, where `=` assigns.
    Head,
    /// After `message` or `ask`, where a second expression may follow at once.
    Recipient,
    /// Before the `in` of `ask ... for`.
    BeforeIn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Reference,
    Call,
    Value,
    Missing,
}

pub(super) fn expression(p: &mut Parser, form: &str) {
    binary(p, Level::Or, Place::Anywhere, form);
}

pub(super) fn argument(p: &mut Parser, form: &str) {
    binary(p, Level::Or, Place::Argument, form);
}

/// A call counts as a reference.
pub(super) fn expression_at(p: &mut Parser, place: Place, form: &str) -> Shape {
    let loosest = if place == Place::BeforeIn { Level::Cards } else { Level::Or };
    match binary(p, loosest, place, form) {
        Shape::Call => Shape::Reference,
        shape => shape,
    }
}

/// What a statement without a keyword starts with. Reports nothing if that is no expression.
pub(super) fn statement_head(p: &mut Parser, form: &str) -> Shape {
    let keyword_as_name = p.current().keyword.is_some() && lookahead::used_as_name(p);
    if !starts_operand(p) && !keyword_as_name {
        return Shape::Missing;
    }
    operators(p, Level::Or, Place::Head, form)
}

/// Any expression is read, so that one in the wrong place is one error.
pub(super) fn reference(p: &mut Parser, place: Place, form: &str) {
    let start = p.current().range.start();
    if expression_at(p, place, form) == Shape::Value {
        not_a_reference(p, p.range_from(start), form);
    }
}

/// The reference that ends `defined` or `canplay`, which an operator may follow.
pub(super) fn trailing_reference(p: &mut Parser, form: &str) {
    let (start, first) = (p.current().range.start(), p.current().kind);
    let is_literal = first.is_literal() || first == Percent;
    let loosest = if is_literal { Level::Cards } else { Level::Operand };
    if binary(p, loosest, Place::Argument, form) == Shape::Value {
        not_a_reference(p, p.range_from(start), form);
    }
}

pub(super) fn not_a_reference(p: &mut Parser, range: TextRange, form: &str) {
    p.report(not_a_name(p, range, form));
    p.mark_broken(range);
}

pub(super) fn not_a_name(p: &Parser, range: TextRange, form: &str) -> Diagnostic {
    let written = p.source(range);
    let message = format!("a name is needed here, and {} is not one", quote(written));
    let help = if written.starts_with('(') && written.ends_with(')') {
        "remove the parentheses".to_owned()
    } else {
        format!("name the value first with `let`, then use that name as in `{form}`")
    };
    Diagnostic::new(Code::NotAReference, range, message, help)
}

/// Whether an expression starts here that belongs to the current statement.
pub(super) fn at_operand(p: &Parser) -> bool {
    starts_operand(p) && !p.previous().unterminated && !lookahead::next_statement(p)
}

fn starts_operand(p: &Parser) -> bool {
    match p.current().kind {
        Ident | Quote | Percent | LParen | LBracket | Minus => true,
        NotKw | CanplayKw | DefinedKw => true,
        kind if kind.is_literal() || kind.is_builtin_list() => true,
        _ => p.current().keyword.is_some() && lookahead::may_be_meant_as_name(p, p.current_text()),
    }
}

fn binary(p: &mut Parser, loosest: Level, place: Place, form: &str) -> Shape {
    if at_operand(p) {
        return operators(p, loosest, place, form);
    }
    let help = match p.previous().kind {
        Plus | Minus | Star | Slash | EqEq | NotEq | Less | LessEq | Greater | GreaterEq
        | Tilde | Comma | DotDot | Semicolon | AndKw | OrKw | NotKw => {
            format!("add one, or remove the {}", quote(p.source(p.previous().range)))
        }
        _ => as_in(form),
    };
    p.expected("a name or a value", &help);
    p.placeholder(Missing);
    Shape::Missing
}

fn operators(p: &mut Parser, loosest: Level, place: Place, form: &str) -> Shape {
    let start = p.checkpoint();
    let mut shape = unary(p, loosest, place, form);
    while let Some((_, level)) = infix(p, place).filter(|&(_, level)| level >= loosest) {
        p.node_from(start, Chain, |p| chain(p, level, place, form));
        shape = Shape::Value;
    }
    shape
}

/// The operators of one level and their operands, after the first operand.
fn chain(p: &mut Parser, level: Level, place: Place, form: &str) {
    let mut operands = 1;
    while let Some((operator, _)) = infix(p, place).filter(|&(_, found)| found == level) {
        operands += 1;
        check_operator(p, operator, level, operands);
        p.bump_word(operator);
        binary(p, level.tighter(), place, form);
    }
}

fn check_operator(p: &mut Parser, operator: SyntaxKind, level: Level, operands: usize) {
    let range = p.current().range;
    match (operator, level) {
        (_, Level::Comparison) if let Some((message, right)) = miswritten_signs(p, operator) => {
            let range = range.cover(p.nth(1).range);
            p.fail(Diagnostic::miswritten(Code::SyntaxError, range, message, right));
        }
        (Eq, _) => {
            // `a = b = 0.` may be meant as two assignments.
            let certain = !p.context.in_assignment && !matches!(p.nth(1).kind, Eq | EqEq);
            let fix = Fix { certain, ..Fix::change_to(range, "==") };
            let (message, help) = ("`=` gives a value, and cannot compare", "compare with `==`");
            p.fail(Diagnostic::new(Code::SyntaxError, range, message, help).with_fix(fix));
        }
        (Percent, _) => p.fail(Diagnostic::new(
            Code::MisplacedWildcard,
            range,
            "`%` stands for every rank or every suit, and cannot go between two values",
            "for the remainder of a division, write `mod` (one of the extensions)",
        )),
        (ModKw, _) => p.require_extensions(range, "`mod`"),
        (_, Level::Comparison) if operands > 2 => p.syntax_error(
            "one comparison cannot follow another",
            "join two comparisons with `and`, as in `1 < n and n < 5`",
        ),
        (_, Level::Cards) if operands > 2 => p.syntax_error(
            "a card expression has only one `~`",
            "write a list as `[2~C; 3~H]`, and put parentheses beside `+` or `-`: `(%~H) - (Q~H)`",
        ),
        (_, Level::Range) if operands > 2 => p.syntax_error(
            "a range has only one `..`",
            "join two ranges with a comma, as in `2..4, 6..8`",
        ),
        _ => {}
    }
    check_length(p, operands, range);
}

/// What is wrong with `operator` and a sign that touches it, and the comparison that they stand for.
fn miswritten_signs(p: &Parser, operator: SyntaxKind) -> Option<(&'static str, &'static str)> {
    const TOO_LONG: &str = "this comparison has one `=` too many";
    let found = match (operator, p.nth(1).kind) {
        (Eq, Less) => (REVERSED, "<="),
        (Eq, Greater) => (REVERSED, ">="),
        (Less, Greater) => ("`<>` is not how Pip says that two values differ", "!="),
        (EqEq, Eq) => (TOO_LONG, "=="),
        (NotEq, Eq) => (TOO_LONG, "!="),
        _ => return None,
    };
    p.touches(1).then_some(found)
}

pub(super) fn check_length(p: &mut Parser, length: usize, range: TextRange) {
    if length == MAX_CHAIN + 1 {
        let message = format!("this expression has more than {MAX_CHAIN} parts in a row");
        p.fail(Diagnostic::new(
            Code::TooComplex,
            range,
            message,
            "work it out in steps, with `let`",
        ));
    }
}

fn infix(p: &Parser, place: Place) -> Option<(SyntaxKind, Level)> {
    let token = p.current();
    let operator = token.keyword.unwrap_or(token.kind);
    let level = match operator {
        OrKw => Level::Or,
        AndKw => Level::And,
        EqEq | NotEq | Less | LessEq | Greater | GreaterEq | InKw => Level::Comparison,
        Eq if place != Place::Head => Level::Comparison,
        Tilde => Level::Cards,
        Comma if place != Place::Argument => Level::Items,
        DotDot => Level::Range,
        Plus | Minus if place == Place::Head && lookahead::doubled_sign(p) => return None,
        Plus | Minus => Level::Sum,
        Star | Slash | ModKw | Percent => Level::Product,
        _ => return None,
    };
    let could_be_name = token.kind == Ident && (place == Place::Recipient || token.starts_line);
    let is_name = could_be_name && lookahead::is_declared(p);
    (!is_name && !p.previous().unterminated).then_some((operator, level))
}

fn unary(p: &mut Parser, loosest: Level, place: Place, form: &str) -> Shape {
    let (operator, level) = match () {
        () if p.at(Minus) => (Minus, Level::Negation),
        () if lookahead::keyword_not_name(p, NotKw) => (NotKw, Level::Not),
        () => return operands::path(p, place, form),
    };
    let prefix = |p: &mut Parser| {
        p.node(Prefix, |p| {
            let mut count = 0;
            while lookahead::keyword_not_name(p, operator) {
                count += 1;
                check_length(p, count, p.current().range);
                p.bump_word(operator);
            }
            binary(p, level.tighter(), place, form);
        });
    };
    if operator == Minus && !p.extensions() {
        let mut diagnostic =
            Diagnostic::needs_extensions(p.current().range, "a minus sign before a value");
        diagnostic.help.insert_str(0, "subtract from zero, as in `0 - 1`, or ");
        p.report(diagnostic);
    }
    if level == Level::Not && loosest > level {
        p.syntax_error("`not` cannot stand here without parentheses", "write `(not ...)`");
        p.nested(prefix);
    } else {
        prefix(p);
    }
    Shape::Value
}
