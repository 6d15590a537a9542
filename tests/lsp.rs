//! The language server, driven over standard input and output.

mod abilities;
pub(crate) mod client;
mod documents;
mod editing;
mod games;
mod own_tables;
mod plain_commands;
mod playtests;
mod protocol;
mod settings;
mod shared_screen;
mod soak;
mod tables;
mod thinking;
mod what_if;

pub(crate) use client::{URI, range};
pub(crate) use soak::queries;
