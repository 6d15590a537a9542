//! Recorded games, as the command reads them and as the library plays them.

use std::sync::Arc;

use pip_analysis::Analysis;
use pip_play::{Audience, Event, Record, Refusal, Session, Step};

use super::campaign::{Campaign, Trait};
use crate::properties::editing::analyse;
use crate::support::{Folder, repository};

/// It has all that version 2 records: a deck of its own, settings, teams and typed answers.
const GAME: &str = r#"Game "Calls" requires 2 teams of 1 to 2.
Using extensions.
Suits Sun, Moon.
Ranks 1 to 6.
Number rounds = 3.
Boolean loud = False.
Deck stock = standard.
Area trick labeled "Trick" is faceup.
Rule any(p, c, a) = True.
Action main {
  shuffle stock.
  deal 3 from stock to players.
  repeat rounds {
    for p in players {
      play any from p to top of trick.
      ask p "Bid?" for bid from 0 to 2.
      p->score += bid.
    }
  }
  ask players->first "Last words?" for words like ["Bye"].
  if loud { message words. }
}"#;

/// The start of a refusal, without the names and numbers in it.
fn wording(refusal: &str) -> Trait {
    refusal.split(' ').filter(|word| word.chars().all(char::is_lowercase)).take(12).collect()
}

#[test]
fn record_reader() {
    let released = |name| std::fs::read(repository().join("tests/promises").join(name)).unwrap();
    let game = String::from_utf8(released("crazy-eights.pip")).unwrap();
    let folder = Folder::with(&[("g.pip", &game)]);
    let seeds = ["record-1.json", "record-1-unfinished.json"].map(released).into();
    Campaign { name: "record_reader", seeds, quick_runs: 60 }.run(|input| {
        std::fs::write(folder.path("r.json"), input).unwrap();
        let outcome = folder.run(&["run", "g.pip", "--replay", "r.json"]);
        assert!(outcome.status <= 2 && (outcome.status == 0 || !outcome.stderr.is_empty()));
        vec![wording(&outcome.stderr)]
    });
}

/// The events until a record's answers run out, and the record that would be written then.
fn replay(json: &str, analysis: &Analysis) -> Result<(Vec<Event>, String), Refusal> {
    let record = Record::from_json(json)?;
    let code = pip_play::compile_with(analysis, &record.settings(analysis)?).unwrap();
    let setup = record.setup(code.heading())?;
    let mut session = Session::new(Arc::new(code), setup, Audience::Script);
    record.replay_in(&mut session);
    session.keep_bots_answers();
    let mut events = Vec::new();
    loop {
        match session.advance() {
            Step::Tell(event) if events.len() < 10_000 => events.push(event),
            Step::Busy if !session.is_thinking() => {}
            Step::Given(_) => {}
            Step::Misfit(refusal) => return Err(refusal),
            _ => return Ok((events, Record::of(&session, GAME).to_json())),
        }
    }
}

#[test]
fn records_of_version_2() {
    let folder = Folder::with(&[("g.pip", GAME)]);
    let record = |flags: &str| {
        let command = format!("run g.pip --json --seed 1 --record r.json {flags}");
        folder.run(&Vec::from_iter(command.split(' ')));
        std::fs::read(folder.path("r.json")).unwrap()
    };
    let seeds = [
        "--names Ann,Bo,Cy,Di --teams 2 --bots 2,3,4 --skill easy,random,easy --set rounds=1 --answers 2,3,well",
        "--players 4 --teams 2 --bots all --skill easy --set loud=True",
        "--players 2 --bots 2 --skill normal --answers 1,1,2",
    ];
    let (seeds, analysis) = (seeds.map(record).into(), analyse(GAME));
    Campaign { name: "records_of_version_2", seeds, quick_runs: 2000 }.run(|input| {
        match replay(&String::from_utf8_lossy(input), &analysis) {
            Ok((events, written)) => {
                let again = replay(&written, &analysis).expect("what was written is refused");
                assert!(again == (events, written), "what was written is another game");
                vec![again.0.len().to_string()]
            }
            Err(refusal) => vec![wording(&refusal.to_string())],
        }
    });
}
