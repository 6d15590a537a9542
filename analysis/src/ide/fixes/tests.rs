use crate::fixture::{after, analyse, at_cursor};

/// The text after each fix of the first diagnostic whose code is `code`, which each must remove.
fn fixed(code: &str, fixture: &str) -> Vec<String> {
    let (analysis, _) = at_cursor(fixture);
    let count =
        |it: &crate::Analysis| it.diagnostics().iter().filter(|it| it.code.name() == code).count();
    let diagnostic = analysis.diagnostics().iter().find(|it| it.code.name() == code).expect(code);
    let apply = |fix: &crate::Fix| {
        assert!(count(&analysis.edited(&fix.edits)) < count(&analysis), "{}", fix.title);
        after(&analysis, &fix.edits)
    };
    analysis.fixes(diagnostic).iter().map(apply).collect()
}

fn fix_all(text: &str) -> String {
    let (analysis, _) = at_cursor(text);
    after(&analysis, &analysis.fix_all().0)
}

#[test]
fn fix_all_mends_what_has_one_right_answer() {
    assert_eq!(
        fix_all(
            "number n\r\naction main {\r\n  if n = 0 && !true { n = n – 1; } else if n=1 {\r\n let s=“a {n}” // b\r\n}\r\n}"
        ),
        "Number n.\r\nAction main {\r\n  if n == 0 and not True { n = n - 1. } elseif n==1 {\r\n let s be \"a {n}\". # b\r\n}\r\n}"
    );
}

#[test]
fn fix_all_leaves_every_guess_to_a_person() {
    let text = "Number total. Number spare.\nAction main {\n  totl = 1.\n  total = total = 2.\n  shuffle players->first.\n  repeat 2 { }\n}";
    assert_eq!(fix_all(text), text);
}

#[test]
fn a_card_in_a_sum_gets_its_parentheses() {
    for (code, sum, mended) in [
        ("type-mismatch", "standard - Q~S", "standard - (Q~S)"),
        ("type-mismatch", "standard - standard - J..K~S,H", "standard - standard - (J..K~S,H)"),
        ("type-mismatch", "2,3~S,H + standard", "(2,3~S,H) + standard"),
        ("misplaced-wildcard", "standard - %~H", "standard - (%~H)"),
    ] {
        let game = |sum| format!("Using extensions. CardList cards = {sum}.");
        assert_eq!(fixed(code, &game(sum)), [game(mended)]);
    }
    assert_eq!(fixed("type-mismatch", "Using extensions. CardList c = ranks - True~H."), [""; 0]);
}

#[test]
fn misspellings_are_corrected() {
    assert_eq!(
        fixed("unknown-name", "Number total. String s = \"{totl}\"."),
        ["Number total. String s = \"{total}\"."]
    );
    assert_eq!(
        fixed("unknown-property", "Number n = players->szie."),
        ["Number n = players->size."]
    );
    assert_eq!(
        fixed("unknown-label", "Action a { skip to dnoe. label done. }"),
        ["Action a { skip to done. label done. }"]
    );
    assert_eq!(
        fixed("syntax-error", "Action a { shufle players. }"),
        ["Action a { shuffle players. }"]
    );
}

#[test]
fn a_player_becomes_a_hand() {
    assert_eq!(
        fixed("type-mismatch", "Player p. Action a { deal 1 from standard to p. }"),
        ["Player p. Action a { deal 1 from standard to p->hand. }"]
    );
}

#[test]
fn a_heading_is_added_or_moved_up() {
    let heading = "Game \"My Game\" requires 2 players.";
    assert_eq!(
        fixed("missing-heading", "^# Rules.\n\n# Count.\nNumber n.\n"),
        [format!("# Rules.\n\n{heading}\n\n# Count.\nNumber n.\n")]
    );
    assert_eq!(fixed("missing-heading", "^"), [format!("{heading}\n")]);
    assert_eq!(
        fixed("missing-heading", &format!("Number n.\n{heading}\nUsing extensions.\nNumber m.\n")),
        [format!("{heading}\nUsing extensions.\n\nNumber n.\nNumber m.\n")]
    );
}

#[test]
fn main_is_added_or_renamed() {
    assert_eq!(fixed("missing-main", "Number n.\n"), ["Number n.\n\nAction main {\n}\n"]);
    assert_eq!(fixed("missing-main", "Action Main { Main(). }"), ["Action main { main(). }"]);
}

#[test]
fn an_unknown_action_or_rule_is_created_above_its_use() {
    assert_eq!(
        fixed("unknown-name", "# Go.\nAction main { turn(). }"),
        ["Action turn {\n}\n\n# Go.\nAction main { turn(). }"]
    );
    assert_eq!(
        fixed("unknown-name", "Using extensions. Player p.\nAction a { give(p, 2). }"),
        [
            "Using extensions. Player p.\nAction give(Player p, Number value_2) {\n}\n\nAction a { give(p, 2). }"
        ]
    );
    assert!(
        fixed("unknown-name", "Player p.\nAction a { play legal from p to p->stash. }")[0]
            .contains("Rule legal(player, card, pile)")
    );
}

