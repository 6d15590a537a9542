//! `pip-lsp fmt`

use std::io::{self, Write};
use std::path::PathBuf;

use pip_syntax::MAX_SOURCE_BYTES;

use super::game_paths;
use super::game_paths::IfNone;
use super::outcome::{Failure, Status, print, tell};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files, folders, or `-` to format standard input to standard output
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,

    /// Change nothing; name the files that would change, and fail if there are any
    #[arg(long)]
    check: bool,
}

pub(super) fn fmt(arguments: &Arguments) -> Result<Status, Failure> {
    let if_none = if arguments.check { IfNone::Fail } else { IfNone::Note };
    game_paths::for_each_game(&arguments.paths, if_none, |source| {
        if source.lines.text().len() > MAX_SOURCE_BYTES {
            return Err(format!(
                "cannot format {}: it is larger than {} MiB",
                source.name,
                MAX_SOURCE_BYTES >> 20
            )
            .into());
        }
        let text = &**source.lines.text();
        let parse = pip_syntax::parse(text);
        if pip_syntax::is_partly_unformattable(&parse) {
            tell(
                "note",
                &format!(
                    "{} has syntax errors, so the declarations with them were left alone",
                    source.name
                ),
            );
        }
        let formatted = pip_syntax::formatted(text, &parse);
        if arguments.check && formatted != text {
            print(&format!("Would format {}", source.printable_name()))?;
            return Ok(Status::GameIsWrong);
        } else if !arguments.check && source.is_standard_input() {
            io::stdout().write_all(&source.encode(&formatted)?)?;
        } else if formatted != text {
            source.save(&formatted)?;
            print(&format!("Formatted {}", source.printable_name()))?;
        }
        Ok(Status::Fine)
    })
}
