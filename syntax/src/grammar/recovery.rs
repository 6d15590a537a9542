//! The end of a statement, where the parser finds its feet after a mistake.

use rowan::TextRange;

use super::{first_guesses, lookahead};
use crate::SyntaxKind::{self, *};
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
    } else if at_final_period(p) {
        return p.bump();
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
    // Braces around a value, as in `d = {c}.`, are no block.
    if p.segment_is_broken()
        && p.at(LBrace)
        && !p.current().starts_line
        && next_bracket_or_period(p) == Some(RBrace)
    {
        skip_until(p, |p| p.at(RBrace));
        p.node(Junk, Parser::bump);
    }
    skip_rest_of_statement(p);
}

/// Whether the `;` at the cursor is in the middle of something, as in a list that has lost its `[`.
fn separates_items(p: &Parser) -> bool {
    next_bracket_or_period(p) == Some(RBracket) || p.nth(1).kind.is_area_option()
}

/// Takes a `,`, or a `;` in its place.
pub(super) fn comma(p: &mut Parser) -> bool {
    let goes_on = p.at(Semicolon) && next_bracket_or_period(p) == Some(RParen);
    if goes_on {
        p.report(Diagnostic::miswritten(
            Code::SyntaxError,
            p.current().range,
            "between parentheses, a comma separates the parts",
            ",",
        ));
        p.bump_as(Comma);
    }
    goes_on || p.eat(Comma)
}

/// The first period, brace or unmatched closing bracket after the current token, if that is near.
fn next_bracket_or_period(p: &Parser) -> Option<SyntaxKind> {
    const FURTHEST: usize = 200;
    let mut kinds = p.ahead().iter().skip(1).take(FURTHEST).map(|token| token.kind);
    let mut open = 0;
    kinds.find(|kind| {
        open += i32::from(matches!(kind, LParen | LBracket))
            - i32::from(matches!(kind, RParen | RBracket));
        open < 0 || matches!(kind, Dot | LBrace | RBrace)
    })
}

/// In a broken statement, such as one with `2...5`, a period before a digit is part of the mistake.
fn at_final_period(p: &Parser) -> bool {
    p.at(Dot) && !(p.segment_is_broken() && p.touches(1) && p.nth(1).kind == Digits)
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
    if let Some(guess) = first_guesses::test(p) {
        return p.fail(guess);
    }
    if let Some((range, right)) = comparison_in_english(p) {
        let message = format!("Pip does not compare with {}", quote(p.source(range)));
        let diagnostic =
            Diagnostic::new(Code::SyntaxError, range, message, format!("write `{right}`"));
        return p.fail(diagnostic.with_fix(Fix::change_to(range, right)));
    }
    let help = match p.current().kind {
        Semicolon => "put the items of a list between `[` and `]`",
        RParen | RBracket => "remove it, or add the bracket that it should close",
        _ => help,
    };
    let (found, before) = (quote(p.current_text()), quote(p.source(p.previous().range)));
    p.syntax_error(format!("{found} cannot follow {before} here"), help);
}

/// The words of one at the cursor, and the sign that they stand for.
fn comparison_in_english(p: &Parser) -> Option<(TextRange, &'static str)> {
    const LONGEST_FIRST: &[(&str, &str)] = &[
        ("is not equal to", "!="),
        ("is equal to", "=="),
        ("is greater than", ">"),
        ("is more than", ">"),
        ("is less than", "<"),
        ("is at least", ">="),
        ("is at most", "<="),
        ("is not", "!="),
        ("is in", "in"),
        ("is", "=="),
        ("equals", "=="),
    ];
    LONGEST_FIRST.iter().find_map(|&(words, sign)| {
        let mut tokens = words.split(' ').zip((0..).map(|n| p.nth(n).range));
        let take =
            |range: TextRange, (word, token)| (p.source(token) == word).then(|| range.cover(token));
        Some((tokens.try_fold(p.current().range, take)?, sign))
    })
}

/// Skips past the period, or up to a brace or the line of the next statement.
pub(super) fn skip_rest_of_statement(p: &mut Parser) {
    skip_until(p, |p| at_final_period(p) || at_statement_boundary(p));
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
