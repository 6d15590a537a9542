fn main() -> std::process::ExitCode {
    pip_lsp::main()
}
