//! `check` and `run`, as a shell sees them.

use expect_test::expect;
use serde_json::json;

use crate::support::{BINARY, Folder, transcript};

const BROKEN: &str = "Game \"G\" requires 2 players.\nNumber spare.\nAction main {\n  message \"é\". deal 1 from standard to players->first.\n}\n";
const WARNED: &str = "Game \"G\" requires 2 players.\nNumber spare.\nAction main { }\n";
const CHOICE: &str = r#"Game "Choice" requires 2 to 4 players.
Area pile labeled "Pile".
Rule any(p, c, a) = True.
Action main {
  for p in players {
    p->hand = 9,10~H.
    message p "Psst".
    play any from p to pile.
  }
  ask players->first { "Share" { } "Win" { winner players->first. } }
}"#;

#[test]
fn a_games_bytecode_is_listed_under_its_lines() {
    let game = "Game \"G\" requires 1 players.\nAction main {\n  winner players->first.\n}";
    let listing = Folder::with(&[("g.pip", game)]).run(&["bytecode", "g.pip"]).stdout;
    let main = listing.split_once("main: ").unwrap().1;
    expect![[r#"
        1 register
          line 3: `winner players->first.`
               6* First { to: 0, list: slot(512) }
               7  Winner(Player(0))
               8  Return { from: small(0) }
        constant 0: ""
    "#]]
    .assert_eq(main);
}

#[test]
fn check_has_three_formats() {
    let folder = Folder::with(&[("game.pip", BROKEN)]);
    let human = folder.run(&["check"]);
    assert_eq!(human.status, 1);
    expect![[r#"
        warning[unused-name]: nothing uses `spare`
         --> game.pip:2:8
          |
        2 | Number spare.
          |        ^^^^^
          |
        help: remove it, or use it

        error[type-mismatch]: `deal` moves cards to a pile, but `players->first` is a Player
         --> game.pip:4:40
          |
        4 |   message "é". deal 1 from standard to players->first.
          |                                        ^^^^^^^^^^^^^^ this is a Player
          |
        help: use the player's hand: `players->first->hand`

        Checked 1 file: 1 error and 1 warning.
    "#]]
    .assert_eq(&human.stdout);
    expect![[r#"
        game.pip:2:8: warning[unused-name]: nothing uses `spare`; remove it, or use it
        game.pip:4:40: error[type-mismatch]: `deal` moves cards to a pile, but `players->first` is a Player; use the player's hand: `players->first->hand`
    "#]].assert_eq(&folder.run(&["check", "--format", "concise", "game.pip"]).stdout);
    let json = folder.run(&["check", "--format", "json", "--allow", "unused-name"]).events();
    let message = "`deal` moves cards to a pile, but `players->first` is a Player; use the player's hand: `players->first->hand`";
    let expected = json!({"file": "game.pip", "line": 4, "column": 40, "endLine": 4, "endColumn": 54,
        "severity": "error", "code": "type-mismatch", "message": message});
    assert_eq!(json, [json!([expected])]);
}

#[test]
fn warnings_fail_a_check_only_on_request() {
    let folder = Folder::with(&[("game.pip", WARNED)]);
    assert_eq!(folder.run(&["check"]).status, 0);
    assert_eq!(folder.run(&["check", "--deny-warnings"]).status, 1);
    assert_eq!(folder.run(&["check", "--deny-warnings", "--allow", "unused-name"]).status, 0);
}

#[test]
fn check_searches_folders_and_reads_standard_input() {
    let folder = Folder::with(&[
        ("b/TWO.PIP", WARNED),
        ("a.pip", WARNED),
        ("notes.txt", "?"),
        ("old/x.pip", "?"),
        (".gitignore", "old/"),
    ]);
    let outcome = folder.run_with_input(&["check", "--format", "json", ".", "-", "a.pip"], WARNED);
    let files: Vec<_> =
        outcome.events()[0].as_array().unwrap().iter().map(|it| it["file"].clone()).collect();
    assert_eq!(files, ["a.pip", &format!("b{}TWO.PIP", std::path::MAIN_SEPARATOR), "<stdin>"]);
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let outcome = Folder::with(&[("a.pip", WARNED)])
        .run(&["check", "--format", "concise", "gone.pip", "a.pip"]);
    assert_eq!((outcome.status, outcome.stdout.lines().count()), (2, 1));
    assert_eq!(outcome.stderr, "error: cannot read gone.pip: there is no such file\n");
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    let talker = "Game \"G\" requires 1 players. Action main { forever { message \"hi\". } }";
    let folder = Folder::with(&[("g.pip", talker)]);
    for command in [
        "check",
        "check --format sarif",
        "fmt --check",
        "run g.pip --bots all --max-steps 999999999999",
        "run g.pip --json --max-steps 999999999999",
        "playtest g.pip --max-steps 9",
        "playtest g.pip --max-steps 9 --format json",
        "explain",
        "new --list",
        "new x --print",
        "completions zsh",
        "--help",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut process = std::process::Command::new(BINARY);
        process.args(command.split(' ')).current_dir(folder.path("")).stdout(writer);
        let output = process.output().unwrap();
        assert!(matches!(output.status.code(), Some(0 | 1)), "{command}: {output:?}");
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{command}");
    }
}

#[test]
fn files_are_read_as_people_save_them() {
    let text = "Game \"G\" requires 1 players.\r\nAction main { message \"Où est le café, s'il vous plaît?\". }";
    let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{text}");
    let legacy = encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let folder = Folder::with(&[]);
    for (bytes, note) in [
        (marked.clone().into_bytes(), ""),
        (utf16(u16::to_le_bytes, &marked), ""),
        (utf16(u16::to_be_bytes, text), ""),
        (legacy, "note: g.pip is not UTF-8, so it was read as windows-1252\n"),
        (
            [text.as_bytes(), b"\n# caf\xe9"].concat(),
            "note: g.pip has a byte on line 3 that is not UTF-8, and was read as `�`\n",
        ),
    ] {
        std::fs::write(folder.path("g.pip"), bytes).unwrap();
        let outcome = folder.run(&["run", "--json", "g.pip"]);
        assert_eq!(transcript(&outcome.events())[0], "say: Où est le café, s'il vous plaît?");
        assert_eq!(outcome.stderr, note);
    }
}

#[test]
fn wrong_usage_gets_one_line_and_status_2() {
    let teams = "Game \"G\" requires 2 or 3 teams of 2. Action main { }";
    let folder =
        Folder::with(&[("c.pip", CHOICE), ("t.pip", teams), ("zip.pip", "PK\0\0\0\0\0\0\0\0")]);
    let mut said = String::new();
    for arguments in [
        "run gone.pip",
        "run .",
        "run zip.pip",
        "run",
        "play",
        "check --strcit",
        "check --format xml",
        "check --allow type-mismatch",
        "run c.pip --players 5",
        "run c.pip --teams 2",
        "run t.pip --players 4 --teams 3",
        "run c.pip --players 3 --names A,B",
        "run c.pip --names A,",
        "run c.pip --bots 5",
        "run c.pip --bots me",
        "run c.pip --seed 9007199254740992",
        "run c.pip --answers 3",
        "run c.pip",
    ] {
        let outcome = folder.run(&arguments.split(' ').collect::<Vec<_>>());
        assert_eq!((outcome.status, outcome.stderr.lines().count()), (2, 1), "{arguments}");
        said += &outcome.stderr;
    }
    expect![[r#"
        error: cannot read gone.pip: there is no such file
        error: cannot read .: it is a folder, not a file
        error: cannot read zip.pip: it is not plain text; save it as UTF-8 text
        error: the following required arguments were not provided: <FILE> (see --help)
        error: unrecognized subcommand 'play'; some similar subcommands exist: 'explain', 'playtest' (see --help)
        error: unexpected argument '--strcit' found; a similar argument exists: '--strict' (see --help)
        error: invalid value 'xml' for '--format <FORMAT>' [possible values: human, concise, json, github, sarif] (see --help)
        error: invalid value 'type-mismatch' for '--allow <CODE>': only a warning can be allowed: unused-name, unused-label, unreachable-code, endless-loop, endless-recursion, never-assigned, temporary-list, same-cards-again, buried-card, card-in-two-piles, division-by-zero, no-teams (see --help)
        error: this game is for 2 to 4 players, not 5 players
        error: this game is for 2 to 4 players, not 2 teams
        error: this game is for 2 or 3 teams of 2, not 4 players in 3 teams
        error: there must be a name for each player, not 2 names for 3 players
        error: the name for seat 2 is empty
        error: a bot cannot take seat 5: the seats are 1 to 4
        error: invalid value 'me' for '--bots <all|2,3>': write `all`, or seat numbers such as `2,3` (see --help)
        error: invalid value '9007199254740992' for '--seed <N>': 9007199254740992 is not in 0..=9007199254740991 (see --help)
        error: --answers gives 3 for P1, but the options are 1 to 2
        error: the input ended while the game was waiting for an answer from P1
    "#]].assert_eq(&said);
}

#[test]
fn the_table_is_the_smallest_that_the_flags_allow() {
    let folder =
        Folder::with(&[("g.pip", "Game \"G\" requires 2 to 3 teams of 1 to 3. Action main { }")]);
    for (flags, teams) in [
        (&[][..], json!([[1], [2]])),
        (&["--bots", "4"], json!([[1, 3], [2, 4]])),
        (&["--players", "6"], json!([[1, 3, 5], [2, 4, 6]])),
        (&["--teams", "3"], json!([[1], [2], [3]])),
    ] {
        assert_eq!(
            folder.run(&[&["run", "--json", "g.pip"], flags].concat()).events()[0]["teams"],
            teams
        );
    }
}

#[test]
fn a_person_sees_numbered_prompts_and_is_asked_again_after_a_wrong_answer() {
    let folder = Folder::with(&[("g.pip", CHOICE)]);
    let outcome = folder.run_with_input(
        &["run", "g.pip", "--names", "Ann,Bo", "--bots", "2", "--seed", "5"],
        "3\n10h\n2\n",
    );
    assert_eq!(outcome.status, 0);
    assert_eq!(outcome.stderr, "try again: type the number of an option; the options are 1 to 2\n");
    expect![[r#"
        Choice: Ann and Bo (bot). Seed 5.
        To Ann: Psst

        Your hand: 9♥ 10♥
        Ann, which card do you play?
          1) 9♥    2) 10♥

        Your hand: 9♥ 10♥
        Ann, which card do you play?
          1) 9♥    2) 10♥

        Your hand: 9♥
        Ann, what do you choose?
          1) Share
          2) Win
        Ann wins.
    "#]]
    .assert_eq(&outcome.stdout);
}

#[test]
fn answers_come_from_the_flag_and_then_from_standard_input() {
    let folder = Folder::with(&[("g.pip", CHOICE)]);
    let events =
        folder.run_with_input(&["run", "g.pip", "--json", "--answers", "2"], "1\r\n2").events();
    let answers: Vec<_> = events
        .iter()
        .filter(|it| it["event"] == "answer")
        .map(|it| (it["seat"].clone(), it["option"].clone()))
        .collect();
    assert_eq!(json!(answers), json!([[1, 2], [2, 1], [1, 2]]));
}

#[test]
fn a_drawn_seed_is_shown_and_plays_the_same_game_again() {
    let folder = Folder::with(&[("g.pip", CHOICE)]);
    let arguments = ["run", "g.pip", "--json", "--bots", "all", "--players", "4"];
    let first = folder.run(&arguments).events();
    let seed = first[0]["seed"].to_string();
    assert_eq!(folder.run(&[&arguments[..], &["--seed", &seed]].concat()).events(), first);
}

#[test]
fn a_fault_shows_its_line_and_the_calls_that_led_there() {
    let game =
        "Game \"G\" requires 1 players.\nRule follows(p, c, a) = c->suit == a->cards->top->suit.
Action turn {\n  play follows from players->first to players->first->stash.\n}\nAction main {
  players->first->hand = [2~C].\n  turn().\n}";
    let outcome = Folder::with(&[("g.pip", game)]).run(&["run", "g.pip", "--seed", "4"]);
    assert_eq!(outcome.status, 1);
    expect![[r#"

        fault[undefined-value]: `a->cards->top` has no value, because the list is empty
         --> g.pip:2:36
          |
        2 | Rule follows(p, c, a) = c->suit == a->cards->top->suit.
          |                                    ^^^^^^^^^^^^^
          |
          = note: in `follows`, at line 2
                  in `turn`, at line 4
                  in `main`, at line 8
        help: test the list's `->size` first, or use `defined`

        To play this game again:
          pip-lsp run g.pip --players 1 --seed 4
    "#]]
    .assert_eq(&outcome.stderr);
}

#[test]
fn a_game_with_errors_is_not_played() {
    let outcome = Folder::with(&[("g.pip", BROKEN)]).run(&["run", "--json", "g.pip"]);
    assert_eq!((outcome.status, outcome.stdout.as_str()), (1, ""));
    assert!(outcome.stderr.starts_with("error[type-mismatch]"), "{}", outcome.stderr);
}

#[test]
fn no_text_of_a_game_or_a_player_can_steer_the_terminal() {
    let game = "Game \"\x1b]0;x\x07\" requires 1 players. Action main { message \"\x1b[2J\u{9b}\". winner (2~C)->last_played_by. }";
    let folder = Folder::with(&[("g.pip", game), ("bad.pip", "\x1b[2J \u{9b} # \x1b[2J")]);
    for arguments in
        [&["run", "g.pip", "--names", "\x1b[1m"][..], &["run", "g.pip", "--json"], &["check"]]
    {
        let outcome = folder.run(arguments);
        let shown = outcome.stdout + &outcome.stderr;
        assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "{shown:?}");
    }
}
