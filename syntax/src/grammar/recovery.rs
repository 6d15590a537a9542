//! The end of a statement, where the parser finds its feet after a mistake.

use super::lookahead;
use crate::SyntaxKind::*;
use crate::parser::Parser;
use crate::{Code, Diagnostic, Edit, Fix, quote};

/// The `.` that ends a heading, a declaration or a simple statement.
pub(super) fn period(p: &mut Parser) {
    if p.previous().unterminated {
        return;
    }
    if at_decimal_point(p) {
        p.syntax_error("Pip has whole numbers only", "count in smaller units, such as tenths");
        p.node(Junk, Parser::bump);
    } else if p.eat(Dot) {
        return;
    } else if p.at(Semicolon) && !separates_items(p) {
        let message = "a statement ends with a period, not with `;`";
        p.report(Diagnostic::miswritten(Code::SyntaxError, p.current().range, message, "."));
        return p.bump_as(Dot);
    } else if p.current().starts_line || p.at(RBrace) {
        missing_period(p);
    } else if lookahead::statement_start(p) {
        let message = format!("a period is missing before {}", quote(p.current_text()));
        let fix = Fix::new("Add the period", vec![Edit::insert(p.previous().range.end(), ".")]);
        p.fail(
            Diagnostic::new(
                Code::SyntaxError,
                p.current().range,
                message,
                "end each statement with `.`",
            )
            .with_fix(fix),
        );
    } else {
        unexpected(
            p,
            "end the statement with `.`, or check for a missing word or sign before this",
        );
    }
    skip_rest_of_statement(p);
}

/// Whether the `;` at the cursor is in a list that has lost its `[`.
fn separates_items(p: &Parser) -> bool {
    const FURTHEST: usize = 200;
    let ends_search = |kind: &_| matches!(kind, LBracket | RBracket | Dot | LBrace | RBrace);
    p.ahead().iter().take(FURTHEST).map(|token| token.kind).find(ends_search) == Some(RBracket)
}

fn at_decimal_point(p: &Parser) -> bool {
    p.at(Dot)
        && p.previous().kind == Digits
        && p.nth(1).kind == Digits
        && p.touches(0)
        && p.touches(1)
}

fn missing_period(p: &mut Parser) {
    let last = p.previous().range;
    let message = format!("a period is missing after {}", quote(p.source(last)));
    // An indented line that starts no statement was meant as part of this one.
    let certain = at_statement_boundary(p);
    let fix = Fix { certain, ..Fix::new("Add the period", vec![Edit::insert(last.end(), ".")]) };
    p.report(
        Diagnostic::new(Code::MissingPeriod, last, message, "end the statement with `.`")
            .with_fix(fix),
    );
    if !certain {
        p.break_segment();
    }
}

/// Reports that the current token cannot go on from the one before it.
pub(super) fn unexpected(p: &mut Parser, help: &str) {
    if p.at(NotKw) && p.nth(1).kind == InKw {
        return p.syntax_error("Pip has no `not in`", "put `not` first, as in `not c in pile`");
    }
    let help = match p.current().kind {
        IsKw => "compare two things with `==`",
        Semicolon => "put the items of a list between `[` and `]`",
        RParen | RBracket => "remove it, or add the bracket that it should close",
        _ => help,
    };
    let (found, before) = (quote(p.current_text()), quote(p.source(p.previous().range)));
    p.syntax_error(format!("{found} cannot follow {before} here"), help);
}

/// Skips past the period, or up to a brace or the line of the next statement.
pub(super) fn skip_rest_of_statement(p: &mut Parser) {
    skip_until(p, |p| p.at(Dot) || at_statement_boundary(p));
    if p.segment_is_broken() && !p.previous().unterminated {
        p.eat(Dot);
    }
}

pub(super) fn at_statement_boundary(p: &Parser) -> bool {
    let token = p.current();
    matches!(token.kind, LBrace | RBrace | Eof)
        || token.starts_line
            && (token.indent <= p.segment_indent()
                || p.previous().unterminated
                || lookahead::statement_start(p))
}

pub(super) fn skip_until(p: &mut Parser, stop: impl Fn(&Parser) -> bool) {
    let done = |p: &Parser| p.at(Eof) || stop(p);
    if !done(p) {
        p.node(Junk, |p| {
            while !done(p) {
                p.bump();
            }
        });
    }
}
