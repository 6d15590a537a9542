//! The `pip-lsp` binary: the only crate that does I/O or knows a protocol.

mod atomic_file;
mod cli;
mod dap;
mod events;
mod framing;
mod game_search;
mod lsp;
mod plain_text;
mod playtest_json;
mod source;
mod table_arguments;

fn main() -> std::process::ExitCode {
    cli::main()
}
