//! Scopes, variables and expressions.

use serde_json::json;

use super::client::{Client, TRICK, list, solo, text, watch};

const TEAMS: &str = "Game \"Teams\" requires 2 teams of 2.
Using extensions.
Player has Number called bid.
Area has String called note.
Area pot labeled \"Pot\".
Number n = 1.
Function double(Number n) returns Number {
  return n * 2.
}
Function spin() returns Boolean { forever { } }
Function pile_up(Number n) returns NumberList {
  let numbers be [0].
  for i from 1 to n { numbers = [i] + numbers. }
  return numbers.
}
Action main {
  let n be 10.
  if True {
    let n be 20.
    let words be [\"a\"; \"b\"].
    (2~C)->rank = A.
    deal 2~C from standard to pot.
    let later be double(n + 1).
  }
}
String below = \"far\".
";

#[test]
fn scopes_show_cards_as_cards_and_lists_that_open() {
    let mut client = Client::stopped_at(TRICK, "count().");
    let scopes: Vec<_> = client.variables(&[]).iter().map(|it| text(&it["name"])).collect();
    assert_eq!(scopes, ["Locals", "Game variables", "Areas", "Players"]);
    assert_eq!(client.shown(&["Locals"]), ["p = Player (P1)"]);
    assert_eq!(client.shown(&["Game variables"]), ["stock = []", "turns = 0", "best = no value"]);
    assert_eq!(client.shown(&["Areas", "table"]), ["name = Table", "cards = [K♥]"]);
    assert_eq!(
        client.shown(&["Areas", "table", "cards", "[1]"]),
        ["rank = King", "suit = Hearts", "last_played_by = Player (P1)"]
    );
    assert_eq!(
        client.shown(&["Players", "P1"]),
        ["name = P1", "hand = [Q♠; 5♦]", "stash = []", "score = 0"]
    );
    assert_eq!(client.shown(&["Players", "P1", "hand"]), ["[1] = Q♠", "[2] = 5♦"]);

    let stale = client.variables(&[]).remove(0)["variablesReference"].clone();
    client.go("next");
    client.variables(&[]);
    assert!(client.refusal("variables", json!({"variablesReference": stale})).contains("no var"));
}

#[test]
fn scopes_have_teams_added_properties_and_only_the_locals_in_sight() {
    let mut client = Client::stopped_at(TEAMS, "let later");
    assert_eq!(client.shown(&["Locals"]), ["n = 20", "words = [\"a\"; \"b\"]"]);
    assert_eq!(client.shown(&["Teams"]), ["team 1 = Team (P1, P3)", "team 2 = Team (P2, P4)"]);
    assert_eq!(
        client.shown(&["Teams", "team 2", "players", "[2]"])[4..],
        [
            "team = Team (P2, P4)",
            "next = Player (P1)",
            "previous = Player (P3)",
            "is_bot = True",
            "bid = 0"
        ]
    );
    assert_eq!(
        client.shown(&["Areas", "pot"])[1..],
        ["cards = [2♣ (now Ace of Clubs)]", "number = 1", "row = 1", "column = 1", "note = "]
    );
}

#[test]
fn a_games_own_cards_groups_and_owned_areas_are_shown_and_can_be_named() {
    let game = solo(
        "Suits Red, Old_Coins. Ranks 1 to 2, Wild. Cards 1..2~%. Cards Wild times 2.
        Area column[2] labeled \"Column\".
        Player has Area called slot[2] labeled \"Slot\".
        Action main {
          let p be players->first.
          let stock be standard.
          deal 2 from stock to column.
          deal 1 from stock to p->slot[2].
          message \"Dealt.\".
        }",
    );
    let mut client = Client::stopped_at(&game, "Dealt.");
    assert_eq!(client.shown(&["Locals"])[1], "stock = [Red 1]");
    assert_eq!(
        client.shown(&["Areas"]),
        ["column[1] = [2 of Old Coins; Wild]", "column[2] = [Red 2; Wild]"]
    );
    assert_eq!(client.shown(&["Areas", "column[2]"])[0], "name = Column 2");
    let owned = ["slot[1] = []".into(), "slot[2] = [1 of Old Coins]".into()];
    assert!(client.shown(&["Players", "P1"]).ends_with(&owned));
    for (expression, value) in [
        ("column", "[Column 1; Column 2]"),
        ("[pile->top->copy for pile in column]", "[2; 1]"),
        ("players->first->slot[2]->top->suit == Old_Coins", "True"),
        ("Wild~%", "[Wild; Wild]"),
        ("suits", "[Red; Old Coins]"),
    ] {
        assert_eq!(client.watch(expression), value);
    }
    assert!(client.refusal("evaluate", watch("Wild~Red")).contains("has no `Red Wild`"));
}

#[test]
fn an_expression_is_read_in_its_frame() {
    let mut client = Client::stopped_at(TEAMS, "return n * 2");
    for (frame, value) in [(json!(1), "21"), (json!(2), "20"), (json!(null), "1")] {
        let asked = json!({"expression": "n", "frameId": frame, "context": "hover"});
        assert_eq!(client.call("evaluate", asked)["result"], value);
    }
    assert!(client.refusal("evaluate", watch("words")).contains("`words`"));
    assert!(
        client.refusal("evaluate", json!({"expression": "n", "frameId": 3})).contains("frame 3")
    );
    for (expression, value) in [
        ("double(n) + pile_up(2000)->first.", "2042"),
        ("\"{below} {players->last}\"", "far Player (P4)"),
        ("99999999999 * 99999999999", "9999999999800000000001"),
        ("pot", "[2♣ (now Ace of Clubs)]"),
    ] {
        assert_eq!(client.watch(expression), value);
    }
}

#[test]
fn a_value_reads_as_it_would_interpolate_and_a_list_opens() {
    let mut client = Client::stopped_at(TRICK, "card->suit");
    for (expression, value) in [
        ("card", "Queen of Spades"),
        ("card->suit == H", "False"),
        ("player", "Player (P1)"),
        ("pile->name", "Table"),
        ("canplay hearts from players->last to table", "True"),
        ("defined best", "False"),
    ] {
        assert_eq!(client.watch(expression), value);
    }
    let made = client.call("evaluate", watch("[player->hand->top; 2,3~C]"));
    assert_eq!((&made["type"], &made["indexedVariables"]), (&json!("CardList"), &json!(3)));
    let cards: Vec<_> = client.open(&made).iter().map(|card| text(&card["value"])).collect();
    assert_eq!(cards, ["K♥", "2♣", "3♣"]);
}

#[test]
fn a_wrong_or_faulting_expression_says_why_and_changes_nothing() {
    let mut client = Client::stopped_at(TEAMS, "let later");
    let before = client.shown(&["Locals"]);
    for (expression, cause) in [
        ("nn", "nothing called `nn`"),
        ("n + True", "Boolean"),
        ("n / (n - 20)", "divides by 0"),
        ("words[3]", "item 3 of 2"),
        ("spin()", "too long"),
        ("main()", "Action"),
        ("", "not one value"),
        ("n +", "not one value"),
        ("1 2", "not one value"),
        ("(1", "not one value"),
        ("1)", "not one value"),
        ("n = 5", "=="),
        ("shuffle players.", "not one value"),
        ("1). n = 5. let x be (1", "not one value"),
        ("1). } Action other { let x be (1", "not one value"),
        ("\"open", "\""),
    ] {
        let refusal = client.refusal("evaluate", watch(expression));
        assert!(refusal.contains(cause), "{expression}: {refusal}");
    }
    assert_eq!(client.shown(&["Locals"]), before);
    client.call("continue", json!({"threadId": 1}));
    assert!(client.finish().contains("share the win"));

    let mut standard = Client::stopped_at(TRICK, "count().");
    assert!(standard.refusal("evaluate", watch("p->hand[1]")).contains("Using extensions"));
}

#[test]
fn a_long_list_and_a_deep_stack_come_in_pages() {
    let game = solo(
        "Deck pile = standard.
        Action down(Number n) {
          if n > 0 { down(n - 1). }
          message \"bottom\".
        }
        Action main { repeat 10 { pile = pile + pile. } down(50000). }",
    );
    let mut client = Client::stopped_at(&game, "bottom");
    let stack = client.call("stackTrace", json!({"threadId": 1, "startFrame": 50000, "levels": 9}));
    assert_eq!((list(&stack["stackFrames"]).len(), &stack["totalFrames"]), (2, &json!(50002)));
    let outer = json!({"expression": "n", "frameId": stack["stackFrames"][0]["id"]});
    assert_eq!(client.call("evaluate", outer)["result"], "50000");

    let pile = client.variables(&["Game variables"]).remove(0);
    assert!(text(&pile["value"]).starts_with("53248 items: [2♣; 2♥; "));
    let mut page = |filter| {
        let reference = &pile["variablesReference"];
        let asked =
            json!({"variablesReference": reference, "filter": filter, "start": 53247, "count": 5});
        list(&client.call("variables", asked)["variables"])
    };
    assert_eq!((page("named").len(), page("indexed").len()), (0, 1));
    assert_eq!(page("indexed")[0]["name"], "[53248]");
    assert_eq!(client.open(&pile).last().unwrap()["value"], "43248 more");
}