#[test]
fn a_declaration_moves_up_with_what_it_needs() {
    assert_eq!(
        fixed(
            "used-before-declaration",
            "Action main { turn(). }\n\nNumber n.\n\nNumber m.\n\n# One turn.\nAction turn { n = 1. }\n"
        ),
        [
            "Number n.\n\n# One turn.\nAction turn { n = 1. }\n\nAction main { turn(). }\n\nNumber m.\n"
        ]
    );
    assert_eq!(fixed("used-before-declaration", "Action a { b(). }\nAction b { a(). }"), [""; 0]);
}

#[test]
fn a_typed_variable_becomes_a_let_or_moves_out() {
    assert_eq!(
        fixed("misplaced-declaration", "Action a {\n  Number n = 1.\n}"),
        [
            "Action a {\n  let n be 1.\n}",
            "Number n.\n\nAction a {\n  n = 1.\n}",
            "Using extensions.\nAction a {\n  Number n = 1.\n}"
        ]
    );
    assert_eq!(
        fixed("misplaced-declaration", "Action a {\n  Rank r = 7.\n}"),
        ["Rank r.\n\nAction a {\n  r = 7.\n}", "Using extensions.\nAction a {\n  Rank r = 7.\n}"]
    );
    assert_eq!(
        fixed("misplaced-declaration", "Action a {\n  Card c.\n}"),
        ["Card c.\n\nAction a {\n}", "Using extensions.\nAction a {\n  Card c.\n}"]
    );
}

#[test]
fn the_extensions_are_not_offered_for_a_list_that_they_would_not_mend() {
    let lists = "Number n. Action a { let mixed be [A; H]. let numbers be [n]. }";
    assert_eq!(fixed("invalid-list", lists), [""; 0]);
}

#[test]
fn the_extensions_are_turned_on() {
    assert_eq!(fixed("needs-extensions", "Number n = -1."), ["Using extensions.\nNumber n = -1."]);
    assert_eq!(fixed("invalid-list", "Boolean b = \"a\" in [\"a\"].").len(), 1);
}

#[test]
fn a_buried_card_is_brought_to_the_top() {
    let game = "Area a labeled \"\". Player p. Rule r(p, c, t) = c == t->cards->top.\nAction main {\n  play r from p to a. # Go.\n}";
    assert!(fixed("buried-card", game)[0].ends_with("to a. # Go.\n  rotate a.\n}"));
    assert!(
        fixed("buried-card", &format!("Using extensions. {game}"))[0]
            .ends_with("to top of a. # Go.\n}")
    );
}

#[test]
fn an_unused_name_is_removed_or_allowed() {
    assert_eq!(
        fixed("unused-name", "\n# Spare.\nNumber n. # Here.\n\nAction main { }"),
        [
            "\n# Spare.\n# Here.\n\nAction main { }",
            "\n# Spare.\n# pip: allow(unused-name)\nNumber n. # Here.\n\nAction main { }"
        ]
    );
    assert_eq!(
        fixed("unused-label", "Action main { label x. main(). }")[0],
        "Action main { main(). }"
    );
}

#[test]
fn an_allow_comment_covers_its_own_line_and_the_next_and_no_error() {
    let text = "Game \"G\" requires 1 players.\r\nNumber a. # pip: allow(no-teams, unused-name)\r\nNumber b.\r\nNumber c.
        String d = \"# pip: allow(unused-name)\".\n# pip: allow(unknown-name)\nAction main { e(). }";
    let analysis = analyse(text);
    assert_eq!(analysis.diagnostics().iter().map(|it| &text[it.range]).collect::<String>(), "cde");
}

