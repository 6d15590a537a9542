//! `pip-lsp fmt`

use std::io::{self, Write};
use std::path::PathBuf;

use pip_analysis::{Analysis, Edit, MAX_SOURCE_BYTES, Options};

use super::{Failure, Status, files, print, tell};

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
    files::for_each_game(&arguments.paths, |source| {
        if source.lines.text().len() > MAX_SOURCE_BYTES {
            return Err(format!(
                "cannot format {}: it is larger than {} MiB",
                source.name,
                MAX_SOURCE_BYTES >> 20
            )
            .into());
        }
        let analysis = Analysis::new(source.lines.clone(), Options::default());
        let edits = analysis.format();
        if analysis.is_partly_unformattable() {
            tell(
                "note",
                &format!(
                    "{} has syntax errors, so the declarations with them were left alone",
                    source.name
                ),
            );
        }
        let formatted = || Edit::apply(source.lines.text(), &edits);
        if arguments.check && !edits.is_empty() {
            print(&format!("Would format {}", source.printable_name()))?;
            return Ok(Status::GameIsWrong);
        } else if !arguments.check && source.is_standard_input() {
            io::stdout().write_all(&source.encode(&formatted())?)?;
        } else if !edits.is_empty() {
            source.save(&formatted())?;
            print(&format!("Formatted {}", source.printable_name()))?;
        }
        Ok(Status::Fine)
    })
}
