//! Tells, without taking any token, what starts at the cursor.

use crate::SyntaxKind::{self, *};
use crate::lexer::Lexeme;
use crate::parser::Parser;

/// The most tokens of a valid reference. The bound keeps a hostile one from being scanned often.
const LONGEST: usize = 2002;

/// The kind of declaration that starts here.
pub(super) fn declaration(p: &Parser) -> Option<SyntaxKind> {
    let (token, next) = (p.current(), p.nth(1));
    let Some(keyword) = token.keyword else { return placed_declaration(p) };
    let adds_property =
        next.keyword == Some(HasKw) && !matches!(p.nth(2).kind, Dot | Eq | LabeledKw);
    let kind = match keyword {
        UsingKw => return (next.keyword == Some(ExtensionsKw)).then_some(Using),
        GameKw => Heading,
        ActionKw => ActionDecl,
        FunctionKw => FunctionDecl,
        RuleKw => RuleDecl,
        OrderingKw => OrderingDecl,
        _ if adds_property && (keyword == AreaKw || keyword.is_type()) => PropertyDecl,
        AreaKw if names_an_area(p) => VariableDecl,
        AreaKw => AreaDecl,
        _ if keyword.is_type() => VariableDecl,
        _ => return None,
    };
    let plausible = if token.kind != Ident {
        !p.is_nested() || !used_as_name(p)
    } else if kind == Heading {
        next.kind == Quote
    } else {
        let name_follows = next.kind == Ident
            || next.keyword.is_some_and(|word| !matches!(word, BeKw | InKw | FromKw));
        name_follows && !(p.is_nested() && is_declared(p))
    };
    plausible.then_some(kind)
}

fn placed_declaration(p: &Parser) -> Option<SyntaxKind> {
    let kind = match p.current_text() {
        "Suits" => SuitsDecl,
        "Ranks" => RanksDecl,
        "Cards" => CardsDecl,
        "Lowest" if p.nth_is_placed(1, ScoreWord) => LowestWins,
        _ => return None,
    };
    let next = p.nth(1);
    let item_follows = matches!(next.kind, Ident | Percent) || next.kind.is_literal();
    let is_plausible = match p.is_nested() {
        true => item_follows && !next.starts_line && !is_declared(p),
        false => !used_as_name(p),
    };
    (p.at(Ident) && is_plausible).then_some(kind)
}

/// `Area current = stock`, with or without a label, as against a new Area.
fn names_an_area(p: &Parser) -> bool {
    p.nth(2).kind == Eq || p.nth(2).kind == LabeledKw && p.nth(4).kind == Eq
}

/// `show`, `hide` or `reverse`, unless what starts here reads as an assignment or an invocation.
fn placed_statement(p: &Parser) -> Option<SyntaxKind> {
    let word = [ShowWord, HideWord, ReverseWord].into_iter().find(|&word| p.at_placed(word))?;
    let is_name = match p.nth(1).kind {
        LParen | LBracket if p.touches(1) || p.nth(2).kind == RParen => {
            let mut open = 0_i32;
            let mut ends_reference = |token: &Lexeme| {
                open += i32::from(matches!(token.kind, LParen | LBracket))
                    - i32::from(matches!(token.kind, RParen | RBracket));
                matches!(token.kind, Dot | LBrace | RBrace)
                    || open == 0
                        && (token.kind.is_assignment() || matches!(token.kind, ToKw | FromKw))
            };
            let end = p
                .ahead()
                .iter()
                .take(LONGEST)
                .position(|token| ends_reference(token) || token.kind == Eof)?;
            let is_call = p.nth(1).kind == LParen && p.nth(end - 1).kind == RParen;
            p.nth(end).kind.is_assignment() || is_call && !matches!(p.nth(end).kind, ToKw | FromKw)
        }
        Dot | Arrow => true,
        next => next.is_assignment(),
    };
    (!is_name).then_some(word)
}

/// The keyword of the statement that starts here, even in the wrong capitals or dialect.
pub(super) fn statement_keyword(p: &Parser) -> Option<SyntaxKind> {
    let Some(keyword) = p.current().keyword else { return placed_statement(p) };
    (STATEMENT_KEYWORDS.contains(&keyword) && !used_as_name(p)).then_some(keyword)
}

pub(super) const STATEMENT_KEYWORDS: &[SyntaxKind] = &[
    AskKw, AutoKw, DealKw, ForKw, ForeverKw, IfKw, ElseifKw, ElseKw, LabelKw, SkipKw, LetKw,
    MessageKw, OrderKw, PlayKw, RotateKw, ShuffleKw, WinnerKw, WhileKw, RepeatKw, BreakKw,
    ContinueKw, ReturnKw, RollKw,
];

