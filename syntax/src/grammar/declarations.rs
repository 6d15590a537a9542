//! The heading and the declarations.

use super::{as_in, blocks, decks, expect, expressions, lookahead, name, recovery, strings};
use crate::SyntaxKind::{self, *};
use crate::parser::Parser;
use crate::wording::padded;
use crate::{Code, Diagnostic, Edit, Fix, quote};

/// `kind` is what `lookahead::declaration` found.
pub(super) fn declaration(p: &mut Parser, kind: SyntaxKind) {
    p.node(kind, |p| match kind {
        Heading => heading(p),
        Using => using(p),
        AreaDecl => area(p),
        ActionDecl => action(p),
        FunctionDecl => function(p),
        RuleDecl => formula(p, RuleKw, "Rule legal(p, c, a) = c->suit == H."),
        OrderingDecl => formula(p, OrderingKw, "Ordering by_rank(cards) = 2..A~%."),
        PropertyDecl => property(p),
        SuitsDecl => decks::suits(p),
        RanksDecl => decks::ranks(p),
        CardsDecl => decks::cards(p),
        LowestWins => lowest_wins(p),
        _ => variable(p),
    });
    p.end_segment();
}

fn heading(p: &mut Parser) {
    const FORM: &str = "Game \"My Game\" requires 2 to 4 players.";
    p.bump_word(GameKw);
    strings::plain(p, "the game's title, in quotes,", FORM);
    expect(p, RequiresKw, FORM);
    let start = p.position();
    count(p, FORM);
    let is_one =
        |p: &Parser| p.position() == start + 1 && p.source(p.previous().range).parse() == Ok(1);
    if p.eat(TeamsKw) {
        const FORM: &str = "Game \"My Game\" requires 2 teams of 2.";
        expect(p, OfKw, FORM);
        count(p, FORM);
    } else if p.current_text() == "player" && is_one(p) {
        p.bump_as(PlayersKw);
    } else {
        expect(p, PlayersKw, FORM);
    }
    recovery::period(p);
}

fn count(p: &mut Parser, form: &str) {
    let number = |p: &mut Parser| {
        if !p.eat(Digits) {
            p.expected("a number", &as_in(form));
        }
    };
    if !p.at(Digits) {
        return number(p);
    }
    p.node(Count, |p| {
        number(p);
        if p.at(Minus) || p.at(DotDot) {
            let (range, message) = (p.current().range, "a range of players is written with `to`");
            let fix = Fix::new(
                "Change to `to`",
                vec![Edit::replace(range, padded(p.touches(0), "to", p.touches(1)))],
            );
            p.report(
                Diagnostic::new(Code::SyntaxError, range, message, as_in(form))
                    .with_fix(fix.certainly()),
            );
            p.bump_as(ToKw);
            return number(p);
        }
        if p.eat(ToKw) {
            return number(p);
        }
        while p.eat(OrKw) {
            number(p);
        }
    });
}

fn using(p: &mut Parser) {
    if !p.at_word(UsingKw) && p.nth(1).keyword == Some(ExtensionsKw) {
        let message = format!("{} is not a word of Pip", quote(p.current_text()));
        p.report(Diagnostic::miswritten(Code::SyntaxError, p.current().range, message, "Using"));
        p.bump_as(UsingKw);
    } else {
        expect(p, UsingKw, "Using extensions.");
    }
    expect(p, ExtensionsKw, "Using extensions.");
    recovery::period(p);
}

pub(super) fn misplaced_using(p: &mut Parser) {
    // Without any heading, `missing-heading` says all there is to say.
    if p.position() > 0 {
        let range = p.current().range.cover(p.nth(1).range);
        let message = "`Using extensions.` counts only straight after the `Game` heading";
        p.report(Diagnostic::new(Code::SyntaxError, range, message, "put it there, once"));
    }
    declaration(p, Using);
}

fn lowest_wins(p: &mut Parser) {
    const FORM: &str = "Lowest score wins.";
    p.require_extensions(p.current().range, "`Lowest score wins`");
    [LowestWord, ScoreWord, WinsWord].into_iter().for_each(|word| expect(p, word, FORM));
    recovery::period(p);
}

