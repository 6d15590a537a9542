//! All of the `pip-lsp` binary: the only crate that does I/O or knows a protocol.

#![allow(
    clippy::disallowed_methods,
    clippy::disallowed_macros,
    reason = "this is the crate with files, streams, threads and a clock"
)]

mod answer_words;
mod atomic_file;
mod cli;
mod dap;
mod escaping;
mod framing;
mod game_search;
mod lsp;
mod playtest_threads;
mod replay_command;
mod seeds;
mod shell_quoting;
mod source_file;

pub use cli::main;
