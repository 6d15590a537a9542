//! The search for an endless loop plays other code than `Game` does, and must play the same game.

use std::task::Poll;

use pip_interpreter::playout::LoopSearch;
use pip_interpreter::{Event, Game, Setup};

use super::{DEFAULT_PROGRAMS, compile, declarations, play_out, start};

#[test]
fn a_loop_is_named_only_in_a_game_that_is_cut_short() {
    let mut named = 0;
    for program in 0..DEFAULT_PROGRAMS {
        let text = declarations::program(program, program % 2 == 1);
        let code = compile(&text);
        let setup = Setup { max_steps: program % 200, ..start(&code, program).setup().clone() };
        let mut search = LoopSearch::new(&code, setup.clone(), None);
        while search.advance().is_pending() {}
        if let Poll::Ready(Some(_)) = search.advance() {
            let last = play_out(Game::new(code, setup)).pop();
            assert!(matches!(last, Some(Event::Fault(fault)) if fault.is_endless), "{text}");
            named += 1;
        }
    }
    assert!(named > 0);
}
