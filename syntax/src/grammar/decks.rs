//! The lines that make a game's own deck: `Suits`, `Ranks` and `Cards`.

use super::{as_in, expressions, name, recovery, strings};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;
use crate::wording::padded;
use crate::{Code, Diagnostic, Fix};

pub(super) fn suits(p: &mut Parser) {
    const FORM: &str = "Suits Red, Green, Coins colored \"gold\" marked \"●\".";
    items(p, SuitsWord, |p| {
        if matches!(p.current().kind, Clubs | Hearts | Spades | Diamonds) {
            p.node(Literal, Parser::bump);
        } else {
            new_name(p, FORM);
        }
        in_either_order(p, [ColoredWord, MarkedWord], |p, word| caption(p, word, FORM));
    });
}

pub(super) fn ranks(p: &mut Parser) {
    const FORM: &str = "Ranks 0 to 9, J, Q, K, Wild.";
    items(p, RanksWord, |p| {
        let kind = p.current().kind;
        if !matches!(kind, Digits | Jack | Queen | King | Ace) {
            return new_name(p, FORM);
        }
        p.node(Literal, Parser::bump);
        if kind == Digits && p.at(DotDot) {
            let (range, message) = (p.current().range, "here a run of ranks is written with `to`");
            let fix = Fix::change_to(range, &padded(p.touches(0), "to", p.touches(1)));
            p.report(
                Diagnostic::new(Code::SyntaxError, range, message, as_in(FORM))
                    .with_fix(fix.certainly()),
            );
            p.bump_as(ToKw);
        } else if kind != Digits || !p.eat(ToKw) {
            return;
        }
        match p.at(Digits) {
            true => p.node(Literal, Parser::bump),
            false => p.expected("a number", "a run goes from one number to another; list the others after it, as in `2 to 10, J, Q`"),
        }
    });
}

pub(super) fn cards(p: &mut Parser) {
    const FORM: &str = "Cards 1..9~% times 2 saying \"Draw a card.\".";
    opening(p, CardsWord);
    expressions::expression(p, FORM);
    in_either_order(p, [TimesWord, SayingWord], |p, word| match word {
        SayingWord => caption(p, word, FORM),
        _ => p.node(Copies, |p| {
            p.bump_as(word);
            if !p.at(Digits) {
                return p.expected("a number", &as_in(FORM));
            }
            if p.current_text().trim_start_matches('0').is_empty() {
                p.syntax_error(
                    "a deck cannot hold a card 0 times",
                    "write a number from 1, or remove the line",
                );
            }
            p.bump();
        }),
    });
    recovery::period(p);
}

fn opening(p: &mut Parser, word: SyntaxKind) {
    p.require_extensions(p.current().range, &format!("a `{}` line", word.spelling()));
    p.bump_as(word);
}

fn items(p: &mut Parser, word: SyntaxKind, item: fn(&mut Parser)) {
    opening(p, word);
    loop {
        p.node(DeckItem, item);
        if !p.eat(Comma) {
            break recovery::period(p);
        }
    }
}

fn new_name(p: &mut Parser, form: &str) {
    name(p, &[Comma, Dot, Ident], form);
}

/// Each of the two at most once.
fn in_either_order(p: &mut Parser, words: [SyntaxKind; 2], part: impl Fn(&mut Parser, SyntaxKind)) {
    let mut left = words.to_vec();
    while let Some(place) = left.iter().position(|&word| p.at_placed(word)) {
        part(p, left.remove(place));
    }
}

fn caption(p: &mut Parser, word: SyntaxKind, form: &str) {
    p.node(Caption, |p| {
        p.bump_as(word);
        strings::plain(p, "a text in quotes", form);
    });
}
