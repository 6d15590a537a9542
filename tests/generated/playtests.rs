//! A playtest takes short cuts that `Game` does not, and must come to the same results.

use std::collections::BTreeMap;
use std::sync::atomic::AtomicBool;

use pip_interpreter::Event;
use pip_interpreter::playtest::Playtest;

use super::{DEFAULT_PROGRAMS, MAX_STEPS, compile, declarations, play_out, start};

#[test]
fn a_playtest_agrees_with_playing_its_seeds() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    for program in 0..asked.max(DEFAULT_PROGRAMS) {
        let text = declarations::program(program, program % 2 == 1);
        let code = compile(&text);
        let table = code.heading().tables[0];
        let playtest = Playtest { games: 5, max_steps: MAX_STEPS, ..Playtest::new(table, program) };
        let report = playtest.run(&code, &AtomicBool::new(false), |_| {}).unwrap();

        let (mut wins, mut decisions, mut faults) = (vec![0; table.players], 0, BTreeMap::new());
        for seed in program..program + report.games {
            for event in play_out(start(&code, seed)) {
                match event {
                    Event::Answer { .. } => decisions += 1,
                    Event::End { winners } => winners.iter().for_each(|seat| wins[seat - 1] += 1),
                    Event::Fault(fault) => {
                        faults.entry((fault.line, fault.code)).or_insert((fault, seed, 0)).2 += 1
                    }
                    _ => {}
                }
            }
        }
        let found: Vec<_> =
            report.faults.into_iter().map(|it| (it.fault, it.seed, it.count)).collect();
        assert_eq!(
            (report.wins, report.decisions, found),
            (wins, decisions, faults.into_values().collect()),
            "in program {program}:\n{text}"
        );
    }
}
