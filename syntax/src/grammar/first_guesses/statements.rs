//! Statements that English or another language has, such as `add c to p->hand.`

use rowan::TextRange;

use super::{error, extended, extent, mended, rest_of_line};
use crate::SyntaxKind::*;
use crate::lexer::Lexeme;
use crate::parser::Parser;
use crate::{Diagnostic, Edit, Fix, quote};

/// A statement as `verb what from source to target by amount`, each part of which may be left out.
#[derive(Default)]
struct Sentence<'t> {
    verb: &'t str,
    what: Option<&'t str>,
    source: Option<&'t str>,
    target: Option<&'t str>,
    amount: Option<&'t str>,
    /// Whether it ends with `faceup`, or with `facedown`.
    face_up: Option<bool>,
}

/// What to say, and the statement that was meant, without its period, if there is just one.
type Advice = (String, Option<String>);

/// The cursor is after `head`, the `taken` tokens with which no statement starts.
pub(in crate::grammar) fn statement(
    p: &Parser,
    head: TextRange,
    taken: usize,
) -> Option<Diagnostic> {
    let (rest, word) = (rest_of_line(p), p.source(head));
    let whole = extent(rest).map_or(head, |rest| head.cover(rest));
    let (range, (help, right)) = match rest {
        [verb, ..]
            if taken > 0
                && let Some(advice) = after_subject(p, word, rest) =>
        {
            (verb.range, advice)
        }
        _ if taken == 1 => (head, after_verb(p, &Sentence::new(p, word, rest))?),
        _ => return None,
    };
    // The rest may be on the next line, or after a period that was meant as `->`.
    let (end, next) = (p.nth(rest.len()), p.nth(rest.len() + 1));
    let is_whole = match end.kind {
        Dot => next.range.start() > end.range.end() || matches!(next.kind, RBrace | Eof),
        _ => end.indent <= p.segment_indent(),
    };
    let message = format!("Pip has no statement with {}", quote(p.source(range)));
    Some(mended(error(range, message, help), whole, right.as_deref().filter(|_| is_whole)))
}

impl<'t> Sentence<'t> {
    fn new(p: &Parser<'t>, verb: &'t str, mut rest: &[Lexeme]) -> Self {
        let mut sentence = Self { verb, ..Self::default() };
        let text = |token: &Lexeme| p.source(token.range);
        (rest, sentence.face_up) = match rest {
            [most @ .., face, side] if text(face) == "face" => (most, Some(text(side) == "up")),
            [most @ .., last] if matches!(last.kind, FaceupKw | FacedownKw) => {
                (most, Some(last.kind == FaceupKw))
            }
            _ => (rest, None),
        };
        let is_joint =
            |token: &Lexeme| matches!(text(token), "from" | "to" | "into" | "onto" | "on" | "by");
        for part in rest.chunk_by(|_, next| !is_joint(next)) {
            let (place, words) = match text(&part[0]) {
                "from" => (&mut sentence.source, &part[1..]),
                "by" => (&mut sentence.amount, &part[1..]),
                _ if is_joint(&part[0]) => (&mut sentence.target, &part[1..]),
                _ => (&mut sentence.what, part),
            };
            *place = match words {
                [a, card] if matches!((text(a), text(card)), ("a" | "one", "card")) => Some("1"),
                [count, cards]
                    if matches!(text(cards), "card" | "cards") && count.kind == Digits =>
                {
                    Some(text(count))
                }
                _ => extent(words).map(|range| p.source(range)),
            };
        }
        sentence
    }
}

/// `p wins.`, `3 times { ... }`
fn after_subject(p: &Parser, subject: &str, rest: &[Lexeme]) -> Option<Advice> {
    Some(match (p.source(rest[0].range), rest.len()) {
        ("wins", 1) if subject.eq_ignore_ascii_case("nobody") => losing(p),
        ("wins", 1) => write(format!("winner {subject}")),
        ("loses", 1) => (losing(p).0, None),
        ("times", 1) => {
            let help = format!("write {}", quote(&format!("repeat {subject} {{ ... }}")));
            (extended(p, help), Some(format!("repeat {subject}")))
        }
        ("draws", _) => {
            (format!("write {}", quote(&format!("deal 1 from stock to {subject}->hand."))), None)
        }
        _ => return None,
    })
}

