//! `pip-lsp` itself. Cargo keeps a binary up to date only for the tests of its own package.

fn main() -> std::process::ExitCode {
    pip_lsp::main()
}
