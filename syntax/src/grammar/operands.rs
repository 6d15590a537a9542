//! What stands between operators: names and their links, literals, calls and brackets.

use super::expressions::{
    Place, Shape, argument, at_operand, check_length, expression, reference, trailing_reference,
};
use super::{
    as_in, expect, first_guesses, lookahead, name, name_ref, needless_word, recovery, statements,
    strings,
};
use crate::SyntaxKind::*;
use crate::parser::Parser;
use crate::{Code, Diagnostic, Fix, quote};

pub(super) fn path(p: &mut Parser, place: Place, form: &str) -> Shape {
    let is_article = p.at(Ident) && matches!(p.current_text(), "the" | "a" | "an");
    if is_article && place != Place::Head && lookahead::unknown_word_before_name(p) {
        needless_word(p, form);
    }
    if place != Place::Head
        && let Some(guess) = first_guesses::value(p)
    {
        p.fail(guess);
    }
    let (start, first) = (p.checkpoint(), p.current());
    let shape = atom(p, place, form);
    if !at_link(p, place) {
        return shape;
    }
    if first.kind == LBracket {
        p.fail_in_standard_pip(p.current().range, "a link straight after a list's `]`");
    } else if shape == Shape::Value && first.kind != LParen {
        let range = p.range_from(first.range.start());
        let message =
            format!("{} needs parentheses before a property can be read", quote(p.source(range)));
        let help = "put the whole value in parentheses, as in `(J~C)->suit`";
        p.fail(Diagnostic::new(Code::SyntaxError, range, message, help));
    }
    p.node_from(start, Path, |p| {
        let mut links = 0;
        while at_link(p, place) {
            links += 1;
            check_length(p, links, p.current().range);
            if p.at(LBracket) { p.nested(index_link) } else { property_link(p, place) }
        }
    });
    Shape::Reference
}

fn at_link(p: &Parser, place: Place) -> bool {
    match p.current().kind {
        Arrow => true,
        LBracket => p.touches(0),
        Dot => period_meant_as_arrow(p, place),
        _ => false,
    }
}

/// `p.hand`, unless the period ends one statement and the word after it starts the next.
fn period_meant_as_arrow(p: &Parser, place: Place) -> bool {
    let (before, word) = (p.previous().kind, p.nth(1));
    if !(p.touches(0) && p.touches(1) && word.kind == Ident) {
        return false;
    }
    let starts_next = p.declarer_of(p.source(word.range)).is_some_and(|by| by != CalledKw)
        || word.keyword.is_some() && p.nth(2).kind == Ident;
    (before == Ident || before.is_builtin_list()) && (place == Place::Head || !starts_next)
}

fn property_link(p: &mut Parser, place: Place) {
    p.node(PropertyLink, |p| {
        if p.at(Dot) {
            let message = "a property is read with `->`, not with a period";
            let range = p.current().range;
            p.fail(
                Diagnostic::new(Code::SyntaxError, range, message, "write `->`")
                    .with_fix(Fix::change_to(range, "->")),
            );
        }
        p.bump_as(Arrow);
        let is_word =
            p.at(Ident) || p.at(PlayersKw) || p.current().keyword.is_some() && p.touches(0);
        let starts_next = p.current().starts_line
            && (p.nth(1).kind == LParen && p.nth(2).kind == RParen
                || place != Place::Head && lookahead::assignment(p));
        if is_word && !starts_next {
            p.bump_as(Ident);
        } else {
            p.expected("the name of a property", &as_in("p->hand"));
        }
    });
}

fn index_link(p: &mut Parser) {
    const FORM: &str = "pile[1]";
    p.node(IndexLink, |p| {
        p.require_extensions(p.current().range, "picking an item with `[...]`");
        p.bump();
        expression(p, FORM);
        expect(p, RBracket, FORM);
    });
}

fn atom(p: &mut Parser, place: Place, form: &str) -> Shape {
    let token = p.current();
    let assigned = place == Place::Head && lookahead::used_as_name(p);
    match token.kind {
        Quote => strings::interpolated(p),
        LParen => p.nested(|p| parenthesized(p, form)),
        LBracket if lookahead::filter(p) => p.nested(filter),
        LBracket => p.nested(list),
        _ if !assigned && lookahead::keyword_not_name(p, CanplayKw) => p.nested(canplay),
        _ if !assigned && lookahead::keyword_not_name(p, DefinedKw) => p.nested(defined),
        kind if kind.is_builtin_list() => {
            p.node(NameRef, Parser::bump);
            return Shape::Reference;
        }
        kind if kind == Percent || kind.is_literal() && !stands_for_name(p) => {
            p.node(Literal, Parser::bump);
        }
        _ => return name_or_call(p, place),
    }
    Shape::Value
}

