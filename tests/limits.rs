//! Input at and past the limits, and of shapes that could overflow the stack.

use crate::support::{Folder, transcript};

const HEADING: &str = "Game \"G\" requires 1 players. Using extensions.\n";

fn error_codes(declarations: &str) -> Vec<String> {
    let folder = Folder::with(&[("g.pip", &format!("{HEADING}{declarations}"))]);
    let found = folder.run(&["check", "--format", "json", "g.pip"]).events().remove(0);
    let errors = found.as_array().unwrap().iter().filter(|it| it["severity"] == "error");
    errors.map(|it| it["code"].as_str().unwrap().to_owned()).collect()
}

fn first_message(declarations: &str) -> String {
    let folder = Folder::with(&[("g.pip", &format!("{HEADING}{declarations}"))]);
    transcript(&folder.run(&["run", "--json", "g.pip"]).events()).remove(0)
}

fn showing(value: &str) -> String {
    format!(
        "Function f(Number n) returns Number {{ return n. }} Action main {{ let x be {value}. message \"{{x}}\". }}"
    )
}

#[test]
fn nesting_works_up_to_200_and_is_one_error_beyond() {
    // The block of `main` is the first level.
    let nested = |open: &str, core: &str, close: &str, n: usize| {
        open.repeat(n - 1) + core + &close.repeat(n - 1)
    };
    for depth in [200, 201, 100_000] {
        let expected: &[&str] = if depth == 200 { &[] } else { &["too-complex"] };
        for (open, core, close) in [("(", "1", ")"), ("f(", "1", ")"), ("(0 + ", "1", " * 1)")] {
            assert_eq!(
                error_codes(&showing(&nested(open, core, close, depth))),
                expected,
                "{open}"
            );
        }
        assert_eq!(
            error_codes(&format!(
                "Deck d = [{}]. Action main {{ }}",
                nested("[", "A~S", "]", depth)
            )),
            expected
        );
        assert_eq!(
            error_codes(&format!("Action main {{ {} }}", nested("if True { ", "", "}", depth))),
            expected
        );
    }
}

#[test]
fn chains_work_up_to_1000_and_are_one_error_beyond() {
    for length in [1000, 1001, 100_000] {
        let expected: &[&str] = if length == 1000 { &[] } else { &["too-complex"] };
        let links = "->hand->top->last_played_by".repeat((length - 1) / 3)
            + &"->hand".repeat((length - 1) % 3);
        for value in [
            "not ".repeat(length) + "True",
            "- ".repeat(length) + "1",
            "True and ".repeat(length - 1) + "True",
            format!("2 in {}2", "2,".repeat(length - 1)),
            format!("defined players->first{links}"),
        ] {
            assert_eq!(error_codes(&showing(&value)), expected, "{}", &value[..30]);
        }
    }
}

/// Each `->team` gets a warning that quotes the chain so far, so this could take hours.
#[test]
fn a_chain_far_past_the_limit_is_refused_in_code_and_in_a_text() {
    let chain = format!("players->first{}", "->team->players->first".repeat(400_000));
    for value in [chain.clone(), format!("\"{{{chain}}}\"")] {
        assert_eq!(error_codes(&showing(&value)), ["too-complex"]);
    }
}

#[test]
fn long_chains_inside_deep_brackets_run() {
    let value = "(".repeat(150) + "0" + &format!("{})", "+1".repeat(999)).repeat(150);
    assert_eq!(first_message(&showing(&value)), "say: 149850");
}

#[test]
fn elseifs_and_actions_are_not_limited() {
    let branches: String =
        (1..20_000).map(|n| format!("elseif n == {n} {{ message \"{n}\". }}\n")).collect();
    assert_eq!(
        first_message(&format!("Number n = 19999. Action main {{ if n == 0 {{ }} {branches} }}")),
        "say: 19999"
    );
    let actions: String =
        (1..=10_000).map(|n| format!("Action a{n} {{ a{}(). }}\n", n - 1)).collect();
    assert_eq!(
        first_message(&format!(
            "Action a0 {{ message \"deep\". }} {actions} Action main {{ a10000(). }}"
        )),
        "say: deep"
    );
}

#[test]
fn endless_repetition_of_any_word_is_refused() {
    for piece in [
        "defined ",
        "1 == not ",
        "canplay r from ",
        "if x ",
        "Action a ",
        "ask p { \"a\" ",
        "x[",
        "[c in ",
        "\\\"\n",
        "else ",
    ] {
        assert!(
            !error_codes(&format!("Action main {{ x = {}", piece.repeat(30_000))).is_empty(),
            "{piece}"
        );
    }
}