/// Whether the word that starts a statement is being assigned to or invoked.
pub(super) fn used_as_name(p: &Parser) -> bool {
    match p.nth(1).kind {
        Arrow => true,
        LParen => p.nth(2).kind == RParen || p.touches(1) && is_declared(p),
        LBracket => p.touches(1) && is_declared(p),
        next => next.is_assignment(),
    }
}

/// Whether the current word is `keyword`, in a place where a name could stand as well.
pub(super) fn keyword_not_name(p: &Parser, keyword: SyntaxKind) -> bool {
    p.at(keyword) || p.at_word(keyword) && !is_declared(p)
}

pub(super) fn is_declared(p: &Parser) -> bool {
    p.declarer_of(p.current_text()).is_some()
}

/// Whether a word that names nothing is followed on its line by one that names something.
pub(super) fn unknown_word_before_name(p: &Parser) -> bool {
    let next = p.nth(1);
    let is_name = || next.kind == Ident && p.declarer_of(p.source(next.range)).is_some();
    !next.starts_line && !is_declared(p) && (next.kind.is_builtin_list() || is_name())
}

/// `++` or `--`.
pub(super) fn doubled_sign(p: &Parser) -> bool {
    matches!(p.current().kind, Plus | Minus) && p.at(p.nth(1).kind) && p.touches(1)
}

/// For a reserved word: it was given as a name, which has been reported there, or it is `Deck` for
/// `deck`, which the checker will report.
pub(super) fn may_be_meant_as_name(p: &Parser, word: &str) -> bool {
    let is_capitalized = word.len() > 1 && word.starts_with(char::is_uppercase);
    p.declarer_of(word).is_some() || is_capitalized && p.declarer_of(&word.to_lowercase()).is_some()
}

fn names_an_action(p: &Parser) -> bool {
    p.declarer_of(p.current_text()) == Some(ActionKw)
}

/// Whether what starts here can only be a statement or a declaration, never an expression.
pub(super) fn statement_start(p: &Parser) -> bool {
    if statement_keyword(p).is_some() || declaration(p).is_some() {
        return !p.at(Ident) || !is_declared(p);
    }
    assignment(p) || p.nth(1).kind == LParen && names_an_action(p)
}

/// Whether the cursor has reached the next statement, although the current one is unfinished.
pub(super) fn next_statement(p: &Parser) -> bool {
    let token = p.current();
    token.starts_line
        && (statement_start(p) || p.segment_is_broken() && token.indent <= p.segment_indent())
}

/// A reference, followed by `=` or the like.
pub(super) fn assignment(p: &Parser) -> bool {
    let base = match p.current().kind {
        LParen => (1..LONGEST)
            .find(|&n| matches!(p.nth(n).kind, LParen | RParen | Dot | Eof))
            .filter(|&n| p.nth(n).kind == RParen),
        kind => (kind == Ident || kind.is_builtin_list()).then_some(0),
    };
    let after_links =
        base.and_then(|base| (base + 1..LONGEST).step_by(2).find(|&n| p.nth(n).kind != Arrow));
    after_links.is_some_and(|n| p.nth(n).kind.is_assignment())
}

/// Whether a `{` comes before the line or the statement ends.
pub(super) fn brace_on_this_line(p: &Parser) -> bool {
    let mut rest = p.ahead().iter().take_while(|token| !token.starts_line).map(|token| token.kind);
    rest.find(|kind| matches!(kind, LBrace | RBrace | Dot | Semicolon)) == Some(LBrace)
}

/// Whether the `[` at the cursor opens `[c in list where ...]`.
pub(super) fn filter(p: &Parser) -> bool {
    if p.nth(2).keyword != Some(InKw) {
        return false;
    }
    let mut open = 0;
    for token in p.ahead().iter().skip(3) {
        match token.kind {
            _ if open == 0 && token.keyword == Some(WhereKw) => return true,
            LBracket => open += 1,
            RBracket if open > 0 => open -= 1,
            ForKw if open == 0 => break,
            RBracket | Dot | LBrace | RBrace => break,
            _ => {}
        }
    }
    false
}

/// Whether the next `for` is on this line, and belongs to the list that the cursor is in.
pub(super) fn for_in_this_list(p: &Parser) -> bool {
    let mut open = 0;
    for token in p.ahead().iter().take(LONGEST).take_while(|token| !token.starts_line) {
        match token.kind {
            ForKw => return open == 0,
            LBracket => open += 1,
            RBracket if open > 0 => open -= 1,
            RBracket | Semicolon | Dot | LBrace | RBrace | Quote => break,
            _ => {}
        }
    }
    false
}

/// Whether the `for` at the cursor starts a line and a loop, after a list that has lost its `]`.
pub(super) fn loop_on_next_line(p: &Parser) -> bool {
    let mut ends = p.ahead().iter().map(|token| token.kind);
    p.current().starts_line
        && ends.find(|kind| matches!(kind, RBracket | LBrace | RBrace | Dot)) != Some(RBracket)
}
