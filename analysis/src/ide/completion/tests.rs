use crate::fixture::{analyse, at_cursor};

const SCENE: &str = "Deck stock. Area pile labeled \"P\". Number n. Suit trump.
Rule legal(p, c, a) = True. Ordering sorted(cards) = cards. Action turn { }\n";

fn labels(fixture: &str) -> String {
    let (analysis, cursor) = at_cursor(fixture);
    let labels: Vec<String> =
        analysis.completions(cursor).items.into_iter().map(|it| it.label).collect();
    labels.join(" ")
}

/// In `main`, after `let p be ...`, whether or not more statements and the closing brace follow.
fn in_main(line: &str) -> String {
    let start = format!("{SCENE}Action main {{\n  let p be players->first.\n  {line}");
    let found = labels(&format!("{start}\n  n = 1.\n}}\nNumber later."));
    assert_eq!(labels(&format!("{start}\n}}")), found, "{line}");
    assert_eq!(labels(&start), found, "{line}");
    found
}

fn starts(found: String, expected: &str) {
    assert!(found.starts_with(expected), "{found}");
}

#[test]
fn after_an_arrow_come_that_types_properties_alone() {
    assert_eq!(in_main("p->$0"), "name hand stash score team");
    assert_eq!(in_main("if (2~C)->s$0"), "rank suit last_played_by");
    assert_eq!(in_main("n = pile->cards->$0"), "size first last top bottom");
    assert_eq!(in_main("deal 1 from stock to p->$0"), "hand stash team name score");
    assert_eq!(in_main("n = nope->$0"), "");
    assert_eq!(
        labels("Using extensions. Card has Number called pips. Number n = (2~C)->$0"),
        "copy pips rank last_played_by suit is_hidden"
    );
}

#[test]
fn rules_and_orderings_have_their_places() {
    assert_eq!(in_main("play $0"), "legal");
    assert_eq!(in_main("if canplay l$0"), "legal");
    assert_eq!(in_main("order stock by $0"), "sorted");
}

#[test]
fn a_skip_is_offered_only_the_labels_that_it_may_reach() {
    let game = "Action a { label other. }\nAction main {\n  label behind.\n  skip to $0\n  label near.
  for p in players { label inside. }\n  { let x be 1. }\n  label far.\n  let y be 1.\n  label past.\n}";
    assert_eq!(labels(game), "near far");
}

#[test]
fn the_wanted_type_comes_first() {
    starts(in_main("deal 1 from $0"), "pile stock standard p ");
    starts(in_main("winner $0"), "p players ");
    starts(in_main("deal $0"), "n ");
    starts(in_main("trump = t$0"), "trump C H S D ");
    starts(in_main("if p->hand->top->suit == $0"), "trump C H S D ");
    starts(in_main("if $0"), "True False not defined canplay ");
    assert!(!in_main("shuffle $0").contains("True"));
    assert!(!in_main("n = $0").contains("turn"));
}

#[test]
fn only_names_in_scope_are_offered() {
    let has = |found: String, name: &str| found.split(' ').any(|label| label == name);
    assert!(has(in_main("for q in players { winner $0"), "q"));
    assert!(!has(in_main("for q in players { } winner $0"), "q"));
    assert!(!has(in_main("for q in $0"), "q"));
    assert!(!has(in_main("let q be $0"), "q"));
    assert!(has(in_main("let q be 1. $0"), "q"));
    assert!(!has(in_main("n = $0"), "later") && !has(in_main("n = $0"), "cards"));
    assert!(has(labels("Rule r(p, card, a) = $0"), "card"));
    assert!(has(labels("Using extensions. Action main { $0 } Action later { }"), "later"));
}

#[test]
fn a_statement_starts_with_a_name_or_a_keyword_of_the_dialect() {
    let found = in_main("$0");
    starts(found.clone(), "p turn trump n pile stock players deal play");
    assert!(
        !found.contains("while") && !found.contains("else") && !found.contains("legal"),
        "{found}"
    );
    assert_eq!(in_main("de$0"), found);
    assert_eq!(in_main("n = 1\n  $0"), found);
    assert!(in_main("if n > 0 { } $0").contains("elseif else"));
    let function = labels(
        "Using extensions. Number g. Function f(Number x) returns Number { forever { $0 } }",
    );
    starts(function.clone(), "x let if");
    assert!(function.contains("return break continue Number"), "{function}");
}