#[test]
fn what_english_or_another_language_suggests_is_put_in_pip() {
    for (code, wrong, right) in [
        ("syntax-error", "deal 1 card from deck to pile.", "deal 1 from deck to pile."),
        ("syntax-error", "for each p in players { }", "for p in players { }"),
        ("syntax-error", "if n is not 1 { }", "if n != 1 { }"),
        ("syntax-error", "if n is at least 1 { }", "if n >= 1 { }"),
        ("syntax-error", "if n equals 1 { }", "if n == 1 { }"),
        ("syntax-error", "if H is in deck { }", "if H in deck { }"),
        ("syntax-error", "deal 1 from deck into pile.", "deal 1 from deck to pile."),
        ("syntax-error", "shuffle the deck.", "shuffle deck."),
        ("syntax-error", "for p in the players { }", "for p in players { }"),
        ("syntax-error", "if n <> 1 { }", "if n != 1 { }"),
        ("syntax-error", "if n === 1 { }", "if n == 1 { }"),
        ("syntax-error", "if n !== 1 { }", "if n != 1 { }"),
        ("syntax-error", "n++.", "n += 1."),
        ("syntax-error", "players->first->score --.", "players->first->score -= 1."),
        ("syntax-error", "n =+ 1.", "n += 1."),
        ("invalid-character", "if n =! 1 { }", "if n != 1 { }"),
        ("invalid-character", "n := 1.", "n = 1."),
        ("invalid-character", "n = deck’s size.", "n = deck->size."),
        ("invalid-rank", "n = 1,000,000.", "n = 1000000."),
        ("syntax-error", "if n => 1 { }", "if n >= 1 { }"),
        ("syntax-error", "if n > 1 then { }", "if n > 1 { }"),
        ("syntax-error", "if n > 1 { }.", "if n > 1 { }"),
        ("syntax-error", "n == 1.", "n = 1."),
        ("syntax-error", "shuffle Deck.", "shuffle deck."),
        ("unterminated-string", "message \"Hi.", "message \"Hi\"."),
        ("bad-interpolation", "message \"{deck.size}\".", "message \"{deck->size}\"."),
        ("read-only", "pile = deck.", "pile->cards = deck."),
        ("unknown-name", "if hearts in deck { }", "if H in deck { }"),
        ("unknown-name", "deck = [QS].", "deck = [Q~S]."),
        ("unknown-name", "message Hello there.", "message \"Hello there\"."),
        ("unknown-name", "count = 3.", "let count be 3."),
    ] {
        let game = |line| {
            format!(
                "Deck deck = []. Number n. Area pile labeled \"\".\nAction main {{\n  {line}\n}}"
            )
        };
        assert_eq!(at_cursor(&game(wrong)).0.error_count(), 1, "{wrong}");
        assert_eq!(fixed(code, &game(wrong)), [game(right)]);
    }
    assert_eq!(fix_all("Game \"G\" requires 2-4 players."), "Game \"G\" requires 2 to 4 players.");
}

#[test]
fn a_fix_keeps_the_comments_in_what_it_replaces() {
    assert_eq!(
        fixed("unknown-name", "Action a {\n  total # so far\n  = 2.\n}"),
        ["Action a {\n  let total # so far\n  be 2.\n}"]
    );
    assert_eq!(
        fixed("unused-name", "Action main {\n  let x be # why\n    1.\n}")[0],
        "Action main {\n  # why\n}"
    );
    assert_eq!(
        fixed("syntax-error", "Action a {\n  if 1 is # really\n  not 2 { }\n}"),
        ["Action a {\n  if 1 # really\n  != 2 { }\n}"]
    );
    assert_eq!(
        fixed("unterminated-string", "Action a {\n  message \"Hi. # Greets.\n}"),
        ["Action a {\n  message \"Hi\". # Greets.\n}"]
    );
}

#[test]
fn a_fix_leaves_the_same_warnings_allowed() {
    assert_eq!(
        fixed(
            "needs-extensions",
            "Game \"G\" requires 1 players. # pip: allow(unused-name)\nNumber n = -1."
        ),
        [
            "Game \"G\" requires 1 players. # pip: allow(unused-name)\nUsing extensions.\n# pip: allow(unused-name)\nNumber n = -1."
        ]
    );
    assert_eq!(
        fixed(
            "unused-label",
            "Action main {\n  # pip: allow(unused-name)\n  label x.\n  let y be 1.\n}"
        ),
        [
            "Action main {\n  # pip: allow(unused-name)\n\n  let y be 1.\n}",
            "Action main {\n  # pip: allow(unused-name, unused-label)\n  label x.\n  let y be 1.\n}"
        ]
    );
}

#[test]
fn a_loop_gets_one_shuffled_deck_to_deal_from() {
    let game = "Action main {\n  repeat 2 {\n    for p in players { deal 1 from standard to p->hand. }\n  }\n}";
    assert_eq!(
        fixed("same-cards-again", &format!("Using extensions.\n{game}"))[0],
        "Using extensions.\nDeck stock = standard.\n\nAction main {\n  shuffle stock.\n  repeat 2 {\n    for p in players { deal 1 from stock to p->hand. }\n  }\n}"
    );
}

