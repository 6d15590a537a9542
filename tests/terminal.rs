//! `run` at a terminal of 80 by 24.
#![cfg(unix)]

use std::io::{Read, Write};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use expect_test::expect;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::{BINARY, DOORS, Folder, TRICKS, repository};

const SECRETS: &str = r#"Game "Secrets" requires 2 or 3 players.
Deck stock = 2..7~H.
Area pile labeled "Pile" is faceup, spreadout.
Rule any(p, c, a) = True.
Action main {
  for p in players {
    deal 2 from stock to p->hand.
    message p "Only {p->name} knows.".
  }
  for p in players { play any from p to pile. }
  winner pile->cards->top->last_played_by.
}"#;

struct Terminal {
    screen: vt100::Parser,
    output: Receiver<Vec<u8>>,
    keys: Box<dyn Write + Send>,
    program: Box<dyn Child + Send + Sync>,
    device: Box<dyn MasterPty + Send>,
    _folder: Folder,
}

impl Terminal {
    fn run(game: &str, flags: &[&str]) -> Self {
        let folder = Folder::with(&[("g.pip", game)]);
        let pair = native_pty_system()
            .openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new(BINARY);
        let pace: &[&str] = if flags.contains(&"--pace") { &[] } else { &["--pace", "0"] };
        let seed: &[&str] = if flags.contains(&"--replay") { &[] } else { &["--seed", "1"] };
        command.args([&["run", "g.pip"], seed, pace, flags].concat());
        command.cwd(folder.path(""));
        command.env("TERM", "xterm");
        command.env_remove("NO_COLOR");
        let program = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader().unwrap(), channel());
        std::thread::spawn(move || {
            let (mut buffer, mut held) = ([0; 4096], Vec::new());
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                held.extend(&buffer[..length]);
                _ = sender.send(held.drain(..unfinished_frame(&held)).collect());
            }
        });
        let keys = pair.master.take_writer().unwrap();
        Self {
            screen: vt100::Parser::new(24, 80, 0),
            output,
            keys,
            program,
            device: pair.master,
            _folder: folder,
        }
    }

    /// The screen, once it shows one of `texts`.
    fn wait_for_any(&mut self, texts: &[&str]) -> String {
        loop {
            let shown = self.screen.screen().contents();
            if texts.iter().any(|text| shown.contains(text)) {
                return shown.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
            }
            let more = self.output.recv_timeout(Duration::from_secs(60));
            self.screen.process(&more.unwrap_or_else(|_| panic!("no {texts:?} in:\n{shown}")));
        }
    }

    fn answer(&mut self, question: &str, keys: &str) -> String {
        let shown = self.wait_for_any(&[question]);
        self.keys.write_all(keys.as_bytes()).unwrap();
        shown
    }

    fn exit_status(&mut self) -> u32 {
        self.program.wait().unwrap().exit_code()
    }
}

/// Where a frame starts whose end has not come yet, or else the end of `output`. A read may stop
/// anywhere, and a real terminal holds such a frame back too.
fn unfinished_frame(output: &[u8]) -> usize {
    const BEGIN: &[u8] = b"\x1b[?2026h";
    const END: &[u8] = b"\x1b[?2026l";
    let whole = output.windows(END.len()).rposition(|it| it == END).map_or(0, |at| at + END.len());
    let may_begin = |&at: &usize| output[at..].iter().zip(BEGIN).all(|(a, b)| a == b);
    (whole..output.len()).find(may_begin).unwrap_or(output.len())
}

impl Drop for Terminal {
    fn drop(&mut self) {
        _ = self.program.kill();
    }
}