#[test]
fn a_file_or_a_number_past_its_size_is_one_error() {
    assert_eq!(error_codes(&"# padding\n".repeat(1_700_000)), ["too-complex"]);
    assert_eq!(error_codes(&showing(&"9".repeat(100_001))), ["too-complex"]);
}

fn suits(count: usize) -> String {
    let names: Vec<String> = (1..=count).map(|number| format!("Suit_{number}")).collect();
    format!("Suits {}.", names.join(", "))
}

#[test]
fn a_deck_at_each_limit_is_shuffled_sorted_and_dealt_whole() {
    let main = "Area pile labeled \"Pile\". Ordering as_new(cards) = standard.
        Action main {
          let p be players->first.
          pile->cards = standard. shuffle pile. order pile by as_new.
          let last be pile->top.
          deal all from pile to players.
          let copies be max([card->copy for card in p->hand]).
          message \"{p->hand->size}, {unique(p->hand)->size} different, {copies} alike, {last}\".
        }";
    for (deck, expected) in [
        ("Cards A~S times 1000.".into(), "1000, 1 different, 1000 alike, Ace of Spades"),
        ("Ranks 1 to 250.".into(), "1000, 1000 different, 1 alike, 250 of Diamonds"),
        (suits(50) + " Ranks 1 to 20.", "1000, 1000 different, 1 alike, 20 of Suit 50"),
        (
            suits(50) + " Ranks 1 to 250. Cards 1~%. Cards 250~%. Cards 250 times 2.",
            "102, 101 different, 2 alike, 250",
        ),
    ] {
        assert_eq!(first_message(&format!("{deck} {main}")), format!("say: {expected}"));
    }
}

#[test]
fn the_largest_groups_hold_a_card_in_each_area() {
    let game = "Ranks 1 to 250.
        Area square[40 by 25] labeled \"Square\".
        Player has Area called slot[1000] labeled \"Slot\".
        Deck stock = standard.
        Action main {
          let slots be players->first->slot.
          deal all from stock to square.
          for i from 1 to 1000 { deal 1 from square[i] to slots[i]. }
          let filled be [it in slots where it->size == 1]->size.
          let corner be square->last.
          message \"{filled} {slots->last} {corner} {corner->column} {corner->row}\".
        }";
    assert_eq!(first_message(game), "say: 1000 Slot 1000 Square 1000 40 25");
}

#[test]
fn one_past_a_limit_of_the_deck_or_a_group_is_one_error_that_names_the_limit() {
    for (declaration, limit) in [
        ("Cards A~S times 1000. Cards 2~C.", "1,000 cards"),
        ("Ranks 1 to 143. Suits C, H, S, D, Sun, Moon, Star.", "1,000 cards"),
        ("Ranks 1 to 250, Wild. Cards 1~C.", "250 ranks"),
        (&suits(51), "50 suits"),
        ("Area a[1001] labeled \"A\".", "1,000 Areas"),
        ("Area a[up to 1001] labeled \"A\".", "1,000 Areas"),
        ("Player has Area called a[7 by 143] labeled \"A\".", "1,000 Areas"),
    ] {
        let game = format!("{declaration} Action main {{ }}");
        assert_eq!(error_codes(&game), ["too-complex"], "{declaration}");
        let folder = Folder::with(&[("g.pip", &format!("{HEADING}{game}"))]);
        let report = folder.run(&["check", "--format", "concise"]).stdout;
        assert!(report.contains(limit), "{report}");
    }
}

#[test]
fn a_file_of_mistakes_gives_a_bounded_report_that_says_so() {
    let folder = Folder::with(&[(
        "g.pip",
        &format!("{HEADING}Action main {{\n{}}}", "x = y.\n".repeat(5000)),
    )]);
    let report = folder.run(&["check", "--format", "concise"]).stdout;
    assert_eq!(report.lines().count(), 1000);
    assert!(report.trim_end().ends_with("more problems than are shown; mend these first)"));
}

/// With a copy of the list at each turn, these games would take up to an hour.
#[test]
fn a_list_that_grows_by_one_item_at_a_time_comes_to_its_limit() {
    for (list, growth) in [
        ("Deck", "deal 1 from standard to list"),
        ("Deck", "list = [list; A~S]"),
        ("NumberList", "list = list + [list->size]"),
    ] {
        let game = format!("{list} list = []. Action main {{ forever {{ {growth}. }} }}");
        assert_eq!(first_message(&game), "fault: limit-exceeded line 2");
    }
}