fn area(p: &mut Parser) {
    const FORM: &str = "Area pile labeled \"Pile\" is faceup.";
    p.bump_word(AreaKw);
    name(p, &[LabeledKw, LBracket], FORM);
    group(p);
    expect(p, LabeledKw, FORM);
    strings::plain(p, "the Area's label, in quotes,", FORM);
    options(p, FORM);
    recovery::period(p);
}

/// `[7]`, `[3 by 3]` or `[up to 5]`, if one comes next.
fn group(p: &mut Parser) {
    const FORM: &str = "Area column[7] labeled \"Column\".";
    let size = |p: &mut Parser| match p.at(Digits) {
        true if p.current_text().trim_start_matches('0').is_empty() => {
            p.syntax_error("a group needs at least one Area", "write a number from 1");
            p.bump();
        }
        true => p.bump(),
        false => p.expected("a number", &as_in(FORM)),
    };
    if !p.at(LBracket) {
        return;
    }
    p.fail_in_standard_pip(p.current().range, "a group of Areas");
    p.node(Group, |p| {
        p.bump();
        let is_up_to = p.eat(UpWord);
        if is_up_to {
            expect(p, ToKw, "Area meld[up to 5] labeled \"Meld\".");
        }
        size(p);
        if p.at(ByKw) && is_up_to {
            p.syntax_error(
                "only a row can be `up to` a size",
                "remove `up to`, or `by` and its number",
            );
        }
        if p.eat(ByKw) {
            size(p);
        }
        expect(p, RBracket, FORM);
    });
}

/// `is faceup, spreadout`, if the like comes next.
fn options(p: &mut Parser, form: &str) {
    let option = |p: &Parser| p.current().keyword.filter(|keyword| keyword.is_area_option());
    if !p.at_word(IsKw) && option(p).is_none() {
        return;
    }
    expect(p, IsKw, form);
    loop {
        let Some(keyword) = option(p) else {
            let help = "choose from `faceup`, `facedown`, `spreadout` and `squaredup`";
            return p.expected("the way that the cards lie", help);
        };
        p.bump_word(keyword);
        if !p.eat(Comma) && !p.eat(AndKw) && option(p).is_none() {
            break;
        }
    }
}

/// `labeled "Pot"` and its options, if they come next.
fn label(p: &mut Parser, form: &str) {
    if p.at_word(LabeledKw) {
        p.node(Caption, |p| {
            p.bump_word(LabeledKw);
            strings::plain(p, "the label, in quotes,", form);
        });
        options(p, form);
    }
}

fn action(p: &mut Parser) {
    const FORM: &str = "Action set_up { ... }";
    p.bump_word(ActionKw);
    name(p, &[LBrace, LParen], FORM);
    if p.at(LParen) {
        let start = p.current().range.start();
        let empty = p.nth(1).kind == RParen;
        parameters(p, true, "Action give(Player p, Number n) { ... }");
        if empty && !p.extensions() {
            let message = "an Action is declared without `()`";
            let help = "remove them; they are written only where the Action is invoked";
            let range = p.range_from(start);
            let fix = Fix::new("Remove the `()`", vec![Edit::delete(range)]);
            p.report(Diagnostic::new(Code::SyntaxError, range, message, help).with_fix(fix));
        } else {
            p.require_extensions(p.range_from(start), "an Action with parameters");
        }
    }
    blocks::block(p, FORM);
}

fn function(p: &mut Parser) {
    const FORM: &str = "Function points(Card c) returns Number { ... }";
    p.require_extensions(p.current().range, "a Function");
    p.context.in_function = true;
    p.bump_word(FunctionKw);
    name(p, &[LParen], FORM);
    parameters(p, true, FORM);
    expect(p, ReturnsKw, FORM);
    type_name(p, FORM);
    blocks::block(p, FORM);
    p.context.in_function = false;
}

/// A Rule or an Ordering.
fn formula(p: &mut Parser, keyword: SyntaxKind, form: &str) {
    p.bump_word(keyword);
    name(p, &[LParen], form);
    parameters(p, false, form);
    expect(p, Eq, form);
    expressions::expression(p, form);
    recovery::period(p);
}

