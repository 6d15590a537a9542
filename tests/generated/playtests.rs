//! A playtest takes short cuts that `Game` does not, and must come to the same results.

use std::collections::BTreeMap;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::Event;
use pip_play::playtest::{Playtest, Request, Worker};

use super::{DEFAULT_PROGRAMS, MAX_STEPS, compile, declarations, play_out, start};

#[test]
fn a_playtest_agrees_with_playing_its_seeds() {
    let asked = std::env::var("PIP_PROGRAMS").map_or(0, |count| count.parse().unwrap());
    for program in 0..asked.max(DEFAULT_PROGRAMS) {
        let text = declarations::program(program, program % 2 == 1);
        let code = compile(&text);
        let table = code.heading().tables[0];
        let request = Request { games: Some(5), max_steps: Some(MAX_STEPS), ..Request::default() };
        let analysis = Analysis::new(Lines::new(text.as_str().into()), Options::default());
        let mut playtest = Playtest::new(&analysis, "", request, program).unwrap();
        let mut ledger = playtest.next_stage().unwrap();
        let plan = ledger.plan().clone();
        Worker::new(code.clone(), plan).play(0, || false, |tally| ledger.add(tally));
        let report = playtest.close(ledger, 0.0).remove(0);

        let (mut wins, mut decisions, mut faults) = (vec![0; table.players], 0, BTreeMap::new());
        let mut endless = 0;
        for seed in program..program + report.games {
            for event in play_out(start(&code, seed)) {
                match event {
                    Event::Answer { .. } => decisions += 1,
                    Event::End { winners } => winners.iter().for_each(|seat| wins[seat - 1] += 1),
                    // These are gathered by their loops, which `endless_loops.rs` checks.
                    Event::Fault(fault) if fault.is_endless => endless += 1,
                    Event::Fault(fault) => {
                        faults.entry((fault.line, fault.code)).or_insert((fault, seed, 0)).2 += 1
                    }
                    _ => {}
                }
            }
        }
        let ending = report.faults.into_iter().filter(|it| !it.endless);
        let found: Vec<_> = ending.map(|it| (it.fault, it.seed, it.count)).collect();
        assert_eq!(
            (report.wins, report.decisions, report.endless, found),
            (wins, decisions, endless, faults.into_values().collect()),
            "in program {program}:\n{text}"
        );
    }
}