/// Whether a literal such as `A` was given as a name, which has been reported there.
fn stands_for_name(p: &Parser) -> bool {
    p.context.has_reserved_names && !p.at(Digits) && lookahead::is_declared(p)
}

fn name_or_call(p: &mut Parser, place: Place) -> Shape {
    const FORM: &str = "give(p, 2)";
    let (start, word) = (p.checkpoint(), p.current());
    p.node(NameRef, |p| p.bump_as(Ident));
    let is_call = p.at(LParen)
        && match place {
            Place::Head => !p.current().starts_line || p.nth(1).kind == RParen,
            // Standard Pip reads `message p("Hi")` as a recipient and a text.
            Place::Recipient if !p.extensions() => {
                p.touches(0) && p.declarer_of(p.source(word.range)) == Some(FunctionKw)
            }
            _ => p.touches(0),
        };
    if !is_call {
        return Shape::Reference;
    }
    let has_arguments = !matches!(p.nth(1).kind, RParen | Dot);
    if has_arguments && !p.touches(0) {
        p.syntax_error("the `(` of a call must touch its name", "remove the space before it");
    }
    p.node_from(start, Call, |p| {
        p.nested(|p| {
            p.bump();
            if at_operand(p) {
                argument(p, FORM);
                while recovery::comma(p) {
                    argument(p, FORM);
                }
            }
            expect(p, RParen, if has_arguments { FORM } else { "set_up()." });
        });
    });
    Shape::Call
}

fn parenthesized(p: &mut Parser, form: &str) {
    p.node(Paren, |p| {
        p.bump();
        expression(p, form);
        expect(p, RParen, "(1 + 2) * 3");
    });
}

fn list(p: &mut Parser) {
    const FORM: &str = "[2~C; 3~H]";
    let start = p.checkpoint();
    p.bump();
    let (mut more, mut is_first) = (!p.at(RBracket), true);
    while more {
        expression(p, FORM);
        if is_first && p.segment_is_broken() && lookahead::for_in_this_list(p) {
            // The name after it is wanted for completing the item.
            recovery::skip_until(p, |p| p.at(ForKw));
        }
        if std::mem::take(&mut is_first) && p.at(ForKw) && !lookahead::loop_on_next_line(p) {
            return p.node_from(start, Comprehension, rest_of_comprehension);
        }
        more = p.at(Semicolon) || !p.current().starts_line && at_operand(p);
        if more {
            expect(p, Semicolon, FORM);
        }
    }
    p.node_from(start, List, |p| expect(p, RBracket, FORM));
}

fn rest_of_comprehension(p: &mut Parser) {
    const FORM: &str = "[c->rank for c in p->hand where c->suit == H]";
    p.fail_in_standard_pip(p.current().range, "making a list with `for`");
    p.bump();
    statements::name_and_sequence(p, FORM);
    condition(p, FORM);
    expect(p, RBracket, FORM);
}

/// `where` and its test, if they come next.
pub(super) fn condition(p: &mut Parser, form: &str) {
    if p.at_word(WhereKw) {
        p.node(Condition, |p| {
            p.bump_word(WhereKw);
            expression(p, form);
        });
    }
}

fn filter(p: &mut Parser) {
    const FORM: &str = "[c in p->hand where c->suit == H]";
    p.node(Filter, |p| {
        p.bump();
        name(p, &[InKw], FORM);
        expect(p, InKw, FORM);
        expression(p, FORM);
        p.require_extensions(p.current().range, "filtering a list with `where`");
        expect(p, WhereKw, FORM);
        expression(p, FORM);
        expect(p, RBracket, FORM);
    });
}

fn canplay(p: &mut Parser) {
    const FORM: &str = "canplay legal from p to pile";
    p.node(Canplay, |p| {
        p.bump_word(CanplayKw);
        name_ref(p, "a Rule", FromKw, FORM);
        expect(p, FromKw, FORM);
        reference(p, Place::Anywhere, FORM);
        expect(p, ToKw, FORM);
        trailing_reference(p, FORM);
    });
}

fn defined(p: &mut Parser) {
    p.node(Defined, |p| {
        p.bump_word(DefinedKw);
        trailing_reference(p, "defined pile->cards->top");
    });
}
