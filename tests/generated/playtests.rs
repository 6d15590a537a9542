//! A playtest takes short cuts that `Game` does not, and must come to the same results.

use std::collections::BTreeMap;

use pip_interpreter::Event;
use pip_play::playtest::{Ledger, Plan, Worker};

use super::{DEFAULT_PROGRAMS, MAX_STEPS, compile, declarations, play_out, start};

#[test]
fn a_playtest_agrees_with_playing_its_seeds() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    for program in 0..asked.max(DEFAULT_PROGRAMS) {
        let text = declarations::program(program, program % 2 == 1);
        let code = compile(&text);
        let table = code.heading().tables[0];
        let plan = Plan {
            games: 5,
            max_steps: MAX_STEPS,
            ..Plan::new(table, program, Default::default())
        };
        let mut ledger = Ledger::open(&code, plan.clone()).unwrap();
        Worker::new(&code, &plan).play(0, || false, |tally| ledger.add(tally));
        let report = ledger.report(&code, "", 0.0);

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
