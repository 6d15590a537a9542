//! Tells which loop did not end, for a fault's own line is only where the limit was reached.

use std::task::Poll;

use pip_analysis::quote;
use pip_interpreter::playout::LoopSearch;
use pip_play::{Session, Skills};

/// Only for a game that random bots have played alone, since no other answers are at hand.
/// It takes the session, so that two games do not hold their memory at once.
pub(super) fn sentence(session: Session) -> Option<String> {
    let (code, setup) = (session.game().code().clone(), session.game().setup().clone());
    if !session.answers().is_empty() || Skills::of_bots(&setup).think() {
        return None;
    }
    drop(session);
    let mut search = LoopSearch::new(&code, setup, None);
    let found = loop {
        if let Poll::Ready(found) = search.advance() {
            break found?;
        }
    };
    let header = quote(&code.source().text()[found.range]);
    Some(format!("the loop that did not end is at line {}: {header}", found.line))
}
