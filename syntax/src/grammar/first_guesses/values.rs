//! Values and tests that English or another language has, such as `stock is empty`.

use super::{error, extended, mended};
use crate::SyntaxKind::*;
use crate::grammar::lookahead;
use crate::parser::Parser;
use crate::{Diagnostic, quote};

/// Where a value starts: `new Card`, `next player`, `top of stock`.
pub(in crate::grammar) fn value(p: &Parser) -> Option<Diagnostic> {
    let (first, second) = (p.current(), p.nth(1));
    if first.kind != Ident || second.starts_line || second.kind != Ident && second.keyword.is_none()
    {
        return None;
    }
    let range = first.range.cover(second.range);
    let words = (p.current_text(), p.source(second.range));
    let found = |help: String| error(range, format!("Pip has no {}", quote(p.source(range))), help);
    let is_guess = || !lookahead::is_declared(p);
    Some(match words {
        ("new", _) if is_guess() => found(match second.keyword? {
            CardKw => "name a card by its rank and suit, as in `Q~S`; for cards of your own, write `Suits`, `Ranks` and `Cards` lines",
            DeckKw => "`standard` is a new deck each time, as in `Deck stock = standard.`",
            PlayerKw | TeamKw => "the `Game` heading says how many play; find them in `players` and `teams`",
            AreaKw => "declare an Area outside any Action, as in `Area pile labeled \"Pile\".`",
            other if other.is_type() => "write the value itself, such as `0`, `\"\"` or the empty list `[]`",
            _ => return None,
        }.into()),
        (side @ ("next" | "previous"), "player") if is_guess() => {
            let assigned = assigned_name(p);
            let right = format!("{}->{side}", assigned.unwrap_or("p"));
            let help = format!("pass the turn with `rotate players.`, or name a neighbour as {}", quote(&right));
            mended(found(extended(p, help)), range, assigned.filter(|_| p.extensions()).map(|_| &*right))
        }
        (side @ ("first" | "last"), "player") if is_guess() => {
            let right = format!("players->{side}");
            mended(found(format!("write `{right}`")), range, Some(&right))
        }
        ("random", "card" | "player" | "number") if is_guess() => {
            found("`shuffle` a list and take its `->top`, or with the extensions write `roll n from 1 to 6.`".into())
        }
        (property, "of") if p.nth(2).kind == Ident => {
            let property = match property {
                "length" | "count" => "size",
                "top" | "bottom" | "size" | "rank" | "suit" | "hand" | "score" | "name" => property,
                _ => return None,
            };
            let last = (2..20).step_by(2).find(|&n| p.nth(n + 1).kind != Arrow).filter(|_| is_guess())?;
            let owner = p.nth(2).range.cover(p.nth(last).range);
            let right = format!("{}->{property}", p.source(owner));
            let is_whole = p.nth(last).kind == Ident && !matches!(p.nth(last + 1).kind, LBracket | LParen);
            mended(found(format!("write {}", quote(&right))), range.cover(owner), is_whole.then_some(&right))
        }
        _ => return None,
    })
}

/// The `p` of `p = `, if that is all that the statement holds before the cursor.
fn assigned_name<'t>(p: &Parser<'t>) -> Option<&'t str> {
    let before = p.whole_text()[..p.current().range.start().into()].trim_end_matches(' ');
    let before = before.strip_suffix('=')?.trim_end_matches(' ');
    let start = before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    let starts_statement =
        start.trim_end_matches([' ', '\t']).ends_with(['\n', '\r', '{', '}', '.']);
    Some(&before[start.len()..]).filter(|name| starts_statement && !name.is_empty())
}

/// After a value: `is empty`, `is even`, `contains c`.
pub(in crate::grammar) fn test(p: &Parser) -> Option<Diagnostic> {
    let is_denied = p.nth(1).kind == NotKw;
    let (first, last) = (p.current().range, p.nth(1 + usize::from(is_denied)).range);
    let found = |range, help: String| {
        error(range, format!("Pip has no test {}", quote(p.source(range))), help)
    };
    let range = first.cover(last);
    Some(match (p.current_text(), p.source(last)) {
        ("is", "empty") if p.declarer_of("empty").is_none() => {
            let tested = p.previous();
            let is_area = !p.extensions() && p.declarer_of(p.source(tested.range)) == Some(AreaKw);
            let (cards, sign) =
                (if is_area { "->cards" } else { "" }, if is_denied { ">" } else { "==" });
            let right = format!("{cards}->size {sign} 0");
            let help = format!("count what it holds, with `{right}`");
            mended(found(range, help), range.cover_offset(tested.range.end()), Some(&right))
        }
        ("is", "defined") => found(range, "put `defined` first, as in `defined stock->top`".into()),
        ("is", word @ ("even" | "odd")) if p.declarer_of(word).is_none() => {
            let right =
                format!("mod 2 {} 0", if (word == "even") != is_denied { "==" } else { "!=" });
            let help = extended(p, format!("write `{right}`"));
            mended(found(range, help), range, p.extensions().then_some(&right))
        }
        ("contains" | "has" | "holds" | "includes", _) if !p.current().starts_line => {
            found(first, "put the item first, as in `Q~S in p->hand`".into())
        }
        _ => return None,
    })
}