#[test]
fn an_unfinished_statement_is_offered_its_next_word() {
    assert_eq!(in_main("deal 2 $0"), "of from");
    assert_eq!(in_main("deal 2 of p $0"), "choice");
    assert_eq!(in_main("deal all from stock t$0"), "to");
    assert_eq!(in_main("for q in players $0"), "starting at");
    assert_eq!(in_main("let x $0"), "be");
    assert_eq!(in_main("if n > 0 $0"), "and or in");
    assert_eq!(in_main("if canplay legal from p $0"), "to");
    assert_eq!(in_main("ask p { $0"), "\"option\"");
    assert_eq!(labels("Area a labeled \"A\" is $0"), "faceup facedown spreadout squaredup");
}

#[test]
fn braces_in_a_string_are_completed_whole_or_half_typed() {
    assert_eq!(in_main("message \"Hi {p->$0"), "name hand stash score team");
    assert_eq!(in_main("message \"{n} {p->hand->top->r$0}\"."), "rank suit last_played_by");
    assert_eq!(in_main("message \"{$0}\"."), "p trump n pile stock players teams standard");
}

#[test]
fn nothing_is_offered_in_text_or_for_a_new_name() {
    for line in
        ["# de$0", "message \"Hi $0\".", "message \"{n} p$0\".", "let $0", "label d$0", "n = 1$0"]
    {
        assert_eq!(in_main(line), "", "{line}");
    }
}

#[test]
fn declarations_are_offered_outside_actions() {
    starts(labels("$0"), "Action main Action Area Rule Ordering Number");
    assert!(labels("$0").ends_with("Using extensions."));
    starts(labels("Action main { }\nAr$0"), "Action Area");
}

#[test]
fn an_empty_file_is_offered_a_game_without_a_fault_to_find() {
    let (analysis, cursor) = at_cursor("^Ga$0");
    let starter = analyse(&analysis.completions(cursor).items[0].text);
    assert_eq!((starter.diagnostics(), starter.format()), (&[][..], Vec::new()));
    assert_eq!(labels("^$0\nNumber n."), "Game");
}

#[test]
fn the_extensions_are_completed_as_they_are_typed() {
    let typed = |line: &str| {
        let declarations = "Suit trump. Function f(Number n, Card c) returns Number { return n. }";
        labels(&format!(
            "Using extensions. {declarations}\nAction a(Player p, Card best) {{\n  {line}\n}}"
        ))
    };
    assert_eq!(typed("let z be [c in p->hand $0"), "where for");
    assert_eq!(
        typed("let z be [c in p->hand where c->$0"),
        "is_hidden rank suit last_played_by copy"
    );
    assert_eq!(typed("ask p \"You have {p->$0"), "name hand stash score team next previous is_bot");
    assert_eq!(typed("ask p \"Trump?\" $0"), "for");
    assert_eq!(typed("deal 1 from p->hand to top $0"), "of");
    starts(typed("trump = $0"), "trump C H S D");
    starts(typed("p->score = f(1, $0"), "best ");
    assert_eq!(labels("Using extensions. Player has Number $0"), "called");
}

const DECK: &str = "Using extensions. Suits Sun, H. Ranks 1 to 9, K, Wild.\n";

fn with_own_deck(line: &str) -> String {
    labels(&format!(
        "{DECK}Card has Number called pips. Card has String called note. Ordering up(cards) = cards.
Function worth(Card c) returns Number {{ return 1. }}\nAction a(Player p, Card c) {{\n  {line}\n}}"
    ))
}

fn offers(found: &str, label: &str) -> bool {
    found.split(' ').any(|it| it == label)
}