fn parameters(p: &mut Parser, typed: bool, form: &str) {
    if !p.at(LParen) && (!p.at(Ident) || p.current().starts_line) {
        return expect(p, LParen, form);
    }
    p.node(Parameters, |p| {
        expect(p, LParen, form);
        let mut more = !p.at(RParen);
        while more {
            let before = p.position();
            p.node(Parameter, |p| parameter(p, typed, form));
            let comma_lost =
                p.position() > before && !p.current().starts_line && at_parameter(p, typed);
            more = recovery::comma(p) || comma_lost;
            if comma_lost {
                expect(p, Comma, form);
            }
        }
        expect(p, RParen, form);
    });
}

fn at_parameter(p: &Parser, typed: bool) -> bool {
    if typed { at_parameter_type(p) } else { p.at(Ident) }
}

fn at_parameter_type(p: &Parser) -> bool {
    p.current().keyword.is_some_and(|keyword| keyword.is_type() || keyword == AreaKw)
        && !matches!(p.nth(1).kind, Comma | RParen)
}

fn parameter(p: &mut Parser, typed: bool, form: &str) {
    match (p.current().keyword.filter(|_| at_parameter_type(p)), typed) {
        (Some(keyword), true) => p.node(TypeName, |p| p.bump_word(keyword)),
        (Some(_), false) if !p.at(Ident) => {
            p.syntax_error("the parameters of a Rule or an Ordering have no types", as_in(form));
            p.node(Junk, Parser::bump);
        }
        (None, true) => p.expected("the parameter's type", &as_in(form)),
        (_, false) => {}
    }
    name(p, &[Comma, RParen], form);
}

fn type_name(p: &mut Parser, form: &str) {
    match p.current().keyword.filter(|&keyword| keyword.is_type() || keyword == AreaKw) {
        Some(keyword) => p.node(TypeName, |p| p.bump_word(keyword)),
        None => p.expected("a type, such as `Number` or `Card`,", &as_in(form)),
    }
}

fn property(p: &mut Parser) {
    const FORM: &str = "Player has Number called bid.";
    let owner = p.current().keyword.unwrap_or(Ident);
    if !matches!(owner, PlayerKw | TeamKw | CardKw | AreaKw) {
        p.syntax_error("only a Player, Team, Card or Area can be given a property", as_in(FORM));
    }
    p.node(TypeName, |p| p.bump_word(owner));
    p.require_extensions(p.current().range, "adding a property with `has`");
    p.bump_word(HasKw);
    let holds_area = p.at_word(AreaKw);
    type_name(p, FORM);
    expect(p, CalledKw, FORM);
    name(p, &[Dot, Eq, LabeledKw, LBracket], FORM);
    let has_group = holds_area && p.at(LBracket);
    if has_group {
        group(p);
    }
    let has_label = p.at_word(LabeledKw);
    label(p, "Player has Number called chips labeled \"Chips\" = 100.");
    if !has_group && p.eat(Eq) {
        expressions::expression(p, FORM);
    } else if holds_area && !matches!(owner, PlayerKw | TeamKw) {
        let message = "only a Player or a Team can have an Area of its own";
        let help =
            "to name an Area that is on the table already, give a first value, as in `= stock`";
        p.fail(Diagnostic::new(Code::SyntaxError, p.previous().range, message, help));
    } else if holds_area && !has_label {
        expect(p, LabeledKw, "Player has Area called melds labeled \"Melds\" is faceup.");
    }
    recovery::period(p);
}

fn variable(p: &mut Parser) {
    const FORM: &str = "Number turns = 0.";
    if p.at_word(NumberListKw) || p.at_word(StringListKw) || p.at_word(AreaListKw) {
        p.require_extensions(p.current().range, &format!("`{}`", p.current_text()));
    } else if p.at_word(AreaKw) {
        p.fail_in_standard_pip(p.current().range, "a variable that names an Area");
    }
    type_name(p, FORM);
    name(p, &[Eq, Dot, LabeledKw], FORM);
    if p.at_word(LabeledKw) {
        p.fail_in_standard_pip(p.current().range, "a label on a variable");
    }
    label(p, "Number pot labeled \"Pot\" = 0.");
    let value_follows = !p.current().starts_line && expressions::at_operand(p);
    if p.at(Eq) || value_follows && !lookahead::statement_start(p) {
        expect(p, Eq, FORM);
        expressions::expression(p, FORM);
    }
    recovery::period(p);
}
