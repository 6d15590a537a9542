//! `pip-lsp playtest`

mod deep;
mod results;
mod what_if;

use std::process::Command;

use expect_test::expect;
use serde_json::{Value, json};

use crate::support::{BINARY, Folder, Outcome, pip_files, pip_lsp};

/// Faults when the first seat takes a risk and draws a club; otherwise whoever draws higher wins.
const RISKY: &str = r#"Game "Risky" requires 2 to 3 players.
Player nobody.
Action main {
  let deck be standard.
  shuffle deck.
  let first be players->first.
  ask first {
    "Risk it" { if deck->top->suit == C { winner nobody. } }
    "Wait" { ask first { "Go on" {} } }
    "Cheat" if deck->size == 0 {
      message "Cheating".
    }
  }
  if deck->size == 0 {
    message "No cards".
    message "at all".
  }
  if deck->top->rank > 4 { winner first. }
  winner players->last.
}
"#;

/// One game in 52 never ends.
const STUCK: &str = r#"Game "Stuck" requires 2 players.
Action main {
  let deck be standard.
  shuffle deck.
  forever { if deck->top != A~S { winner players->first. } }
}
"#;

fn playtest(game: &str, options: &str) -> Outcome {
    let arguments: Vec<_> =
        ["playtest", "game.pip"].into_iter().chain(options.split_whitespace()).collect();
    Folder::with(&[("game.pip", game)]).run(&arguments)
}

/// Without the time taken, which differs from run to run.
fn reports(outcome: &Outcome) -> Vec<Value> {
    let mut reports: Vec<Value> = serde_json::from_str(&outcome.stdout).unwrap();
    for report in &mut reports {
        assert!(report["seconds"].take().is_f64());
        for time in ["/deep/seconds", "/deep/good/seconds"] {
            report.pointer_mut(time).map(Value::take);
        }
    }
    reports
}

