//! One function for each rule of the grammar, for both dialects.
//!
//! A function that finds a part missing leaves an empty node in its place, so the parts of a node
//! are always in the same order. Each takes `form`, an example of the construct being parsed, to
//! show when something is missing.

mod assignments;
mod blocks;
mod decks;
mod declarations;
mod expressions;
mod first_guesses;
mod lookahead;
mod operands;
mod recovery;
mod statements;
mod strings;

use crate::SyntaxKind::{self, *};
use crate::parser::Parser;
use crate::{Code, Diagnostic, Edit, Fix, closest, lexer, quote};

pub(crate) fn file(p: &mut Parser) {
    if lookahead::declaration(p) != Some(Heading) {
        missing_heading(p);
    }
    items(p);
}

pub(crate) fn items(p: &mut Parser) {
    let mut after_heading = false;
    while !p.at(Eof) {
        if !after_heading {
            p.note_cut();
        }
        blocks::start_top_level_item(p);
        let is_first = p.position() == 0;
        let tries_using = after_heading && lexer::attempts_using(p.ahead());
        let kind = if tries_using { Some(Using) } else { lookahead::declaration(p) };
        match kind {
            Some(Using) if !after_heading => declarations::misplaced_using(p),
            Some(kind) => declarations::declaration(p, kind),
            None => statement_at_top_level(p),
        }
        after_heading = kind == Some(Heading) || is_first && kind.is_none();
    }
}

fn missing_heading(p: &mut Parser) {
    p.context.lacks_heading = true;
    let help = if p.ahead().iter().any(|token| token.kind == GameKw) {
        "move the `Game` line to the top; only comments, which start with `#`, may come before it"
    } else {
        "start the file with a line such as `Game \"My Game\" requires 2 players.`"
    };
    let range = if p.at(Eof) { Default::default() } else { p.current().range };
    p.report(Diagnostic::new(
        Code::MissingHeading,
        range,
        "a game must start with a heading",
        help,
    ));
    // Whatever stands there was probably meant as the heading, or as a comment.
    if lookahead::declaration(p).is_none() && !lookahead::statement_start(p) {
        p.break_segment();
    }
}

fn statement_at_top_level(p: &mut Parser) {
    if p.at(RBrace) {
        return blocks::stray_closing_brace(p);
    }
    let (first, breaks, was_broken) = (p.current(), p.breaks(), p.segment_is_broken());
    statements::statement(p);
    if p.breaks() == breaks && !was_broken {
        let help = match first.kind {
            LetKw => "out here, declare a variable with its type, as in `Number turns = 0.`",
            _ => "move it into `Action main { ... }`, or another Action",
        };
        let message = format!(
            "the statement that starts with {} is outside any Action, so it would never run",
            quote(p.source(first.range))
        );
        p.report(Diagnostic::new(Code::MisplacedStatement, first.range, message, help));
    }
    p.mark_broken(p.range_from(first.range.start()));
}

/// Takes a keyword or punctuation mark that must come next.
fn expect(p: &mut Parser, kind: SyntaxKind, form: &str) {
    if p.eat(kind) {
        return;
    }
    let (written, right) = (p.current_text(), kind.spelling());
    let is_word = p.at(Ident) && !p.current().starts_line;
    // As in `deal 5 from stock into p->hand`.
    let stands_in =
        || right.starts_with(char::is_alphabetic) && lookahead::unknown_word_before_name(p);
    if is_word && (closest(written, [right]).is_some() || stands_in()) {
        let (range, message) =
            (p.current().range, format!("{} should be `{right}`", quote(written)));
        p.fail(
            Diagnostic::new(Code::SyntaxError, range, message, as_in(form))
                .with_fix(Fix::change_to(range, right)),
        );
        p.node(Junk, Parser::bump);
    } else if is_word && p.nth(1).kind == kind {
        needless_word(p, form);
        p.bump();
    } else {
        p.expected(&format!("`{right}`"), &as_in(form));
    }
}

/// Skips a word that English would have, as in `deal 1 card from` or `if x then {`.
fn needless_word(p: &mut Parser, form: &str) {
    let (range, word) = (p.current().range, quote(p.current_text()));
    let fix = Fix::new(
        format!("Remove {word}"),
        vec![Edit::delete(range.cover_offset(p.previous().range.end()))],
    );
    p.fail(
        Diagnostic::new(
            Code::SyntaxError,
            range,
            format!("{word} does not belong here"),
            as_in(form),
        )
        .with_fix(fix),
    );
    p.node(Junk, Parser::bump);
}

fn as_in(form: &str) -> String {
    format!("write it like this: `{form}`")
}

/// A new name, before one of `follow`.
fn name(p: &mut Parser, follow: &[SyntaxKind], form: &str) {
    let (token, next) = (p.current(), p.nth(1));
    let fits = follow.contains(&next.kind) || next.keyword.is_some_and(|k| follow.contains(&k));
    let reserved = token.kind != Ident && (token.keyword.is_some() || token.kind == Digits);
    if reserved && (fits || next.starts_line && !follow.contains(&token.kind) && !token.starts_line)
    {
        p.context.has_reserved_names = true;
        let word = quote(p.current_text());
        let message = format!("{word} already means something in Pip, so it cannot be a name");
        let help =
            format!("choose another name, such as {}", quote(&format!("my_{}", p.current_text())));
        p.report(Diagnostic::new(Code::ReservedName, token.range, message, help));
        p.mark_broken(token.range);
    } else if token.kind != Ident || !fits && lookahead::next_statement(p) {
        p.expected("a name", &as_in(form));
        return p.placeholder(Name);
    }
    p.node(Name, |p| p.bump_as(Ident));
}

/// The name of a Rule, Ordering or label, before `follow`.
fn name_ref(p: &mut Parser, what: &str, follow: SyntaxKind, form: &str) {
    let fits = p.nth(1).kind == follow;
    if p.at(Ident) && (fits || !lookahead::next_statement(p))
        || p.current().keyword.is_some() && fits
    {
        p.node(NameRef, |p| p.bump_as(Ident));
    } else {
        p.expected(&format!("the name of {what}"), &as_in(form));
        p.placeholder(Missing);
    }
}