#[test]
fn people_are_seated_and_never_see_each_others_cards() {
    let mut terminal = Terminal::run(SECRETS, &[]);
    terminal.answer("How many players? (2 or 3", "4\r");
    terminal.answer("Please type a number", "3\r");
    terminal.answer("player 1?", "Ann\r");
    terminal.answer("player 2? (Enter for a bot)", "\r");
    terminal.answer("player 3?", "Cy\r");
    terminal.answer("Skill of P2?", "random\r");
    let cover = terminal.answer("Pass the screen to Ann", "\r");
    assert!(!cover.contains('♥') && !cover.contains("knows"), "{cover}");

    let menu = terminal.answer("PgUp: earlier", "");
    expect![[r#"
        Secrets  ·  seed 1
        ▶ Ann (you)  2 cards    P2 (bot)   2 cards    Cy         2 cards
          Pile: empty
        ────────────────────────────────────────────────────────────────────────────────
          → Ann: 6♥ 7♥
        » Only Ann knows.
          → P2: 2 cards
          → Cy: 2 cards
        ────────────────────────────────────────────────────────────────────────────────
        Your hand: 6♥ 7♥
        Ann, which card do you play?
        [1) 6♥]  2) 7♥
        arrows or a number, then Enter   ?: hint   PgUp: earlier   q: quit"#]]
    .assert_eq(&menu.lines().filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n"));
    assert_eq!(
        terminal.screen.screen().cell(20, 11).unwrap().fgcolor(),
        vt100::Color::Idx(1),
        "hearts are red"
    );
    terminal.answer("", "9");
    terminal.answer("9 is not one of the options", "\r\x1b[C\r");

    let cover = terminal.answer("Enter: show my cards", "\r");
    assert!(cover.contains("7♥") && !cover.contains("6♥") && !cover.contains("knows"), "{cover}");
    let menu = terminal.answer("PgUp: earlier", "2\r");
    assert!(
        menu.contains("Only Cy knows.") && !menu.contains("Only Ann") && !menu.contains("6♥"),
        "{menu}"
    );
    terminal.wait_for_any(&["Ann wins."]);
    assert_eq!(terminal.exit_status(), 0);
}

#[test]
fn ctrl_c_leaves_the_terminal_as_it_was_even_in_an_endless_game() {
    let endless = SECRETS.replace("for p in players { play", "forever { } for p in players { play");
    for game in [SECRETS, &endless] {
        let mut terminal = Terminal::run(
            game,
            &["--names", "Ann,Bo", "--bots", "2", "--max-steps", "999999999999"],
        );
        terminal.answer("q: quit", "\x03");
        terminal.wait_for_any(&["left before its end"]);
        assert_eq!(terminal.exit_status(), 2);
        let screen = terminal.screen.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor());
        assert!(
            format!("{:?}", terminal.device.get_termios().unwrap().local_flags).contains("ICANON")
        );
    }
}

#[test]
fn a_pause_ends_at_a_keys_press_and_not_at_its_release() {
    // These are how a terminal spells the release of the space bar, and a gain of focus.
    const NO_PRESS: &str = "\x1b[32;1:3u\x1b[I";
    let game = r#"Game "G" requires 1 players.
        Action main { message "First". message "Second". ask players->first { "Go" { } } }"#;
    let mut terminal = Terminal::run(game, &["--bots", "all", "--pace", "100000000"]);
    terminal.answer("First", &format!(" {}q", NO_PRESS.repeat(5)));
    terminal.wait_for_any(&["left before its end"]);
    // Had anything but the one press ended a pause, the game would have ended before the `q`.
    assert_eq!(terminal.exit_status(), 2);
}

#[test]
fn crazy_eights_is_played_to_its_end_against_a_bot() {
    let game = std::fs::read_to_string(repository().join("examples/crazy-eights.pip")).unwrap();
    let mut terminal = Terminal::run(&game, &[]);
    terminal.answer("How many players?", "\r");
    terminal.answer("player 1?", "\r");
    terminal.answer("player 2?", "\r");
    terminal.answer("Skill of P2?", "\r");
    terminal.wait_for_any(&["which card do you play?"]);
    while terminal.program.try_wait().unwrap().is_none() {
        _ = terminal.keys.write_all(b"\r");
        std::thread::sleep(Duration::from_millis(10));
    }
    assert_eq!(terminal.exit_status(), 0);
    terminal.wait_for_any(&["P1 wins.\n", "P2 wins.\n", "out of cards!"]);
}

#[test]
fn each_bot_is_offered_a_skill() {
    for (flags, default) in [(&[][..], "normal"), (&["--skill", "random,easy"], "easy")] {
        let mut terminal = Terminal::run(TRICKS, flags);
        terminal.answer("player 1?", "\r\r\r");
        terminal.answer("Skill of P2?", "best\r");
        terminal.answer("Please type random, easy, normal or hard.", "Hard\r");
        terminal.answer(&format!("P3? (random, easy, normal or hard; Enter for {default})"), "\r");
        let table = terminal.wait_for_any(&["which card"]);
        assert!(table.contains("P2 (hard bot)") && table.contains(&format!("P3 ({default} bot)")));
    }
}

#[test]
fn bots_stay_random_if_nobody_is_asked() {
    for flags in [&["--names", "P1,P2,P3", "--bots", "2,3"][..], &["--bots", "1,2,3"]] {
        let table = Terminal::run(TRICKS, flags).wait_for_any(&["P3 ("]);
        assert!(table.contains("P2 (bot)"), "{table}");
    }
}