/// The one error of `line`, and the line after its first fix, which must leave no error.
fn guessed(using: &str, line: &str) -> (String, Option<String>) {
    let start = format!(
        "Game \"G\" requires 2 players. {using}\nArea stock labeled \"S\". Area discard labeled \"D\".
Number turn.\nAction a {{\n  let p be players->first.\n  let c be Q~S.\n  "
    );
    let end = "\n  turn = 1.\n}\nAction main { a(). }";
    let analysis = analyse(&format!("{start}{line}{end}"));
    let errors: Vec<_> = analysis.diagnostics().iter().filter(|it| it.is_error()).collect();
    assert_eq!(errors.len(), 1, "{line}: {errors:?}");
    let fixed = analysis.fixes(errors[0]).first().map(|fix| {
        let edited = analysis.edited(&fix.edits);
        assert_eq!(edited.checked().err(), None, "{line}");
        edited.text()[start.len()..edited.text().len() - end.len()].to_owned()
    });
    (errors[0].help.clone(), fixed)
}

#[test]
fn a_first_guess_with_one_right_answer_is_mended() {
    for (guess, right) in [
        ("add 2 to p->score.", "p->score += 2."),
        ("add stock->top to p->hand.", "deal 1 from stock to p->hand."),
        ("remove c from p->hand.", "p->hand -= c."),
        ("remove c from stock.", "stock->cards -= c."),
        ("subtract 1 from turn.", "turn -= 1."),
        ("increase turn by 2.", "turn += 2."),
        ("set turn to 3.", "turn = 3."),
        ("clear p->hand.", "p->hand = []."),
        ("move c from p->hand to discard.", "deal c from p->hand to discard."),
        ("Draw 2 cards from stock into p->hand.", "deal 2 from stock to p->hand."),
        ("turn c faceup.", "show c to players."),
        ("flip stock->top face down.", "hide stock->top from players."),
        ("sort p->hand.", "order p->hand by rank."),
        ("sort players by score.", "order players by score."),
        ("if stock is empty { }", "if stock->size == 0 { }"),
        ("while p->hand is not empty { }", "while p->hand->size > 0 { }"),
        ("if turn is odd { }", "if turn mod 2 != 0 { }"),
        ("p = next player.", "p = p->next."),
        ("p = first player.", "p = players->first."),
        ("next player.", "rotate players."),
        ("c = top of p->hand.", "c = p->hand->top."),
        ("repeat 3 times { }", "repeat 3 { }"),
        ("3 times { }", "repeat 3 { }"),
        ("lose.", "winner nobody."),
        ("win p.", "winner p."),
        ("p->team wins.", "winner p->team."),
        ("print \"Hi\".", "message \"Hi\"."),
        ("show \"Hi\".", "message \"Hi\"."),
        ("if True { } else if False { }", "if True { } elseif False { }"),
        ("for x in p->hand where x != c { }", "for x in [x in p->hand where x != c] { }"),
        ("let x be [1, 5, 25].", "let x be [1; 5; 25]."),
        ("NumberList x = [2, 3].", "NumberList x = [2; 3]."),
        ("let x be [\"a\", \"b\"].", "let x be [\"a\"; \"b\"]."),
        ("let x be [2~C, 3~H].", "let x be [2~C; 3~H]."),
        ("let x be [p, p->next].", "let x be [p; p->next]."),
    ] {
        assert_eq!(guessed("Using extensions.", guess).1.as_deref(), Some(right), "{guess}");
    }
    assert_eq!(guessed("", "if stock is empty { }").1.unwrap(), "if stock->cards->size == 0 { }");
}

#[test]
fn a_first_guess_that_leaves_something_open_is_only_shown_the_way() {
    for (using, guess, way) in [
        ("Using extensions.", "add c to p->hand.", "`deal c from stock to p->hand.`"),
        ("Using extensions.", "discard c.", "`deal c from p->hand to pile.`"),
        ("Using extensions.", "flip c.", "`show c to players.`"),
        ("Using extensions.", "let q be next player.", "`p->next`"),
        ("Using extensions.", "c = new Card.", "`Q~S`"),
        ("Using extensions.", "move c from p->hand to p\n    ->stash.", "`deal c from"),
        ("Using extensions.", "turn = len(p->hand).", "`->size`"),
        ("", "draw a card.", "`deal 1 from stock to p->hand.`"),
        ("", "remove 2 from stock.", "`deal 2 from stock to pile.`"),
        ("", "sort p->hand.", "`Ordering by_rank"),
        ("", "lose.", "`winner nobody.`, with `Using extensions.`"),
        ("", "win.", "`winner p.`"),
        ("", "if p->hand contains c { }", "`Q~S in p->hand`"),
    ] {
        let (help, fixed) = guessed(using, guess);
        assert!(help.contains(way) && fixed.is_none(), "{guess}: {help}, {fixed:?}");
    }
}

#[test]
fn a_card_in_two_piles_is_dealt_instead() {
    let game = |line| {
        format!("Using extensions. Area stock labeled \"S\". Action a(Player p) {{ {line} }}")
    };
    assert_eq!(
        fixed("card-in-two-piles", &game("p->hand += stock->top."))[0],
        game("deal 1 from stock to top of p->hand.")
    );
}
