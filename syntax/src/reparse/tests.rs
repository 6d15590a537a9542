use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use crate::parse;

const HEADINGS: [&str; 2] =
    ["Game \"G\" requires 2 players.\n", "Game \"G\" requires 2 players.\r\nUsing extensions.\r\n"];

/// Small, so that edits often land on a border, and full of words that are read by their context.
const PIECES: &[&str] = &[
    "Action a { }\n",
    "Action b {\n  a().\n  if x { x = Not. } else { roll = 1. }\n}\n\n# A \"note.\n",
    "Action c {\nlet Not be 1.\nAction inner {\nmessage \"{x} y\".\n}\n}\n",
    "Action d { message \"two\nlines\". }\nNumber roll = 1.\n",
    "Action e {\r\n\tlabel l.\r\n\tskip to l.\r\n}\r\nRule r(p, c, a) = c in [2; 3]~H.\r\n",
    "Function f(Number n, Card k) returns Number {\n  return [i in d where i > n]->size.\n}\n",
    "Action g {\n  ask p { \"é\" { deal 1 from d to p->hand. } }\n  message p x.\n}\n",
];

const TYPED: &str = "|||\n|\n|\r| |  |{|}|}|(|)|[|]|.|,|;|=|\"|\\|#|“|'|/*|*/|//|$|é|1|x|a|k|Not|roll|Deck|\
    let |let Not be |let x be 1.|Number |Number if = 1.|Rule q(|Action |\nAction z {|\nAction z { }\n|\
    Function |Using extensions.|Using|Game|if |else |message |in |where |\
    repeat {|repeat { }|if x { } else|ask p {";

#[test]
#[expect(clippy::disallowed_methods, reason = "a variable makes the test longer")]
fn an_edited_parse_equals_a_full_one() {
    let cases = std::env::var("PROPTEST_CASES").map_or(2000, |cases| cases.parse().unwrap());
    let mut runner = TestRunner::new(ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2008),
        failure_persistence: None,
        ..ProptestConfig::default()
    });
    let edit = (
        any::<Index>(),
        select(&[0, 0, 0, 1, 1, 4, 40][..]),
        select(Vec::from_iter(TYPED.split('|'))),
    );
    let files = (select(&HEADINGS[..]), prop::collection::vec(select(PIECES), 4..16));
    let (edits, patches) = (std::cell::Cell::new(0), std::cell::Cell::new(0));
    let histories = (files, prop::collection::vec(edit, 1..8));
    let outcome = runner.run(&histories, |((heading, pieces), typed)| {
        let mut old = heading.to_owned() + &pieces.concat();
        for (place, removed, inserted) in typed {
            let (mut new, start) =
                (old.clone(), old.floor_char_boundary(place.index(old.len() + 1)));
            new.replace_range(start..old.floor_char_boundary(start + removed), inserted);
            edits.set(edits.get() + 1);
            if let Some(patched) = parse(&old).patched(&old, &new) {
                patches.set(patches.get() + 1);
                prop_assert!(patched == parse(&new), "from:\n{old}\nto:\n{new}");
            }
            old = new;
        }
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(patches.get() * 5 > edits.get(), "only {patches:?} of {edits:?} were patched");
}

#[test]
fn a_statement_is_typed_key_by_key_without_a_full_parse() {
    let actions: String =
        (0..9).map(|n| format!("Action a{n} {{\n  let x be {n}.\n}}\n")).collect();
    let mut old = HEADINGS[0].to_owned() + &actions;
    let cursor = old.find("let x be 5").unwrap();
    for (typed, key) in "let sum be x + 1.\n  if sum > 2 { a1(). }\n".char_indices() {
        let mut new = old.clone();
        new.insert(cursor + typed, key);
        assert!(parse(&old).patched(&old, &new) == Some(parse(&new)), "{new}");
        old = new;
    }
}

#[test]
fn a_mistake_at_the_end_of_an_action_does_not_outlast_its_mending() {
    let (above, below) = ("Action a { }\nAction b { }\n", "Action y { }\nAction z { }\n");
    let file = |middle: &str| format!("{}{above}{middle}\n{}", HEADINGS[1], below.repeat(2));
    // Texts are compared in blocks, and the last that differs must not reach the next Action.
    let room = " ".repeat(40);
    let mended = file(&format!("Action c {{ }}{room}"));
    for ending in TYPED.split('|') {
        let broken = file(&format!("Action c {{ {ending}{room}"));
        assert!(parse(&broken).after_edit(&broken, &mended) == parse(&mended), "{ending}");
    }
}