fn after_verb(p: &Parser, it: &Sentence) -> Option<Advice> {
    let verb = it.verb.to_ascii_lowercase();
    // A game may well have a `turn` or a `discard`, and have lost the `=` after it.
    let reads_as_verb = it.source.or(it.target).is_some()
        || it.face_up.is_some()
        || it.what.is_some() && matches!(&*verb, "discard" | "draw");
    if !reads_as_verb && p.declarer_of(it.verb).is_some() {
        return None;
    }
    let advise = |help: &str| (help.to_owned(), None);
    Some(match (&*verb, it.what) {
        ("add" | "append" | "push" | "insert", _) if it.source.is_none() => adding(p, it),
        ("remove" | "delete" | "subtract", _) if it.target.is_none() => removing(p, it),
        ("add" | "remove" | "draw" | "discard" | "move" | "put" | "place" | "give" | "take", _) => {
            dealing(it, &verb)
        }
        ("increase" | "increment" | "decrease" | "decrement", Some(what)) => {
            let sign = if verb.starts_with("in") { '+' } else { '-' };
            write(format!("{what} {sign}= {}", it.amount.unwrap_or("1")))
        }
        ("set" | "change", Some(what)) if let Some(value) = it.target => {
            write(format!("{what} = {value}"))
        }
        ("clear" | "empty", Some(what)) => write(format!("{} = []", cards_of(p, what))),
        ("next" | "end" | "pass", Some("player" | "turn")) => {
            ("pass the turn with `rotate players.`".into(), Some("rotate players".into()))
        }
        ("turn" | "flip" | "reveal", _) => turning(p, it, &verb),
        ("sort" | "arrange", _) => sorting(p, it),
        ("new" | "create", Some(what)) if what.starts_with(['C', 'c']) => advise(
            "a game's cards are made at its start, by `Suits`, `Ranks` and `Cards` lines; name one as in `Q~S`",
        ),
        ("mix", Some(what)) => write(format!("shuffle {what}")),
        ("lose" | "fail", None) => losing(p),
        ("lose", Some(_)) => (losing(p).0, None),
        ("win", Some(who)) => write(format!("winner {who}")),
        ("win", None) => advise("say who wins, as in `winner p.`"),
        ("end" | "stop" | "quit" | "exit", None | Some("game" | "the game")) => {
            advise("a block ends with `}`, and a game with `winner p.` or when `main` ends")
        }
        ("choose" | "pick" | "select" | "input", _) => {
            let help = "let a player choose with `ask p \"Which?\" for c in p->hand.`";
            (extended(p, help.into()), None)
        }
        _ => return None,
    })
}

fn write(right: String) -> Advice {
    (format!("write {}", quote(&format!("{right}."))), Some(right))
}

/// Whether `name` is a pile, as far as that can be told without its type.
fn is_pile(p: &Parser, name: &str) -> bool {
    ["->hand", "->stash", "->cards"].iter().any(|end| name.ends_with(end))
        || matches!(p.declarer_of(name), Some(AreaKw | DeckKw))
}

fn cards_of(p: &Parser, list: &str) -> String {
    if p.declarer_of(list) == Some(AreaKw) { format!("{list}->cards") } else { list.into() }
}

fn adding(p: &Parser, it: &Sentence) -> Advice {
    match (it.what, it.target) {
        (Some(_), Some(target)) if is_pile(p, target) => dealing(it, "add"),
        (Some(what), Some(target)) => write(format!("{target} += {what}")),
        _ => (
            "move cards with `deal 1 from stock to p->hand.`, and add to a Number with `n += 1.`"
                .into(),
            None,
        ),
    }
}