#[test]
fn a_value_is_offered_the_decks_own_names_and_no_letter_that_it_lacks() {
    starts(with_own_deck("if c->suit == $0"), "Sun H None ");
    starts(with_own_deck("c->rank = $0"), "Wild K ");
    let found = with_own_deck("let x be $0");
    assert!(!offers(&found, "Q") && !offers(&found, "S"), "{found}");
    assert!(!offers(&with_own_deck("$0"), "Sun") && !offers(&with_own_deck("shuffle $0"), "Sun"));
}

#[test]
fn builtin_names_are_offered_where_they_mean_something() {
    let found = with_own_deck("let x be $0");
    assert!(found.ends_with("suits ranks nobody None min max sum unique position"), "{found}");
    assert!(offers(&with_own_deck("for x in $0"), "combinations"));
    assert!(offers(&with_own_deck("winner $0"), "nobody"));
    assert!(!offers(&in_main("n = $0"), "min"));
    assert_eq!(with_own_deck("let sum be 1. let x be $0").matches("sum").count(), 1);
    assert!(!offers(&labels("Using extensions. Number n = $0\nNumber max."), "max"));
}

#[test]
fn a_sort_is_offered_the_keys_of_its_items() {
    assert_eq!(with_own_deck("order p->hand by $0"), "rank suit copy worth up pips");
    assert_eq!(with_own_deck("order players by $0"), "score");
}

#[test]
fn the_decks_lines_are_offered_where_they_may_come() {
    assert!(labels("Using extensions.\n$0").ends_with("Suits Ranks Cards"));
    assert!(labels("Using extensions.\nRanks 1 to 3.\nSu$0").ends_with("Suits Cards"));
    assert!(labels("Using extensions.\nCards 2~H.\n$0").ends_with("AreaList Cards"));
    assert!(!offers(&labels("Using extensions.\nNumber n.\n$0"), "Cards"));
    assert!(!offers(&labels("$0"), "Lowest"));
}

#[test]
fn a_declaration_of_the_deck_or_the_table_is_offered_its_next_word() {
    for (line, expected) in [
        ("Cards $0", "Wild K"),
        ("Cards 1..W$0", "Wild K"),
        ("Cards Wild~Sun, $0", "Sun H None"),
        ("Cards Wild $0", "times saying"),
        ("Cards Wild times 2 s$0", "saying"),
        ("Cards Wild saying \"{$0", ""),
        ("Area a[$0", "up to"),
        ("Area a[3 $0", "by"),
        ("Area a[3 b$0y 3]", "by"),
        ("Area a[3 by $0", ""),
        ("Area a[3 by 3 $0", ""),
        ("Area a[up to 3 $0", ""),
        ("Cards Wild ti$0mes 2 saying \"Hi\".", "times"),
        ("Area a[3] $0", "labeled"),
        ("Number pot $0", "labeled"),
        ("Team has Area called won labeled \"Won\" $0", "is"),
        ("Team has Area called won labeled \"Won\" is $0", "faceup facedown spreadout squaredup"),
        ("Lowest score $0", "wins"),
    ] {
        assert_eq!(labels(&format!("{DECK}{line}")), expected, "{line}");
    }
    assert_eq!(labels("Using extensions. Suits Sun marked \"*\", $0"), "");
    assert_eq!(labels("Using extensions. Suits Sun marked \"*\", Moon $0"), "colored marked");
    assert_eq!(labels("Using extensions. Ranks 1 $0"), "to");
}

#[test]
fn a_choice_a_sight_and_a_for_list_are_offered_their_next_word() {
    for (line, expected) in [
        ("ask p \"?\" for x $0", "in from like"),
        ("ask p \"?\" for x in p->hand $0", "taking else"),
        ("ask p \"?\" for x in p->hand taking 1 $0", "to where else"),
        ("ask p \"?\" for x in p->hand taking 1 to 2 w$0", "where else"),
        ("show c $0", "to"),
        ("hide c $0", "from"),
        ("let x be [1 $0", "for and or in mod"),
        ("let x be [worth(c) f$0 c in p->hand].", "for and or in mod"),
        ("let x be [1; 2 $0", "and or in mod"),
        ("let x be [1 for $0", ""),
        ("let x be [1 for i $0", "in from"),
        ("let x be [1 for i in players $0", "where"),
    ] {
        assert_eq!(with_own_deck(line), expected, "{line}");
    }
    assert!(with_own_deck("$0").contains("ask taking ask like show hide reverse"));
}

