//! `playtest --set`

use serde_json::{Value, json};

use super::{playtest, reports, said};

const EDGE: &str = r#"Game "Edge" requires 2 to 3 players.
Using extensions.
Number edge = 0.
Number idle = 1.
Action main {
  let die be 0.
  roll die from 1 to 10.
  if die <= 5 + edge { winner players->first. }
  winner players->last.
}"#;

fn compare(options: &str) -> Vec<Value> {
    reports(&playtest(EDGE, &format!("--seed 1 --games 2000 --format json {options}")))
}

fn real(report: &Value) -> Vec<&str> {
    let measures = report["whatIf"]["measures"].as_array().unwrap().iter();
    measures.filter(|it| it["real"] == true).map(|it| it["name"].as_str().unwrap()).collect()
}

#[test]
fn each_value_has_an_entry_at_each_table_with_the_figures_that_it_has_alone() {
    let mut all = compare("--set edge=0,2");
    let played: Vec<_> = all.iter().map(|it| json!([it["players"], it["set"]["edge"]])).collect();
    assert_eq!(json!(played), json!([[2, 0], [2, 2], [3, 0], [3, 2]]));
    all[1]["whatIf"] = Value::Null;
    assert_eq!(all[1], compare("--set edge=2 --players 2")[0]);
    assert_eq!(compare("")[0]["set"], json!({}));
}

#[test]
fn a_real_difference_is_told_from_none() {
    let all = compare("--players 2 --set edge=0,1 --set idle=1,2");
    assert_eq!(all[1]["set"], json!({"edge": 0, "idle": 2}));
    assert_eq!(real(&all[1]), [""; 0]);
    assert_eq!(
        said(&all[1]["whatIf"]),
        "With edge=0, idle=2, 2,000 games show no difference beyond luck."
    );
    assert_eq!(real(&all[2]), ["Seat 1 wins", "Seat 2 wins", "Ends on line 8", "Ends on line 9"]);
    assert!(
        said(&all[2]["whatIf"]).starts_with("With edge=1, idle=1, seat 1's outright wins go from")
    );

    let text = playtest(EDGE, "--seed 1 --players 2 --set edge=0,2").stdout;
    let row = text.lines().find(|it| it.starts_with("  Seat 1 wins")).unwrap();
    assert!(row.contains("%  ") && row.ends_with("% ▲"), "{text}");
    assert!(text.contains("--bots all --set edge=2 --seed "), "{text}");
}

#[test]
fn a_wrong_name_or_value_gets_the_names_that_can_be_set() {
    for set in ["egde=1", "edge=true"] {
        let outcome = playtest(EDGE, &format!("--set {set}"));
        assert_eq!((outcome.status, outcome.stdout.as_str()), (2, ""));
        assert!(
            outcome.stderr.contains("`edge`") && outcome.stderr.contains("`idle`"),
            "{outcome:?}"
        );
    }
}