/// The findings of a report or a comparison.
fn said(report: &Value) -> String {
    let findings = report["findings"].as_array().unwrap().iter();
    findings.map(|it| it["text"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_report_for_people() {
    let outcome = playtest(RISKY, "--players 2 --games 1000 --seed 1");
    assert_eq!((outcome.status, outcome.stderr.as_str()), (1, ""));
    let (before, rest) = outcome.stdout.split_once(", in ").unwrap();
    let timeless = format!("{before}{}", rest.split_once(" s").unwrap().1);
    expect![[r#"
        Risky, 2 players (game.pip)
        Random bots played 1,000 games from seed 1.

        ! 125 of 1,000 games ended in a fault, on line 8.
        ! Seat 1 wins 79% of games, more than luck explains.
        • 79% of games end at `winner first.` when `deck->top->rank > 4`, on line 18.
          This rests on 1,000 games among random bots; good players may do otherwise.

        Wins by seat, with 95% intervals
          Seat 1  ████████████████████████  78.7%  (75.9 to 81.3)  favoured
          Seat 2  ██████                    21.3%  (18.7 to 24.1)

        How games end
          Line 18  ███████████████████       78.7%
            `winner first.` when `deck->top->rank > 4`
          Line 19  █████                     21.3%
            `winner players->last.`

        Decisions in a game: 1 to 2, and 1.6 on average
          1  ██████████████████        378
          2  ████████████████████████  497

        Real choices: 66.8% of 1,497 decisions had more than one option

        Never reached, from these places on
          line 10: the option "Cheat"
          line 15: message "No cards".

        Games that show it
          To watch a game that seat 1 wins:
            pip-lsp run game.pip --players 2 --bots all --seed 1
          To watch a game that ends there:
            pip-lsp run game.pip --players 2 --bots all --seed 1

        fault[undefined-value]: `nobody` has no value
         --> game.pip:8:50
          |
        8 |     "Risk it" { if deck->top->suit == C { winner nobody. } }
          |                                                  ^^^^^^
          |
          = note: in `main`, at line 8
        help: give it one first, or test it with `defined`
        This happened in 125 of 1,000 games. To see the first:
          pip-lsp run game.pip --players 2 --bots all --seed 6
    "#]]
    .assert_eq(&timeless);
}

#[test]
fn game_k_is_what_run_plays_with_seed_plus_k() {
    let folder = Folder::with(&[("game.pip", RISKY)]);
    let (mut wins, mut decisions, mut real_choices, mut faulty) = ([0; 3], 0, 0, Vec::new());
    for seed in 100..170 {
        let option = format!("--seed={seed}");
        for event in folder
            .run(&["run", "game.pip", "--players=3", "--bots=all", "--json", &option])
            .events()
        {
            match event["event"].as_str().unwrap() {
                "answer" => decisions += 1,
                "prompt" if event["options"][1].is_string() => real_choices += 1,
                "end" => wins[event["winners"][0].as_u64().unwrap() as usize - 1] += 1,
                "fault" => faulty.push(seed),
                _ => {}
            }
        }
    }
    let report = &reports(&playtest(RISKY, "--players 3 --games 70 --seed 100 --format json"))[0];
    assert_eq!(report["wins"], json!(wins));
    assert_eq!([&report["decisions"], &report["realChoices"]], [decisions, real_choices]);
    assert_eq!(report["finished"], 70 - faulty.len());
    let fault = &report["faults"][0];
    assert_eq!([&fault["line"], &fault["count"], &fault["seed"]], [8, faulty.len(), faulty[0]]);
    let unreached = json!([{"kind": "option", "line": 10}, {"kind": "statement", "line": 15}]);
    assert_eq!(report["unreached"], unreached);
}

#[test]
fn each_table_size_has_a_report_that_does_not_depend_on_the_threads() {
    let with =
        |threads| reports(&playtest(RISKY, &format!("--seed 5 --format json --threads {threads}")));
    let alone = with(1);
    assert_eq!(alone.iter().map(|report| &report["players"]).collect::<Vec<_>>(), [2, 3]);
    assert_eq!(alone, with(2));
    assert_eq!(alone, with(9));
}

#[test]
fn it_stops_at_the_same_endless_game_for_any_number_of_threads() {
    let with = |threads| {
        playtest(STUCK, &format!("--seed 1 --max-steps 99999 --format json --threads {threads}"))
    };
    let alone = reports(&with(1));
    assert_eq!(alone[0]["stopped"], "endless-games");
    assert_eq!(alone[0]["endless"], 3);
    assert_eq!(alone[0]["games"], alone[0]["finished"].as_u64().unwrap() + 3);
    assert_eq!(alone, reports(&with(2)));
    assert_eq!(alone, reports(&with(9)));
    let said = playtest(STUCK, "--seed 1 --max-steps 999");
    assert_eq!(said.status, 1);
    assert!(said.stdout.contains("Stopped short of 10,000 games, because 3 never ended."));
}

#[test]
fn shared_wins_and_teams_favour_nobody_by_themselves() {
    let tied = "Game \"Tied\" requires 2 teams of 2. Action main {}";
    let report = &reports(&playtest(tied, "--games 500 --format json"))[0];
    assert_eq!(report["wins"], json!([500, 500, 500, 500]));
    for (side, seats) in report["sides"].as_array().unwrap().iter().zip([[1, 3], [2, 4]]) {
        assert_eq!(
            [&side["seats"], &side["wins"], &side["favoured"]],
            [&json!(seats), &json!(500), &json!(false)]
        );
    }
}

#[test]
fn a_few_games_do_not_show_a_favourite() {
    let rigged = "Game \"Rigged\" requires 2 players. Action main { winner players->first. }";
    let favoured = |games| {
        reports(&playtest(rigged, &format!("--games {games} --format json")))[0]["sides"][0]["favoured"]
            == true
    };
    assert_eq!([favoured(4), favoured(20)], [false, true]);
}

#[test]
fn code_that_a_skip_lands_in_counts_as_reached() {
    let game = "Game \"Skip\" requires 1 players.\nAction main {\nskip to end.\nmessage \"a\".\nlabel end.\nmessage \"b\".\n}";
    let report = &reports(&playtest(game, "--games 1 --format json"))[0];
    assert_eq!(report["unreached"], json!([{"kind": "statement", "line": 4}]));
}

#[test]
fn a_message_that_nobody_reads_still_faults() {
    let faults = |body: &str| {
        let game = format!(
            "Game \"G\" requires 1 players. Card lost. String text = \"ab\".\nAction main {{ {body} }}"
        );
        reports(&playtest(&game, "--games 1 --format json"))[0]["faults"][0]["code"].clone()
    };
    assert_eq!(faults(r#"message "{lost} and {text}"."#), "undefined-value");
    let doubled = r#"text = "{text}{text}". "#.repeat(23);
    assert_eq!(faults(&doubled), Value::Null);
    assert_eq!(faults(&(doubled + r#"message "{text}!"."#)), "limit-exceeded");
}

#[test]
fn a_mistake_gets_one_line_and_its_status() {
    let said = |game, options| {
        let outcome = playtest(game, options);
        assert_eq!(outcome.stdout, "");
        format!("{} {}", outcome.status, outcome.stderr)
    };
    let lines = [
        said(RISKY, "--games 0"),
        said(RISKY, "--threads 0"),
        said(RISKY, "--seed 9007199254740992"),
        said(RISKY, "--seed 9007199254740991 --games 2"),
        said(RISKY, "--minutes 0"),
        said(RISKY, "--players 4"),
        said("Game \"G\" requires 2 players.", ""),
    ];
    expect![[r#"
        2 error: invalid value '0' for '--games <N>': write a number from 1 up (see --help)
        2 error: invalid value '0' for '--threads <N>': write a number from 1 up (see --help)
        2 error: invalid value '9007199254740992' for '--seed <N>': 9007199254740992 is not in 0..=9007199254740991 (see --help)
        2 error: 2 games from seed 9007199254740991 would pass the last seed, 9007199254740991
        2 error: give more than 0 minutes, and at most 100000
        2 error: game.pip: this game is for 2 to 3 players, not 4 players
        1 error: game.pip cannot be played: it has 1 error; see `pip-lsp check game.pip`
    "#]].assert_eq(&lines.concat());
}

#[test]
fn a_missing_file_does_not_stop_the_others() {
    let outcome = playtest(RISKY, "missing.pip --games 1 --format json");
    assert_eq!((outcome.status, reports(&outcome).len()), (2, 2));
}

#[test]
fn the_examples_and_the_benchmark_finish_every_game() {
    for file in [pip_files("examples"), pip_files("tests/bench")].concat() {
        let outcome = pip_lsp(&["playtest", file.to_str().unwrap(), "--games=20", "--seed=1"]);
        assert_eq!(outcome.status, 0, "{outcome:?}");
    }
}

#[cfg(unix)]
#[test]
fn a_shell_can_run_the_replay_command() {
    let name = "-it's $a game.pip";
    let folder = Folder::with(&[(name, RISKY)]);
    let report =
        folder.run(&["playtest", "--players=3", "--games=200", "--seed=1", "--", name]).stdout;
    let command = report.lines().last().unwrap().replacen("pip-lsp", "\"$0\"", 1);
    let replay = Command::new("sh")
        .args(["-c", &command, BINARY])
        .current_dir(folder.path(""))
        .output()
        .unwrap();
    assert_eq!(replay.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&replay.stderr).contains("`nobody` has no value"));
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_even_an_endless_game_with_a_report() {
    use std::io::{BufRead, BufReader, Read};

    let folder = Folder::with(&[
        ("quick.pip", "Game \"Quick\" requires 1 players. Action main {}"),
        ("stuck.pip", STUCK),
    ]);
    let mut child = Command::new(BINARY)
        .args(["playtest", "quick.pip", "stuck.pip", "--seed=1", "--max-steps=99999999999999"])
        .current_dir(folder.path(""))
        .stdout(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    // The first report shows that the handler is in place.
    let (mut out, mut text) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    out.read_line(&mut text).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    out.read_to_string(&mut text).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(0));
    assert!(text.contains("Stopped short of 10,000 games: interrupted."), "{text}");
}
