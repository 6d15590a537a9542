//! Braces, and what to do when one is lost.
//!
//! Where the braces of a declaration add up, they are believed, whatever the layout. Where they do
//! not, indentation tells which one is missing or extra.

use super::{as_in, lookahead, needless_word, recovery, statements};
use crate::SyntaxKind::{self, *};
use crate::lexer::Lexeme;
use crate::parser::Parser;
use crate::{Code, Diagnostic};

/// Counts the braces from here to the next Action or Function, unless they are counted already.
pub(super) fn start_top_level_item(p: &mut Parser) {
    p.context.reported_nesting = false;
    if p.position() < p.context.next_routine {
        return;
    }
    let (tokens, indent) = (p.ahead(), p.current().indent);
    let starts_routine = |pair: &[Lexeme]| {
        matches!(pair[0].kind, ActionKw | FunctionKw)
            && pair[0].starts_line
            && pair[0].indent <= indent
            && pair[1].kind == Ident
    };
    let extent = |from: usize| {
        let end = tokens[from + 1..]
            .windows(2)
            .position(starts_routine)
            .map_or(tokens.len() - 1, |n| from + n + 1);
        (end, tokens[from..end].iter().map(brace_weight).sum::<isize>())
    };
    let (mut length, mut unclosed) = extent(0);
    // In code without indentation, the next Action may well be inside this one.
    if unclosed > 0
        && from_first_unclosed(&tokens[..length], unclosed)
            .iter()
            .all(|token| token.indent <= indent)
        && let (end, next) = extent(length)
        && next == -unclosed
    {
        (length, unclosed) = (end, 0);
    }
    p.context.unclosed_braces = unclosed;
    p.context.next_routine = p.position() + length;
}

fn brace_weight(token: &Lexeme) -> isize {
    isize::from(token.kind == LBrace) - isize::from(token.kind == RBrace)
}

/// Leaves out what is closed already, for the formatter may indent that.
fn from_first_unclosed(tokens: &[Lexeme], mut unclosed: isize) -> &[Lexeme] {
    let start = tokens.iter().rposition(|token| {
        unclosed -= brace_weight(token);
        unclosed == 0
    });
    &tokens[start.unwrap_or(0)..]
}

pub(super) fn block(p: &mut Parser, form: &str) {
    braced(p, Block, form, statements::statement);
}

/// `{ item* }`. Each `item` takes at least one token and ends its segment.
pub(super) fn braced(p: &mut Parser, kind: SyntaxKind, form: &str, item: fn(&mut Parser)) {
    let indent = p.segment_indent();
    if !p.at(LBrace) {
        find_opening_brace(p, form);
    }
    p.nested(|p| {
        if p.at(LBrace) || p.context.unclosed_braces < 0 {
            p.node(kind, |p| items_up_to_closing_brace(p, indent, item));
        } else {
            items_without_braces(p, kind, indent, item);
        }
    });
    p.end_segment();
}

/// Reports the `{` as missing, and skips to it if only junk is in the way.
fn find_opening_brace(p: &mut Parser, form: &str) {
    let at_body = |p: &Parser| {
        matches!(p.current().kind, LBrace | RBrace | Dot | Eof)
            || p.current().starts_line && (p.at(Quote) || p.current().indent <= p.segment_indent())
            || lookahead::statement_start(p)
    };
    if p.current().starts_line && !p.segment_is_broken() {
        return p.expected("`{`", &as_in(form));
    }
    if matches!(p.current_text(), "then" | "do" | "times") && p.nth(1).kind == LBrace {
        return needless_word(p, form);
    }
    let brace_follows =
        lookahead::brace_on_this_line(p) && lookahead::statement_keyword(p).is_none();
    if at_body(p) && !brace_follows {
        p.expected("`{`", &as_in(form));
    } else {
        recovery::unexpected(p, &as_in(form));
    }
    recovery::skip_until(p, |p| if brace_follows { p.at(LBrace) } else { at_body(p) });
    if p.at(Dot) {
        p.node(Junk, Parser::bump);
    }
}

fn items_up_to_closing_brace(p: &mut Parser, indent: u16, item: fn(&mut Parser)) {
    let opener = p.current();
    if !p.eat(LBrace) {
        p.context.unclosed_braces += 1;
    }
    p.end_segment();
    let indented = !p.current().starts_line || p.current().indent > indent;
    loop {
        let token = p.current();
        if closing_brace_is_lost(p, indent, indented) {
            return unclosed(p, opener);
        } else if token.kind != RBrace {
            item(p);
        } else if p.context.unclosed_braces < 0 && token.starts_line && token.indent > indent {
            stray_closing_brace(p);
        } else {
            return p.bump();
        }
    }
}

fn closing_brace_is_lost(p: &Parser, indent: u16, indented: bool) -> bool {
    let token = p.current();
    if p.position() >= p.context.next_routine {
        return true;
    }
    p.context.unclosed_braces > 0
        && match token.kind {
            ElseKw | ElseifKw | UntilKw => true,
            RBrace => token.starts_line && token.indent < indent,
            _ => {
                let outdented = token.starts_line && token.indent <= indent;
                outdented && (indented || lookahead::declaration(p).is_some())
            }
        }
}

fn unclosed(p: &mut Parser, opener: Lexeme) {
    p.context.unclosed_braces -= 1;
    // A string without its closing quote swallows any brace on its line.
    if opener.kind == LBrace && !p.previous().unterminated {
        let help = "add a `}` after the block's last statement";
        let diagnostic =
            Diagnostic::new(Code::SyntaxError, opener.range, "this `{` is never closed", help);
        p.report(diagnostic.with_related(p.previous().range, "the block seems to end here"));
    }
    p.mark_broken(opener.range);
}

/// A body with neither brace: the rest of the line, and the lines indented under it.
fn items_without_braces(p: &mut Parser, kind: SyntaxKind, indent: u16, item: fn(&mut Parser)) {
    let in_body = |p: &Parser| {
        let token = p.current();
        !matches!(token.kind, RBrace | Eof | ElseKw | ElseifKw)
            && (!token.starts_line || token.indent > indent)
    };
    p.end_segment();
    if !in_body(p) {
        return p.placeholder(kind);
    }
    p.node(kind, |p| {
        while in_body(p) {
            item(p);
        }
    });
}

pub(super) fn stray_closing_brace(p: &mut Parser) {
    p.context.unclosed_braces += 1;
    p.syntax_error("this `}` has no `{` to close", "remove it, or add the `{` that belongs to it");
    p.node(Junk, Parser::bump);
    p.end_segment();
}
