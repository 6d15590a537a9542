//! The command line: its arguments, its exit statuses, and one module for each command.

mod bytecode;
mod check;
mod explain;
mod fmt;
mod game_paths;
mod marked_source;
mod new;
mod outcome;
mod playtest;
mod run;
mod wildcards;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::{dap, lsp};
use outcome::{Failure, Status, complain, print, tell};

/// Check, edit and play card games written in Pip
#[derive(Parser)]
#[command(name = "pip-lsp", bin_name = "pip-lsp", version, args_conflicts_with_subcommands = true)]
struct Arguments {
    /// Be a language server, on standard input and output
    #[arg(long)]
    stdio: bool,

    /// Some editors pass this. The server ends with its input, so it need not watch the process.
    #[arg(long = "clientProcessId", hide = true)]
    _client_process_id: Option<String>,

    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Write a starter game, or one of the examples
    New(new::Arguments),
    /// Report what is wrong in games
    Check(check::Arguments),
    /// Lay games out in the one style
    Fmt(fmt::Arguments),
    /// Say what an error, a warning or a fault means
    Explain(explain::Arguments),
    /// Play a game
    Run(run::Arguments),
    /// Let bots play a game many times, and report faults, fairness and unreached code
    Playtest(playtest::Arguments),
    /// Be a debug adapter, on standard input and output
    Debug,
    /// Print the instructions that a game is compiled to
    Bytecode(bytecode::Arguments),
    /// Print the script with which a shell completes these commands
    Completions { shell: clap_complete::Shell },
}

pub fn main() -> ExitCode {
    let outcome = match Arguments::try_parse() {
        Ok(Arguments { command: Some(command), .. }) => perform(&command),
        Ok(Arguments { stdio: true, .. }) => match lsp::serve() {
            Ok(exit_code) => return exit_code,
            Err(error) => Err(format!("cannot start the server: {error}").into()),
        },
        Ok(_) => {
            _ = write!(anstream::stderr(), "{}", Arguments::command().render_help().ansi());
            Ok(Status::CannotProceed)
        }
        Err(error) if error.use_stderr() => Err(usage_line(&error).into()),
        Err(help_or_version) => {
            help_or_version.print().map(|()| Status::Fine).map_err(Failure::from)
        }
    };
    let status = outcome.unwrap_or_else(|failure| match failure {
        Failure::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => Status::Fine,
        Failure::Output(error) => complain(&format!("cannot write the output: {error}")),
        Failure::Said(line) => complain(&line),
        Failure::Left(line) => {
            tell("note", &line);
            Status::CannotProceed
        }
    });
    ExitCode::from(status as u8)
}

fn perform(command: &Command) -> Result<Status, Failure> {
    match command {
        Command::New(arguments) => new::new(arguments),
        Command::Check(arguments) => check::check(arguments),
        Command::Fmt(arguments) => fmt::fmt(arguments),
        Command::Explain(arguments) => explain::explain(arguments),
        Command::Run(arguments) => run::run(arguments),
        Command::Playtest(arguments) => playtest::playtest(arguments),
        Command::Debug => match dap::serve() {
            Ok(()) => Ok(Status::Fine),
            Err(error) => Err(format!("the debugger has failed: {error}").into()),
        },
        Command::Bytecode(arguments) => bytecode::print_listing(arguments),
        Command::Completions { shell } => print_completions(*shell),
    }
}

fn print_completions(shell: clap_complete::Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "pip-lsp", &mut script);
    // For Bash, clap_complete 4.6 spells the hyphen in our name in two ways, and nothing matches.
    print(String::from_utf8_lossy(&script).replace("pip__subcmd__lsp", "pip__lsp").trim_end())?;
    Ok(Status::Fine)
}

/// clap's complaint and its tip, without the usage text that follows them.
fn usage_line(error: &clap::Error) -> String {
    let text = error.render().to_string();
    let lines = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with("tip: to pass"));
    let said: Vec<&str> = lines
        .take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"))
        .collect();
    format!("{} (see --help)", said.join(" ").trim_start_matches("error: ").replace(" tip: ", "; "))
}
