//! Statements.

use super::expressions::{self, Place, Shape, expression, reference};
use super::recovery::{self, period};
use super::{
    as_in, assignments, blocks, declarations, expect, first_guesses, lookahead, name, name_ref,
    needless_word, operands, strings,
};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;
use crate::wording::padded;
use crate::{Code, Diagnostic, Edit};

/// Takes at least one token, unless that is `}` or the file's end.
pub(super) fn statement(p: &mut Parser) {
    if let Some(keyword) = lookahead::statement_keyword(p) {
        let start = p.checkpoint();
        let kind = keyword_statement(p, keyword);
        p.node_from(start, kind, |_| ());
    } else if let Some(kind) = lookahead::declaration(p) {
        declaration_in_block(p, kind);
    } else if p.at(LBrace) {
        blocks::block(p, "{ ... }");
    } else {
        assignments::assignment_or_invocation(p);
    }
    p.end_segment();
}

fn keyword_statement(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    if matches!(keyword, IfKw | ElseifKw | ElseKw) {
        return if_statement(p, keyword);
    }
    // A Function has been reported as a whole, and could not do without its `return`.
    let part_of_function = keyword == ReturnKw && p.context.in_function;
    if !keyword.is_reserved(false) && !part_of_function {
        p.require_extensions(p.current().range, &format!("`{}`", keyword.spelling()));
    }
    p.bump_word(keyword);
    let kind = match keyword {
        AskKw => return ask(p),
        ForKw => return for_loop(p),
        ForeverKw => return forever(p),
        WhileKw => return while_loop(p),
        RepeatKw => return repeat(p),
        AutoKw => restock(p),
        DealKw => deal(p),
        PlayKw => play(p),
        OrderKw => order(p),
        LetKw => let_statement(p),
        MessageKw => message(p),
        LabelKw => label(p),
        SkipKw => skip(p),
        RollKw => roll(p),
        ReturnKw => return_statement(p),
        RotateKw => one_reference(p, Rotate, "rotate players."),
        ShuffleKw => one_reference(p, Shuffle, "shuffle stock."),
        ReverseWord => one_reference(p, Reverse, "reverse players."),
        ShowWord => show_or_hide(p, Show, ToKw, "show stock->top to p."),
        HideWord => show_or_hide(p, Hide, FromKw, "hide p->hand from p."),
        WinnerKw => winner(p),
        BreakKw => Break,
        _ => Continue,
    };
    period(p);
    kind
}

fn one_reference(p: &mut Parser, kind: SyntaxKind, form: &str) -> SyntaxKind {
    reference(p, Place::Anywhere, form);
    kind
}

fn show_or_hide(p: &mut Parser, kind: SyntaxKind, joint: SyntaxKind, form: &str) -> SyntaxKind {
    if kind == Show
        && let Some(guess) = first_guesses::shown_text(p)
    {
        p.fail(guess);
    }
    expression(p, form);
    expect(p, joint, form);
    expression(p, form);
    kind
}

fn winner(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "winner p.";
    let start = p.current().range.start();
    if expressions::expression_at(p, Place::Anywhere, FORM) == Shape::Value && !p.extensions() {
        let range = p.range_from(start);
        p.report(expressions::not_a_name(p, range, FORM).or_with_extensions());
        p.mark_broken(range);
    }
    Winner
}

fn if_statement(p: &mut Parser, first: SyntaxKind) -> SyntaxKind {
    if first != IfKw {
        let message = format!("this `{}` belongs to no `if`", first.spelling());
        p.syntax_error(message, "put it straight after the `}` of an `if` or `elseif` block");
    }
    if branch(p, first) {
        later_branches(p);
    }
    If
}

pub(super) fn later_branches(p: &mut Parser) {
    while let Some(keyword @ (ElseifKw | ElseKw)) = lookahead::statement_keyword(p)
        && branch(p, keyword)
    {}
}

