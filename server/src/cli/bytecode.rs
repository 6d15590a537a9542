//! `pip-lsp bytecode`

use std::path::PathBuf;

use pip_analysis::{Analysis, Options};

use super::outcome::{Failure, Status, print, read_source, tell};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The game
    file: PathBuf,
}

pub(super) fn print_listing(arguments: &Arguments) -> Result<Status, Failure> {
    let source = read_source(&arguments.file)?;
    match pip_play::compile(&Analysis::new(source.lines.clone(), Options::default())) {
        Ok(code) => print(code.to_string().trim_end())?,
        Err(unplayable) => {
            tell("error", &unplayable.with_first_error(Some(&source.name)));
            return Ok(Status::GameIsWrong);
        }
    }
    Ok(Status::Fine)
}