fn removing(p: &Parser, it: &Sentence) -> Advice {
    let (what, source) = (it.what.unwrap_or("c"), it.source.unwrap_or("p->hand"));
    let (mut help, right) = write(format!("{} -= {what}", cards_of(p, source)));
    if is_pile(p, source) {
        let (deal, _) = dealing(it, "discard");
        if what.starts_with(|c: char| c.is_ascii_digit()) && !what.contains('~') {
            return (deal, None);
        }
        help = extended(p, format!("{deal} or, to take them out of the game, {help}"));
    }
    (help, right.filter(|_| it.what.and(it.source).is_some()))
}

fn dealing(it: &Sentence, verb: &str) -> Advice {
    let what = it.what.unwrap_or("1");
    let pile_under = what.strip_suffix("->top").map(|pile| pile.trim_end_matches("->cards"));
    let (what, source) = pile_under.map_or((what, it.source), |pile| ("1", Some(pile)));
    let (usual_source, usual_target) = match verb {
        "discard" | "put" | "place" => ("p->hand", "pile"),
        _ => ("stock", "p->hand"),
    };
    let (from, to) = (source.unwrap_or(usual_source), it.target.unwrap_or(usual_target));
    // Only a player is given something.
    let hand = if verb == "give" && !to.contains("->") { "->hand" } else { "" };
    let right = format!("deal {what} from {from} to {to}{hand}");
    let help = format!("move cards from one pile to another with {}", quote(&format!("{right}.")));
    (help, source.and(it.target).map(|_| right))
}

fn turning(p: &Parser, it: &Sentence, verb: &str) -> Advice {
    let what = it.what.map_or("c", |what| what.trim_end_matches(" over"));
    let face_up = it.face_up.or((verb == "reveal").then_some(true));
    let (side, right) = match face_up {
        Some(false) => ("facedown", format!("hide {what} from players")),
        _ => ("faceup", format!("show {what} to {}", it.target.unwrap_or("players"))),
    };
    let way = quote(&format!("{right}."));
    let help =
        format!("a card lies as its Area does: `deal` it to one that `is {side}`, or write {way}");
    (extended(p, help), face_up.and(it.what).filter(|_| p.extensions()).map(|_| right))
}

fn sorting(p: &Parser, it: &Sentence) -> Advice {
    let what = it.what.unwrap_or("p->hand");
    let (help, right) = write(format!("order {what} by {}", it.amount.unwrap_or("rank")));
    match it.amount {
        Some(_) => (help, it.what.and(right)),
        None if p.extensions() => {
            let right = right.filter(|_| it.what.is_some_and(|what| is_pile(p, what)));
            (help + " or name another property, a Function or an Ordering", right)
        }
        None => {
            let order = quote(&format!("order {what} by by_rank."));
            (format!("declare `Ordering by_rank(cards) = 2..A~%.` and write {order}"), None)
        }
    }
}

fn losing(p: &Parser) -> Advice {
    let help = "name who wins instead with `winner p.`, or end the game as a loss for all with `winner nobody.`";
    (extended(p, help.into()), p.extensions().then(|| "winner nobody".into()))
}

/// `show "Hello".`, with the cursor at the text.
pub(in crate::grammar) fn shown_text(p: &Parser) -> Option<Diagnostic> {
    let word = p.previous().range;
    let found = || error(word, "`show` shows cards, not a text", "write `message \"Hello\".`");
    (p.at(Quote) && p.nth(1).kind == Dot).then(|| mended(found(), word, Some("message")))
}

/// `for c in hand where ... { }`, with the cursor at `where`. `head` is the name and what follows it.
pub(in crate::grammar) fn filtered_loop(p: &Parser, head: [Lexeme; 3]) -> Diagnostic {
    let ([name, joint, list], rest) = (head, rest_of_line(p));
    let help = "filter the list, as in `for c in [c in p->hand where c->suit == H] { ... }`, or test each item with `if`";
    let is_plain = joint.kind == InKw && p.extensions() && p.nth(rest.len()).kind == LBrace;
    let fix = extent(rest).filter(|_| is_plain && rest.len() > 1).map(|test| {
        let opening = Edit::insert(list.range.start(), format!("[{} in ", p.source(name.range)));
        Fix::new("Filter the list", vec![opening, Edit::insert(test.end(), "]")])
    });
    Diagnostic { fix, ..error(p.current().range, "a `for` loop takes no `where`", help) }
}