/// Returns whether the branch has a condition, so that more may follow.
fn branch(p: &mut Parser, keyword: SyntaxKind) -> bool {
    const FORM: &str = "if score > 0 { ... } elseif score < 0 { ... } else { ... }";
    p.node(Branch, |p| {
        let else_if = keyword == ElseKw && p.nth(1).keyword == Some(IfKw) && !p.nth(1).starts_line;
        if else_if {
            let range = p.current().range.cover(p.nth(1).range);
            let message = "`else if` is one word in Pip";
            p.report(Diagnostic::miswritten(Code::SyntaxError, range, message, "elseif"));
            p.bump_as(ElseKw);
            p.bump_as(IfKw);
        } else {
            p.bump_word(keyword);
        }
        let conditional = keyword != ElseKw || else_if;
        if conditional {
            expression(p, "if score > 0 { ... }");
        }
        blocks::block(p, FORM);
        conditional
    })
}

fn ask(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "ask p { \"Draw\" { ... } \"Pass\" { ... } }";
    if p.at(Quote) {
        p.expected("the player who is asked", &as_in(FORM));
        p.placeholder(Missing);
    } else {
        reference(p, Place::Recipient, FORM);
    }
    let mut before_brace =
        p.ahead().iter().take_while(|t| !matches!(t.kind, LBrace | RBrace | Dot));
    let is_half_typed =
        p.extensions() && !p.current().starts_line && !lookahead::brace_on_this_line(p);
    if p.at(ForKw) && !p.current().starts_line
        || expressions::at_operand(p)
            && (is_half_typed || before_brace.any(|it| matches!(it.keyword, Some(ForKw | ElseKw))))
    {
        return choose(p);
    }
    if p.at(LBrace) && p.nth(1).kind == RBrace {
        p.syntax_error("this `ask` has no options to choose from", as_in(FORM));
    }
    blocks::braced(p, Options, FORM, ask_option);
    Ask
}

pub(super) fn ask_option(p: &mut Parser) {
    const FORM: &str = "\"Draw\" if p->score > 0 { ... }";
    if !p.at(Quote) && !p.at(LBrace) && !p.at(IfKw) && lookahead::statement_start(p) {
        p.syntax_error("a statement in an `ask` must be inside one of its options", as_in(FORM));
        return statement(p);
    }
    p.node(AskOption, |p| {
        if p.at(Quote) {
            strings::interpolated(p);
        } else {
            p.expected("the option's text, in quotes,", &as_in(FORM));
            if !p.at(LBrace) && !p.at(IfKw) {
                p.node(Junk, Parser::bump);
            }
            p.placeholder(Missing);
        }
        if p.eat(IfKw) {
            expression(p, FORM);
        }
        blocks::block(p, FORM);
    });
}

fn choose(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "ask p \"Trump?\" for trump in [C; H; S; D].";
    expression(p, FORM);
    p.require_extensions(p.current().range, "`ask ... for`");
    expect(p, ForKw, FORM);
    reference(p, Place::BeforeIn, FORM);
    if p.at_word(FromKw) {
        number_range(p, "ask p \"Bid?\" for bid from 0 to 7.");
    } else if p.eat(LikeWord) {
        expression(p, "ask p \"Your clue?\" for clue like [\"High\"; \"Low\"].");
    } else {
        expect(p, InKw, FORM);
        expression(p, FORM);
        taking(p);
    }
    if p.at_word(ElseKw) && p.nth(1).kind == LBrace || p.at(ElseKw) && !p.current().starts_line {
        p.bump_word(ElseKw);
        blocks::block(p, "ask p \"Which?\" for c in p->hand else { ... }");
    } else {
        period(p);
    }
    Choose
}

