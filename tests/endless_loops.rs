//! Which loop is named when a game does not end.

use std::task::Poll;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::Setup;
use pip_interpreter::playout::LoopSearch;
use pip_play::{Bots, TableRequest, WhatIf};

use crate::support::Folder;

fn game(declarations: &str) -> String {
    format!("Game \"G\" requires 2 players.\nUsing extensions.\nNumber n.\n{declarations}")
}

/// The header of the loop that is found.
fn search(declarations: &str, set: &[&str], answers: Option<Vec<usize>>) -> Option<String> {
    let text = game(declarations);
    let analysis = Analysis::new(Lines::new(text.as_str().into()), Options::default());
    analysis.checked().unwrap();
    let settings = WhatIf::from_words(set).unwrap().one(&analysis).unwrap();
    let code = pip_play::compile_with(&analysis, &settings).unwrap();
    let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
    let setup = Setup { max_steps: 200_000, ..request.smallest(code.heading(), 1).unwrap() };
    let mut search = LoopSearch::new(&code, setup, answers);
    loop {
        if let Poll::Ready(found) = search.advance() {
            assert_eq!(search.advance(), Poll::Ready(found));
            let found = found?;
            assert_eq!(found.line, analysis.lines().line_number(found.range.start()));
            return Some(text[found.range].to_owned());
        }
    }
}

fn in_main(body: &str) -> Option<String> {
    search(&format!("Action main {{\n{body}\n}}"), &[], None)
}

#[test]
fn each_kind_of_loop_is_named_by_its_header() {
    for (header, rest) in [
        ("forever", "{ }"),
        ("while (n >= 0)", "{ n += 1. continue. }"),
        ("repeat", "{ n += 1. } until n < 0."),
        ("repeat 1000000000", "{ }"),
        ("for i from 1 to 1000000000", "{ n = i. }"),
        ("for hand in combinations(standard, 9)", "# Every hand.\n{ n += 1. }"),
    ] {
        assert_eq!(in_main(&format!("{header} {rest}")).as_deref(), Some(header));
    }
}

#[test]
fn turns_count_from_when_a_loop_was_last_entered() {
    let outer = in_main("forever { for card in standard { repeat 3 { n += 1. } } }");
    assert_eq!(outer.unwrap(), "forever");
    let inner = in_main("for i from 1 to 30000 { while i == 20000 { n += 1. } }");
    assert_eq!(inner.unwrap(), "while i == 20000");
    let later = in_main("repeat 90000 { n += 1. } while n > 0 { n += 1. }");
    assert_eq!(later.unwrap(), "while n > 0");
}

#[test]
fn loops_in_callers_count_and_each_call_has_its_own_turns() {
    let text = "Action dig(Number depth) { repeat 5 { if depth > 0 { dig(depth - 1). } } }
        Action main { while n == 0 { dig(2). } }";
    assert_eq!(search(text, &[], None).unwrap(), "while n == 0");
    let text = "Function stuck() returns Number { forever { } }
        Action main { for p in players { p->score = stuck(). } }";
    assert_eq!(search(text, &[], None).unwrap(), "forever");
}

#[test]
fn a_skip_into_a_loop_enters_it_afresh() {
    let body = "forever {
        n = 0.
        skip to middle.
        while n < 20 { n += 1. label middle. n += 1. }
    }";
    assert_eq!(in_main(body).unwrap(), "forever");
    // A skip within a loop does not.
    let body = "for i from 1 to 9 { while i == 9 { skip to next. n = 1. label next. } }";
    assert_eq!(in_main(body).unwrap(), "while i == 9");
}

#[test]
fn a_loop_that_outgrows_another_limit_is_named() {
    for growth in [
        "let x be 2. forever { x = x * x. }",
        "let x be [1]. forever { x = x + x. }",
        "let x be \"a\". forever { x = x + x. }",
    ] {
        assert_eq!(in_main(&format!("repeat 2 {{ {growth} }}")).unwrap(), "forever");
    }
    let list = "[i for i from 1 to 1000000000]";
    assert_eq!(in_main(&format!("repeat 2 {{ let x be {list}. }}")).unwrap(), list);
}

#[test]
fn no_loop_is_named_if_none_is_to_blame() {
    assert_eq!(in_main("repeat 5 { n += 1. }"), None);
    assert_eq!(in_main("forever { n = 1 / n. }"), None);
    let recursion = "Action again { again(). } Action main { for p in players { again(). } }";
    assert_eq!(search(recursion, &[], None), None);
    let tree = "Action fork(Number depth) { if depth > 0 { fork(depth - 1). fork(depth - 1). } }
        Action main { repeat 5 { n += 1. } fork(40). }";
    assert_eq!(search(tree, &[], None), None);
}

#[test]
fn the_search_plays_the_same_answers_and_settings() {
    let text = r#"Action main {
        ask players->first { "A" { forever { } } "B" { while n == 0 { } } }
    }"#;
    assert_eq!(search(text, &[], Some(vec![1])).unwrap(), "forever");
    assert_eq!(search(text, &[], Some(vec![2])).unwrap(), "while n == 0");
    assert_eq!(search(text, &["n=1"], Some(vec![2])), None);
    for misfit in [vec![], vec![0], vec![3]] {
        assert_eq!(search(text, &[], Some(misfit)), None);
    }
    let asks = r#"forever { for p in players { ask p { "A" { } "B" { } } } }"#;
    assert_eq!(in_main(asks).unwrap(), "forever");
}

#[test]
fn counting_turns_takes_no_steps() {
    let text = game(
        "Action main {
          for p in players { while n < 3 { n += 1. skip to next. label next. } }
          repeat { n -= 1. } until n == 0.
          let made be [i for i from 1 to 3].
          forever { winner players->first. }
        }",
    );
    let folder = Folder::with(&[("g.pip", &text)]);
    let runs = (2..).map(|steps| folder.run(&["run", "g.pip", "--max-steps", &steps.to_string()]));
    // The last loop is under way for just the game's last step.
    let last = runs.take_while(|it| it.stderr.contains("limit-exceeded")).last().unwrap();
    assert!(last.stderr.contains("did not end is at line 8"), "{last:?}");
}

#[test]
fn run_names_the_loop_wherever_the_steps_run_out() {
    let text =
        game("Action turn {\n repeat 3 { n += 1. }\n}\nAction main {\n forever { turn(). }\n}");
    let folder = Folder::with(&[("g.pip", &text)]);
    for steps in 1000..1010 {
        let outcome = folder.run(&["run", "g.pip", "--max-steps", &steps.to_string()]);
        assert!(outcome.stderr.contains("did not end is at line 8: `forever`"), "{outcome:?}");
    }
}
