//! Many games between bots.
//!
//! A [`Plan`] cuts the seeds into batches. Any number of [`Worker`]s play them, anywhere, and a
//! [`Ledger`] adds up their tallies in the order of the seeds. So a [`Report`] always covers the
//! first so many games, and does not depend on who played which.

mod coverage;
mod fairness;
mod ledger;
mod lengths;
mod overview;
mod plan;
mod report;
mod sentences;
mod tally;
mod worker;

pub use coverage::{Unreached, UnreachedKind};
pub use fairness::Side;
pub use ledger::Ledger;
pub use lengths::{Bin, Lengths};
pub use overview::{FaultAtTable, Overview};
pub use plan::Plan;
pub use report::{EarlyStop, Report};
pub use sentences::{games, table_name};
pub use tally::{FaultCount, Tally};
pub use worker::Worker;