fn taking(p: &mut Parser) {
    const FORM: &str = "ask p \"Lay which?\" for set in p->hand taking 1 to 4 where is_a_set(set).";
    if p.at_word(WhereKw) {
        let help = "to choose one item among those that pass a test, filter the list: `[c in p->hand where ...]`";
        p.syntax_error("here `where` tests a set of items, so it needs `taking`", help);
    } else if p.at_placed(TakingWord) {
        p.node(Taking, |p| {
            p.bump_as(TakingWord);
            expression(p, FORM);
            if p.eat(ToKw) {
                expression(p, FORM);
            }
            operands::condition(p, FORM);
        });
    }
}

fn number_range(p: &mut Parser, form: &str) {
    expect(p, FromKw, form);
    expression(p, form);
    expect(p, ToKw, form);
    expression(p, form);
}

fn roll(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "roll die from 1 to 6.";
    reference(p, Place::Anywhere, FORM);
    number_range(p, FORM);
    Roll
}

fn for_loop(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "for p in players { ... }";
    if matches!(p.current_text(), "each" | "every")
        && p.nth(1).kind == Ident
        && p.nth(2).kind == InKw
    {
        needless_word(p, FORM);
    }
    let head = [0, 1, 2].map(|n| p.nth(n));
    name_and_sequence(p, FORM);
    if p.at_word(WhereKw) && !p.current().starts_line {
        p.fail(first_guesses::filtered_loop(p, head));
    }
    blocks::block(p, FORM);
    For
}

/// What follows the `for` of a loop or a list.
pub(super) fn name_and_sequence(p: &mut Parser, form: &str) {
    name(p, &[InKw, FromKw], form);
    if p.at_word(FromKw) {
        p.require_extensions(p.current().range, "counting with `for ... from`");
        number_range(p, "for i from 1 to 10 { ... }");
    } else {
        expect(p, InKw, form);
        expression(p, form);
        if p.eat(StartingKw) {
            const FORM: &str = "for p in players starting at leader { ... }";
            expect(p, AtKw, FORM);
            expression(p, FORM);
        }
    }
}

fn forever(p: &mut Parser) -> SyntaxKind {
    blocks::block(p, "forever { ... }");
    Forever
}

fn while_loop(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "while stock->size > 0 { ... }";
    expression(p, FORM);
    blocks::block(p, FORM);
    While
}

fn repeat(p: &mut Parser) -> SyntaxKind {
    const COUNTED: &str = "repeat 3 { ... }";
    const UNTIL: &str = "repeat { ... } until stock->size == 0.";
    if expressions::at_operand(p) {
        expression(p, COUNTED);
        blocks::block(p, COUNTED);
        return Repeat;
    }
    blocks::block(p, UNTIL);
    if p.eat(UntilKw) {
        expression(p, UNTIL);
        period(p);
    } else {
        let (message, help) = ("this `repeat` has neither a count nor an `until`", as_in(UNTIL));
        p.fail(Diagnostic::new(Code::SyntaxError, p.previous().range, message, help));
        p.placeholder(Missing);
        recovery::skip_rest_of_statement(p);
    }
    RepeatUntil
}

fn restock(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "auto restock stock from discards leaving 1.";
    expect(p, RestockKw, FORM);
    reference(p, Place::Anywhere, FORM);
    expect(p, FromKw, FORM);
    reference(p, Place::Anywhere, FORM);
    if p.eat(LeavingKw) {
        expression(p, FORM);
    }
    Restock
}

fn deal(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "deal 5 from stock to p->hand.";
    if lookahead::keyword_not_name(p, AllKw) {
        p.bump_word(AllKw);
        p.placeholder(Missing);
    } else {
        expression(p, FORM);
    }
    if p.at_word(OfKw) {
        const FORM: &str = "deal 3 of p choice from p->hand to pile.";
        p.node(Chooser, |p| {
            p.bump_word(OfKw);
            reference(p, Place::Anywhere, FORM);
            expect(p, ChoiceKw, FORM);
        });
    }
    source_and_destination(p, FORM);
    Deal
}

fn play(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "play legal from p to pile.";
    name_ref(p, "a Rule", FromKw, FORM);
    source_and_destination(p, FORM);
    Play
}

