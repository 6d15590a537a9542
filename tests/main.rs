//! End-to-end tests: Pip text in, and the real binary's answers out.

#![allow(
    clippy::disallowed_methods,
    clippy::disallowed_macros,
    reason = "tests have files, processes, threads and a clock"
)]

mod bots;
mod ci;
mod cli;
mod dap;
mod docs;
mod endless_loops;
mod examples;
mod explanations;
mod file_identity;
mod finding_games;
mod fuzz;
mod generated;
mod hints;
mod limits;
mod lsp;
mod messages;
mod new_games;
mod peer;
mod playtest;
mod promises;
mod properties;
mod records;
mod recovery;
mod rewriting;
mod support;
mod terminal;
mod tree_sitter;
mod what_if;
