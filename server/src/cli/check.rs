//! `pip-lsp check`

mod github;
mod sarif;

use std::path::PathBuf;

use pip_analysis::{Analysis, Code, Edit, Lines, Options, Severity, counted};

use super::game_paths::IfNone;
use super::outcome::{Failure, Status, print};
use super::{game_paths, marked_source};
use crate::escaping;
use crate::source_file::Source;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Files, folders, or `-` for standard input
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,

    /// How to print the problems
    #[arg(long, value_enum, default_value_t = Format::Human)]
    format: Format,

    /// Also report what the Pip manual forbids and pip-lsp accepts
    #[arg(long)]
    strict: bool,

    /// Fail if there are warnings
    #[arg(long)]
    deny_warnings: bool,

    /// Leave out the warnings with this code
    #[arg(long, value_name = "CODE", value_delimiter = ',', value_parser = warning_code)]
    allow: Vec<Code>,

    /// Mend the problems that have one right answer, and report the rest
    #[arg(long)]
    fix: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// With the source, marked
    Human,
    /// One line each
    Concise,
    /// One array
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// A SARIF 2.1.0 log, for code scanning
    Sarif,
}

fn warning_code(name: &str) -> Result<Code, String> {
    let warnings = || Code::ALL.iter().copied().filter(|code| code.severity() == Severity::Warning);
    warnings().find(|code| code.name() == name).ok_or_else(|| {
        format!(
            "only a warning can be allowed: {}",
            warnings().map(Code::name).collect::<Vec<_>>().join(", ")
        )
    })
}

#[derive(Default)]
struct Totals {
    files: usize,
    errors: usize,
    warnings: usize,
    fixed: usize,
    fixable: usize,
}

pub(super) fn check(arguments: &Arguments) -> Result<Status, Failure> {
    let options = Options { strict: arguments.strict, allow: arguments.allow.clone() };
    let (mut totals, mut json) = (Totals::default(), Vec::new());
    let status = game_paths::for_each_game(&arguments.paths, IfNone::Fail, |mut source| {
        if arguments.fix {
            totals.fixed += fix(&mut source)?;
        }
        totals.files += 1;
        for diagnostic in Analysis::new(source.lines.clone(), options.clone()).diagnostics() {
            *if diagnostic.is_error() { &mut totals.errors } else { &mut totals.warnings } += 1;
            totals.fixable += usize::from(diagnostic.fix.as_ref().is_some_and(|fix| fix.certain));
            match arguments.format {
                Format::Human => print(&(marked_source::human(diagnostic, &source) + "\n"))?,
                Format::Concise => print(&marked_source::concise(diagnostic, &source))?,
                Format::Json => json.push(marked_source::json(diagnostic, &source)),
                Format::Github => print(&github::annotation(diagnostic, &source))?,
                Format::Sarif => json.push(sarif::result(diagnostic, &source)),
            }
        }
        Ok(Status::Fine)
    })?;
    match arguments.format {
        Format::Json => print(&escaping::json(&json))?,
        Format::Sarif => print(&escaping::json(&sarif::log(json, status == Status::Fine)))?,
        Format::Human if totals.files > 0 => print(&totals.summary())?,
        Format::Human | Format::Concise | Format::Github => {}
    }
    let failed = totals.errors > 0 || arguments.deny_warnings && totals.warnings > 0;
    Ok(status.max(if failed { Status::GameIsWrong } else { Status::Fine }))
}

/// Returns how many problems were mended.
fn fix(source: &mut Source) -> Result<usize, String> {
    if source.is_standard_input() {
        return Err("--fix changes files, and cannot change standard input".into());
    }
    let (edits, count) = Analysis::new(source.lines.clone(), Options::default()).fix_all();
    if count > 0 {
        let fixed = Edit::apply(source.lines.text(), &edits);
        source.save(&fixed)?;
        source.lines = Lines::new(fixed.into());
    }
    Ok(count)
}

impl Totals {
    fn summary(&self) -> String {
        let found = match (self.errors, self.warnings) {
            (0, 0) => "no problems".into(),
            (errors, 0) => counted(errors, "error"),
            (0, warnings) => counted(warnings, "warning"),
            (errors, warnings) => {
                format!("{} and {}", counted(errors, "error"), counted(warnings, "warning"))
            }
        };
        let fixes = match (self.fixed, self.fixable) {
            (0, 0) => String::new(),
            (0, fixable) => format!(" `--fix` can mend {fixable}."),
            (fixed, _) => format!(" Mended {}.", counted(fixed, "problem")),
        };
        format!("Checked {}: {found}.{fixes}", counted(self.files, "file"))
    }
}
