//! The debugger, driven over standard input and output.

mod breakpoints;
mod client;
mod inspection;
mod long_games;
mod prompts;
mod protocol;
mod stepping;
mod thinking;
mod what_if;
