//! Splits a string token into its quotes, its characters and its `{...}` interpolations.

use logos::Logos;
use rowan::{TextRange, TextSize};

use super::{as_in, expressions, lookahead, recovery};
use crate::SyntaxKind::{self, *};
use crate::edit::span;
use crate::lexer::{Lexeme, lex_braces};
use crate::parser::Parser;
use crate::{Code, Diagnostic, Fix, quote};

/// A title or a label, in which braces are plain text.
pub(super) fn plain(p: &mut Parser, what: &str, form: &str) {
    if p.at(Quote) {
        string(p, characters);
    } else {
        p.expected(what, &as_in(form));
    }
}

pub(super) fn interpolated(p: &mut Parser) {
    string(p, characters_and_interpolations);
}

fn string(p: &mut Parser, content: fn(&mut Parser, TextRange)) {
    p.node(Text, |p| {
        p.bump_with(|p, token: Lexeme| {
            let mut marks = p.source(token.range).chars().map(TextSize::of);
            let open = marks.next().unwrap_or_default();
            let close = marks.next_back().filter(|_| !token.unterminated).unwrap_or_default();
            let inside = TextRange::new(token.range.start() + open, token.range.end() - close);
            p.leaf(Quote, TextRange::at(token.range.start(), open));
            content(p, inside);
            if !token.unterminated {
                p.leaf(Quote, TextRange::at(inside.end(), close));
            }
        });
    });
}

fn characters(p: &mut Parser, range: TextRange) {
    if !range.is_empty() {
        p.leaf(Characters, range);
    }
}

fn characters_and_interpolations(p: &mut Parser, mut rest: TextRange) {
    while let Some(open) = find_opening_brace(p.source(rest)) {
        characters(p, span(rest.start().into(), open));
        let start = usize::from(rest.start()) + open;
        let length = p.source(rest)[open..].find('}').map(|close| close + 1);
        let braces = span(start, length.unwrap_or(usize::from(rest.end()) - start));
        match pieces(p, braces) {
            Some(pieces) => interpolation(p, &pieces),
            None if let Some(tokens) = lex_braces(p.whole_text(), braces, true)
                .filter(|_| p.extensions() && length.is_some()) =>
            {
                if !p.within_string(tokens, expression_in_braces) {
                    report_bad_braces(p, braces, true);
                }
            }
            None => {
                report_bad_braces(p, braces, length.is_some());
                characters(p, braces);
            }
        }
        rest = TextRange::new(braces.end(), rest.end());
    }
    characters(p, rest);
}

fn find_opening_brace(text: &str) -> Option<usize> {
    let mut escaped = false;
    text.bytes().position(|byte| {
        let opens = byte == b'{' && !escaped;
        escaped = byte == b'\\' && !escaped;
        opens
    })
}

/// The tokens of `{name->property}`, if that is what `braces` holds.
fn pieces(p: &Parser, braces: TextRange) -> Option<Vec<(SyntaxKind, TextRange)>> {
    let mut pieces = Vec::new();
    let mut last = Eof;
    for (kind, at) in SyntaxKind::lexer(p.source(braces)).spanned() {
        let range = span(at.start, at.len()) + braces.start();
        let mut kind = kind.ok()?;
        if kind != Whitespace {
            let follows = matches!(
                (last, kind),
                (Eof, LBrace) | (LBrace | Arrow, Ident) | (Ident, Arrow | RBrace)
            );
            if !follows {
                return None;
            }
            match std::mem::replace(&mut last, kind) {
                LBrace => kind = first_word(p, p.source(range))?,
                Arrow => {
                    _ = first_word(p, p.source(range))
                        .filter(|&word| word == Ident || word == PlayersKw)?
                }
                _ => {}
            }
        }
        pieces.push((kind, range));
    }
    (last == RBrace).then_some(pieces)
}

fn first_word(p: &Parser, word: &str) -> Option<SyntaxKind> {
    match SyntaxKind::reserved(word, p.extensions()) {
        Some(keyword) if keyword.is_builtin_list() => Some(keyword),
        Some(_) => lookahead::may_be_meant_as_name(p, word).then_some(Ident),
        None => Some(Ident),
    }
}

/// Builds the same nodes as the expression `name->property` would have outside a string.
fn interpolation(p: &mut Parser, pieces: &[(SyntaxKind, TextRange)]) {
    let words: Vec<usize> = (0..pieces.len()).filter(|&n| pieces[n].0 != Whitespace).collect();
    let leaves = |p: &mut Parser, range: std::ops::Range<usize>| {
        pieces[range].iter().for_each(|&(kind, range)| p.leaf(kind, range));
    };
    let (name, links) = (words[1], &words[2..words.len() - 1]);
    p.node(Interpolation, |p| {
        leaves(p, 0..name);
        let start = p.checkpoint();
        p.node(NameRef, |p| leaves(p, name..name + 1));
        let mut next = name + 1;
        if !links.is_empty() {
            p.node_from(start, Path, |p| {
                for (count, link) in links.chunks(2).enumerate() {
                    expressions::check_length(p, count + 1, pieces[link[0]].1);
                    leaves(p, next..link[0]);
                    next = link[1] + 1;
                    p.node(PropertyLink, |p| leaves(p, link[0]..next));
                }
            });
        }
        leaves(p, next..pieces.len());
    });
}

fn expression_in_braces(p: &mut Parser) {
    p.node(Interpolation, |p| {
        p.bump();
        expressions::expression(p, "");
        if !p.at(RBrace) {
            p.break_segment();
            recovery::skip_until(p, |p| p.at(RBrace));
        }
        p.bump();
    });
}

fn report_bad_braces(p: &mut Parser, braces: TextRange, closed: bool) {
    let written = p.source(braces);
    let (range, message, help) = if !closed {
        let help = "close it with `}`, or write `\\{` to show a brace";
        (TextRange::at(braces.start(), 1.into()), "this `{` in a text is never closed".into(), help)
    } else {
        let help = if written[1..written.len() - 1].trim().is_empty() {
            "put a name between them, or write `\\{` to show a brace"
        } else if written.contains('.') {
            "read a property with `->`, as in `{p->name}`"
        } else {
            match p.extensions() {
                true => "check what is between them, or write `\\{` to show a brace",
                false => {
                    "name the value first with `let` and put that name between the braces, or add `Using extensions.` after the heading"
                }
            }
        };
        let held = if p.extensions() { "one value" } else { "a name and its properties" };
        (braces, format!("braces in a text hold {held}, not {}", quote(written)), help)
    };
    let is_path = |text: &str| {
        text.split('.').all(|word| {
            word.starts_with(char::is_alphabetic)
                && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        })
    };
    let inside = written.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let fix = inside
        .filter(|inside| inside.contains('.') && is_path(inside))
        .map(|_| Fix::change_to(braces, &written.replace('.', "->")));
    p.report(Diagnostic { fix, ..Diagnostic::new(Code::BadInterpolation, range, message, help) });
    p.mark_broken(braces);
}