#[test]
fn the_item_of_a_for_list_knows_its_name_even_where_it_reads_as_a_keyword() {
    for item in ["$0", "pl$0", "play$0->score", "1 + play$0"] {
        let line = format!("let x be [{item} for player in players].");
        assert!(offers(&with_own_deck(&line), "player"), "{line}");
    }
}

#[test]
fn a_type_starts_a_statement_only_with_the_extensions() {
    let found = with_own_deck("Are$0");
    assert!(offers(&found, "AreaList") && offers(&found, "Area"), "{found}");
    assert_eq!(found.matches("CardList").count(), 1);
    assert!(!offers(&in_main("Nu$0"), "Number"));
}

#[test]
fn only_a_count_of_just_one_is_offered_the_singular() {
    assert_eq!(labels("^Game \"G\" requires 1 pl$0"), "player players teams to or");
    assert_eq!(labels("^Game \"G\" requires 2 pl$0"), "players teams to or");
    assert_eq!(labels("^Game \"G\" requires 2 or 1 pl$0"), "players teams to or");
}

#[test]
fn any_expression_in_braces_is_completed() {
    for line in ["message \"{1 + $0}\".", "message \"{max(1, $0", "message \"{$0}\"."] {
        assert!(offers(&with_own_deck(line), "worth"), "{line}");
    }
    for line in ["message \"{max(1, c->$0)}\".", "message \"{1 - c->$0"] {
        assert!(offers(&with_own_deck(line), "pips"), "{line}");
    }
}

#[test]
fn each_snippet_of_a_declaration_is_valid_as_it_comes() {
    let (analysis, cursor) = at_cursor("Using extensions.\n$0\nAction main { }");
    let found = analysis.completions(cursor);
    let snippets = found.items.iter().filter_map(|it| it.snippet.as_ref());
    for snippet in snippets.filter(|it| !it.contains("$0")) {
        let filled = |part: &str| part.split_once(':').unwrap().1.replacen('}', "", 1);
        let (start, places) = snippet.split_once("${").unwrap();
        let text = start.to_owned() + &places.split("${").map(filled).collect::<String>();
        let edited = analysis.edited(&[crate::Edit::insert(cursor, text)]);
        assert_eq!(edited.checked().err(), None, "{snippet}");
    }
}

#[test]
fn only_what_is_missing_is_inserted() {
    for (line, label, expected) in [
        ("tu$0", "turn", "turn()."),
        ("tu$0().", "turn", "turn()."),
        ("tu$0rn().", "turn", "turn()."),
        ("tu$0.", "turn", "turn()."),
        ("tu$0 n = 1.", "turn", "turn(). n = 1."),
        ("shuf$0 players.", "shuffle", "shuffle players."),
        ("shuf$0.", "shuffle", "shuffle ${1:pile}."),
        ("shuf$0 # Mixes.\n  n = 1.", "shuffle", "shuffle ${1:pile}. # Mixes.\n  n = 1."),
        ("mess$0\n    \"Hi\".", "message", "message\n    \"Hi\"."),
        ("sk$0 to end.", "skip to", "skip to end."),
        ("sk$0 end.", "skip to", "skip to end."),
        ("forev$0 { }", "forever", "forever { }"),
        ("if can$0 { }", "canplay", "if canplay ${1:rule} from ${2:player} to ${3:pile} { }"),
    ] {
        let game = |line| format!("{SCENE}Action main {{\n  {line}\n}}");
        let (analysis, cursor) = at_cursor(&game(line));
        let found = analysis.completions(cursor);
        let item = found.items.into_iter().find(|item| item.label == label).unwrap();
        let edit = crate::Edit::replace(found.word, item.snippet.unwrap_or(item.text));
        assert_eq!(crate::fixture::after(&analysis, &[edit]), game(expected));
    }
}