#[test]
fn so_does_a_list_in_a_property_and_a_string() {
    for growth in
        ["p->bids = p->bids + [1]", "log = log + \"a line\"", "p->name = \"{p->name}, {p->score}\""]
    {
        let game = format!(
            "Player has NumberList called bids. String log.
            Action main {{ let p be players->first. forever {{ {growth}. }} }}"
        );
        assert_eq!(first_message(&game), "fault: limit-exceeded line 3");
    }
}

#[test]
fn a_long_pile_keeps_its_order_as_cards_come_and_go_at_both_ends() {
    let game = "Deck pile = []. Deck back = []. Deck wanted = [].
        Action main {
          repeat 3000 { let three be 2..4~H. deal all from three to pile. wanted = [2..4~H; wanted]. }
          deal A~S from standard to pile. deal K~S from standard to top of pile.
          let before be pile == [A~S; wanted; K~S].
          deal 1 of players->first choice from pile to back. deal 4 from pile to back.
          deal 2..4~H from standard to top of pile. rotate pile.
          let after be [2~H; pile] == [wanted; 2~H] and back == [2..4~H; K~S; A~S].
          message \"{before} {after}\".
        }";
    let folder = Folder::with(&[("g.pip", &format!("{HEADING}{game}"))]);
    let events = folder.run(&["run", "--json", "g.pip", "--answers", "1"]).events();
    assert_eq!(transcript(&events)[1], "say: True True");
}

#[test]
fn huge_lists_of_huge_strings_are_searched_and_compared() {
    let game = "String s = \"x\".
        Function many(String last) returns StringList {
          let list be [s + \"a\"; s + \"a\"].
          repeat 18 { list = list + list. }
          return list + [s + last].
        }
        Action main {
          repeat 22 { s = s + s. }
          let found be s + \"b\" in many(\"b\") and not s + \"c\" in many(\"b\").
          let compared be many(\"b\") == many(\"b\") and many(\"b\") != many(\"c\").
          message \"{found} {compared}\".
        }";
    assert_eq!(first_message(game), "say: True True");
}

#[test]
fn a_file_that_is_no_game_at_all_is_refused_and_left_alone() {
    let rest = format!("Action main {{\n{}}}\nAction  a{{}}", "no such words\n".repeat(20_000));
    let folder = Folder::with(&[("g.pip", &format!("{HEADING}{rest}"))]);
    assert_eq!(folder.run(&["check", "--format", "concise"]).stdout.lines().count(), 1000);
    assert!(folder.run(&["fmt"]).stderr.contains("left alone"));
    assert!(std::fs::read_to_string(folder.path("g.pip")).unwrap().ends_with(&rest));
}

#[test]
#[cfg(target_os = "linux")]
fn under_a_cap_of_2_gib_what_fits_is_played_and_what_does_not_is_refused() {
    const DECLARED: &str = "String s = \"a\". StringList texts = []. NumberList l = [0]. Number n.
        Function depth(Number k) returns Number { if k == 0 { return 0. } return 1 + depth(k - 1). }";
    let padding = "# padding\n".repeat(1_677_000);
    for (statements, expected) in [
        (padding.as_str(), "say: 0"),
        ("n = depth(99990).", "say: 99990"),
        ("repeat 999999 { l = l + [1]. } n = l->size.", "say: 1000000"),
        ("repeat 24 { s = s + s. } n = s->size.", "say: 16777216"),
        // These drop 4 GiB each.
        ("repeat 20 { s = s + s. } repeat 4096 { let t be s + \"x\". n += 1. }", "say: 4096"),
        ("repeat 17 { l = l + l. } repeat 4096 { let m be [1] + l. n += 1. }", "say: 4096"),
        // Each kept String is short, and the start of one of 8 MiB that is dropped.
        (
            "repeat 13 { s = s + s. } repeat 300 {
              let t be \"{n}{s}\". texts = texts + [t]. repeat 10 { t = t + t. } n += 1.
            }",
            "say: 300",
        ),
        (
            "repeat 22 { s = s + s. } forever { texts = texts + [s + \"x\"]. }",
            "fault: limit-exceeded",
        ),
        ("n = depth(100001).", "fault: limit-exceeded"),
    ] {
        let game = format!("{HEADING}{DECLARED} Action main {{ {statements} message \"{{n}}\". }}");
        let folder = Folder::with(&[("g.pip", &game)]);
        let outcome = folder.run_limited("-v 2097152", "run --json g.pip");
        let first = transcript(&outcome.events()).into_iter().next().unwrap_or(outcome.stderr);
        assert!(first.starts_with(expected), "{statements:.60}: {first}");
    }
}
