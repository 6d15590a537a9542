//! The language server, driven over standard input and output.

mod client;
mod documents;
mod editing;
mod games;
mod playtests;
mod protocol;
mod tables;
