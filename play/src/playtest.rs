//! Many games between bots.
//!
//! A [`Playtest`] is a row of stages, each with a [`Plan`] that cuts its seeds into batches. Any
//! number of [`Worker`]s play them, anywhere, and a [`Ledger`] adds up their tallies in the order of
//! the seeds. Time is counted in steps. So a [`Report`] always covers the first so many games, and
//! does not depend on who played which, or how quickly.

mod coverage;
mod deep;
mod endings;
mod fairness;
mod finding;
mod headlines;
mod intervals;
mod ledger;
mod lengths;
mod options;
mod overview;
mod plan;
mod progress;
mod report;
mod request;
mod schedule;
mod scores;
mod sentences;
mod tally;
mod transfer;
mod what_if;
mod worker;

pub use coverage::{Unreached, UnreachedKind};
pub use deep::{Answer, CardFigures, Cards, Choices, Course, Deal, Deep, Forecast, Rung, Tension};
pub use endings::{Ending, Way};
pub use fairness::Side;
pub use finding::{Finding, Replay, Topic};
pub use ledger::Ledger;
pub use lengths::{Bin, Lengths};
pub use options::{OptionUse, OptionVerdict};
pub use overview::{FaultAtTable, Overview, ShareNote};
pub use plan::Plan;
pub use progress::Progress;
pub use report::{EarlyStop, Report};
pub use request::Request;
pub use schedule::Playtest;
pub use scores::Scores;
pub use sentences::{games, percent, table_name};
pub use tally::{FaultCount, Tally};
pub use what_if::{Comparison, Measure, Unit};
pub use worker::Worker;
