//! The statements that start with no keyword, and so also all that is no statement at all.

use rowan::TextRange;

use super::expressions::{self, Shape, expression};
use super::recovery::{self, period};
use super::statements::{ask_option, later_branches};
use super::{blocks, first_guesses, lookahead};
use crate::SyntaxKind::{self, *};
use crate::edit::span;
use crate::parser::Parser;
use crate::wording::padded;
use crate::{Code, Diagnostic, Edit, Fix, closest, quote};

pub(super) fn assignment_or_invocation(p: &mut Parser) {
    const FORM: &str = "turns = turns + 1.";
    let (start, first, position) = (p.checkpoint(), p.current(), p.position());
    let shape = expressions::statement_head(p, FORM);
    if p.current().kind.is_assignment() && shape != Shape::Missing {
        if shape == Shape::Value {
            expressions::not_a_reference(p, p.range_from(first.range.start()), FORM);
        }
        p.node_from(start, Assign, |p| {
            check_order_of_signs(p);
            p.bump();
            p.context.in_assignment = true;
            expression(p, FORM);
            p.context.in_assignment = false;
            period(p);
        });
    } else if shape == Shape::Call && !lookahead::brace_on_this_line(p) {
        p.node_from(start, Invoke, period);
    } else {
        p.fail(not_a_statement(p, first.range, p.position() - position));
        if p.position() == position {
            p.node(Junk, Parser::bump);
            if first.kind == Dot {
                return;
            }
        }
        p.node_from(start, Junk, rest_of_unknown_statement);
    }
}

/// `n =+ 1`. With a minus sign, that is a negative value.
fn check_order_of_signs(p: &mut Parser) {
    let sign = p.nth(1);
    if p.at(Eq) && p.touches(1) && matches!(sign.kind, Plus | Star | Slash) {
        let (range, right) = (p.current().range.cover(sign.range), sign.kind.spelling());
        let mut reversed = Diagnostic::new(Code::SyntaxError, range, expressions::REVERSED, "");
        reversed.suggest(&format!("{right}="));
        p.fail(reversed);
    }
}

/// `first` is the range of the first of `taken` tokens, which make at most an expression.
fn not_a_statement(p: &Parser, first: TextRange, taken: usize) -> Diagnostic {
    let word = p.source(first);
    let error = |range, message: String, help: &str| {
        Diagnostic::new(Code::SyntaxError, range, message, help)
    };
    let read = p.range_from(first.start());
    if p.at(Dot) && taken == 0 {
        return error(
            first,
            "this period ends no statement".into(),
            "remove it; none is needed after a `}`",
        )
        .with_fix(Fix::new("Remove the period", vec![Edit::delete(first)]));
    }
    if taken > 0 && lookahead::doubled_sign(p) {
        let (range, sign) = (p.current().range.cover(p.nth(1).range), p.current_text());
        let right = format!("{sign}= 1");
        let edit = Edit::replace(range, padded(p.touches(0), &right, false));
        return error(range, format!("Pip has no `{sign}{sign}`"), &format!("write `{right}`"))
            .with_fix(Fix::new(format!("Change to `{right}`"), vec![edit]));
    }
    if taken == 1 && p.declarer_of(word) == Some(ActionKw) {
        let message = format!("the Action {} is invoked with `()` after its name", quote(word));
        let fix = Fix::change_to(first, &format!("{word}()"));
        return error(first, message, &format!("write {}", quote(&format!("{word}()."))))
            .with_fix(fix);
    }
    if let Some(guess) = first_guesses::statement(p, read, taken) {
        return guess;
    }
    if p.declarer_of(word).is_none() && !p.at(Arrow) {
        let keywords = SyntaxKind::KEYWORDS.iter().filter(|&keyword| {
            lookahead::STATEMENT_KEYWORDS.contains(keyword)
                || keyword.spelling().starts_with(char::is_uppercase) && !keyword.is_literal()
        });
        let meant = match word {
            "elif" => Some("elseif"),
            "otherwise" => Some("else"),
            "when" => Some("if"),
            "foreach" => Some("for"),
            "loop" if p.at(LBrace) => Some("forever"),
            "print" | "say" | "tell" | "announce" | "display" | "echo" => Some("message"),
            "var" => Some("let"),
            "goto" => Some("skip to"),
            "set" => {
                return error(
                    first,
                    "Pip has no `set`".into(),
                    "give a value with `=`, as in `turns = 3.`",
                );
            }
            _ => closest(word, keywords.map(|keyword| keyword.spelling())),
        };
        if let Some(meant) = meant.filter(|&meant| meant != word) {
            let mut misspelt = error(first, format!("{} is not a word of Pip", quote(word)), "");
            misspelt.suggest(meant);
            return misspelt;
        }
    }
    if let (true, Some(at)) = (p.at(Dot), p.source(read).find("==")) {
        let fix = Fix::change_to(span(at, "==".len()) + read.start(), "=");
        return error(
            read,
            "this compares two things but does nothing".into(),
            "give a value with one `=`",
        )
        .with_fix(fix);
    }
    if p.at(Dot) {
        let help = "say what to do with it, as in `turns = 1.` or `message \"Hello\".`";
        return error(read, format!("{} alone is not a statement", quote(p.source(read))), help);
    }
    let help = if p.is_nested() {
        "start with a word such as `deal`, `if` or `let`, or give a value with `=`"
    } else {
        "start with `Action`, `Area`, `Rule`, `Ordering` or a type such as `Number`"
    };
    let what = if p.is_nested() { "statement" } else { "declaration" };
    error(first, format!("Pip has no {what} that starts like this, with {}", quote(word)), help)
}

/// Its keyword may be all that is lost, so any blocks are read as those of an `if` or an `ask`.
fn rest_of_unknown_statement(p: &mut Parser) {
    recovery::skip_rest_of_statement(p);
    if !p.at(LBrace) || p.previous().kind == Dot {
        return;
    }
    if p.nth(1).kind == Quote {
        blocks::braced(p, Options, "", ask_option);
    } else {
        blocks::block(p, "");
        later_branches(p);
        if p.eat(UntilKw) {
            expression(p, "");
            period(p);
        }
    }
}
