//! The language server, driven over standard input and output.

mod abilities;
mod client;
mod documents;
mod editing;
mod games;
mod playtests;
mod protocol;
mod settings;
mod soak;
mod tables;

pub(crate) use client::{URI, range};
pub(crate) use soak::queries;