#[test]
fn a_hint_marks_the_options_and_is_gone_when_the_screen_changes_hands() {
    let mut terminal = Terminal::run(DOORS, &["--names", "Ann,Bo"]);
    terminal.answer("Pass the screen to Ann", "\r");
    let menu = terminal.answer("?: hint", "?");
    assert!(!menu.contains("0 cards"), "{menu}");
    let hinted = terminal.answer("A bot would pick \"Win\".", "2\r");
    assert!(hinted.contains("1) Resign ↓↓") && hinted.contains("[3) Win ↑]"), "{hinted}");
    let cover = terminal.answer("Pass the screen to Bo", "\r");
    let menu = terminal.answer("Bo, what do you choose?", "h");
    assert!(![cover, menu].iter().any(|it| it.contains("would pick") || it.contains('↑')));
    terminal.answer("↑", "\r");
    terminal.wait_for_any(&["Bo wins."]);
}

#[test]
fn a_hint_picks_the_items_of_a_set() {
    let game = r#"Game "G" requires 1 player. Using extensions.
        Action main {
          ask players->first "Which?" for two in [1; 2; 3; 4; 5] taking 2.
          if sum(two) == 9 { winner players->first. }
          winner nobody.
        }"#;
    let mut terminal = Terminal::run(game, &["--names", "Ann"]);
    terminal.answer("?: hint", "?");
    let hinted = terminal.answer("Confirm ↑]", "\r");
    assert!(hinted.contains("✓4") && hinted.contains("✓5"), "{hinted}");
    terminal.wait_for_any(&["Ann wins."]);
}

#[test]
fn a_thinking_bots_turn_keeps_its_pause_and_can_be_left() {
    let flags = ["--bots", "all", "--skill", "hard", "--pace", "100000000"];
    let mut terminal = Terminal::run(DOORS, &flags);
    terminal.answer("▶ P1 (hard bot)", "q");
    terminal.wait_for_any(&["left before its end"]);
    let mut terminal = Terminal::run(DOORS, &flags);
    terminal.answer("▶ P1 (hard bot)", " ");
    terminal.wait_for_any(&["P1 wins."]);
}

#[test]
fn a_replay_that_is_left_does_not_cut_its_record_short() {
    let folder = Folder::with(&[("g.pip", TRICKS)]);
    folder.run(&["run", "g.pip", "--bots", "all", "--record", "r.json"]);
    let path = folder.path("r.json").to_str().unwrap().to_owned();
    let whole = std::fs::read_to_string(&path).unwrap();
    let flags = ["--replay", &path, "--record", &path, "--pace", "100000000"];
    let mut terminal = Terminal::run(TRICKS, &flags);
    terminal.answer("q: quit", "q");
    assert_eq!(terminal.exit_status(), 2);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), whole);
}

#[test]
fn a_table_of_many_areas_is_played_by_their_numbers_and_keeps_its_messages_in_view() {
    let game = r#"Game "G" requires 1 player. Using extensions.
        Area place[6 by 3] labeled "Place" is facedown.
        Area row[1 by 2] labeled "Row" is faceup, spreadout.
        Action main {
          message "Find the ace.".
          row[2]->name = "Spares".
          let deck be standard.
          for spot in place { deal 1 from deck to spot. }
          ask players->first "Where?" for spot in [place[4]; place[9]; place[12]].
          message "You took {spot->name}.".
        }"#;
    let mut terminal = Terminal::run(game, &["--names", "Ann"]);
    let table = terminal.answer("Where?", "9\r");
    for text in ["Find the ace.", "→ Place 18", "Spares: ··", "[Place 4]  Place 9"] {
        assert!(table.contains(text), "{text} in\n{table}");
    }
    terminal.wait_for_any(&["You took Place 9."]);
}

#[test]
fn the_rules_can_be_read_at_a_prompt_and_the_only_person_keeps_their_cards_at_the_end() {
    let game = r#"# Hold the
        # Sun.

        Game "G" requires 2 players. Using extensions.
        Suits Red, Blue. Ranks Sun, Moon.
        Cards Sun~% saying "It shines.".
        Cards Moon~Blue saying "It is rare.".
        Action main {
          players->first->hand = [Moon~Blue].
          ask players->first { "Go" { } "Stay" { message "Stayed.". } }
        }"#;
    let mut terminal = Terminal::run(game, &["--names", "Ann,Bo", "--bots", "2"]);
    terminal.answer("r: rules", "2r");
    let page = terminal.answer("back to the game", "q");
    assert!(page.starts_with("Hold the Sun.\n\nSun: It shines.\nBlue Moon: It is rare."), "{page}");
    terminal.answer("[2) Stay]", "\r");
    assert_eq!(terminal.exit_status(), 0);
    let last = terminal.wait_for_any(&["share the win.\nYour hand:  Blue Moon"]);
    assert!(last.contains("Stayed."), "{last}");
}