fn source_and_destination(p: &mut Parser, form: &str) {
    expect(p, FromKw, form);
    reference(p, Place::Anywhere, form);
    expect(p, ToKw, form);
    if p.at_word(TopKw) && p.nth(1).keyword == Some(OfKw) {
        p.require_extensions(p.current().range.cover(p.nth(1).range), "`to top of`");
        p.bump_word(TopKw);
        p.bump_word(OfKw);
    }
    reference(p, Place::Anywhere, form);
}

fn order(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "order p->hand by by_rank.";
    reference(p, Place::Anywhere, FORM);
    expect(p, ByKw, FORM);
    name_ref(p, "an Ordering", Dot, FORM);
    Order
}

fn let_statement(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "let p be players->first.";
    name(p, &[BeKw, Eq], FORM);
    if p.at(Eq) {
        let message = "a `let` gives its value with `be`, not with `=`";
        let mut diagnostic =
            Diagnostic::miswritten(Code::SyntaxError, p.current().range, message, "be");
        if let Some(fix) = &mut diagnostic.fix {
            fix.edits =
                vec![Edit::replace(p.current().range, padded(p.touches(0), "be", p.touches(1)))];
        }
        p.report(diagnostic);
        p.bump_as(BeKw);
    } else {
        expect(p, BeKw, FORM);
    }
    expression(p, FORM);
    Let
}

fn message(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "message \"Your turn, {p->name}\".";
    let (start, is_text) = (p.current().range.start(), p.at(Quote));
    let first = expressions::expression_at(p, Place::Recipient, FORM);
    if !expressions::at_operand(p) || lookahead::statement_start(p) {
        return Message;
    }
    if first != Shape::Reference {
        if p.current().starts_line || p.previous().unterminated {
            return Message;
        } else if is_text {
            recovery::unexpected(p, "a message is one text; put values in braces: \"Score: {n}\"");
        } else {
            expressions::not_a_reference(p, p.range_from(start), "message p \"Your turn\".");
        }
    }
    expression(p, FORM);
    Message
}

fn label(p: &mut Parser) -> SyntaxKind {
    name(p, &[Dot], "label done.");
    Label
}

fn skip(p: &mut Parser) -> SyntaxKind {
    const FORM: &str = "skip to done.";
    expect(p, ToKw, FORM);
    name_ref(p, "a label", Dot, FORM);
    Skip
}

fn return_statement(p: &mut Parser) -> SyntaxKind {
    if expressions::at_operand(p) {
        expression(p, "return 0.");
    }
    Return
}

/// With the extensions, a variable without a label is a `let`. Anything else is misplaced.
fn declaration_in_block(p: &mut Parser, kind: SyntaxKind) {
    if kind == VariableDecl && p.extensions() && p.nth(2).kind != LabeledKw {
        return declarations::declaration(p, kind);
    }
    if kind == Using {
        return declarations::misplaced_using(p);
    }
    let help = match kind {
        VariableDecl if p.extensions() => "move it above the Action, or remove its label",
        VariableDecl => {
            "move it above the Action, name a value here with `let name be value.`, or add `Using extensions.` after the heading"
        }
        SuitsDecl | RanksDecl | CardsDecl => "move it to just below `Using extensions.`",
        _ => "move it above the Action, or check that the Action's `}` comes before it",
    };
    let message = format!("this `{}` cannot be declared inside an Action", p.current_text());
    let is_deck_line = matches!(kind, SuitsDecl | RanksDecl | CardsDecl);
    let code = if is_deck_line { Code::SyntaxError } else { Code::MisplacedDeclaration };
    if p.extensions() || !is_deck_line && kind != LowestWins {
        p.report(Diagnostic::new(code, p.current().range, message, help));
    }
    // The name may be used anywhere, as if it had been declared in the right place.
    p.mark_broken(p.nth(1).range);
    declarations::declaration(p, kind);
}
