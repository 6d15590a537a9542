//! `pip-lsp check`

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pip_analysis::{Analysis, Code, Diagnostic, Options, Severity, counted};

use super::{Failure, Status, complain, read_source, report, tell};
use crate::source;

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
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// With the source, marked
    Human,
    /// One line each
    Concise,
    /// One array
    Json,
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
}

pub(super) fn check(arguments: &Arguments) -> Result<Status, Failure> {
    let mut out = anstream::stdout().lock();
    let (mut totals, mut status, mut json) = (Totals::default(), Status::Fine, Vec::new());
    let mut seen = HashSet::new();
    for found in arguments.paths.iter().flat_map(|path| games_in(path)) {
        if found.as_ref().is_ok_and(|path| !seen.insert(path.clone())) {
            continue;
        }
        let source = match found.and_then(|path| read_source(&path)) {
            Ok(source) => source,
            Err(line) => {
                status = complain(&line);
                continue;
            }
        };
        let analysis = Analysis::new(
            source.lines.clone(),
            Options { strict: arguments.strict, allow: arguments.allow.clone() },
        );
        totals.files += 1;
        let is_wanted = |diagnostic: &&Diagnostic| !arguments.allow.contains(&diagnostic.code);
        for diagnostic in analysis.diagnostics().iter().filter(is_wanted) {
            *if diagnostic.is_error() { &mut totals.errors } else { &mut totals.warnings } += 1;
            match arguments.format {
                Format::Human => print(&mut out, &(report::human(diagnostic, &source) + "\n"))?,
                Format::Concise => print(&mut out, &report::concise(diagnostic, &source))?,
                Format::Json => json.push(report::json(diagnostic, &source)),
            }
        }
    }
    match arguments.format {
        Format::Json => print(&mut out, &serde_json::Value::Array(json).to_string())?,
        Format::Human if totals.files > 0 => print(&mut out, &totals.summary())?,
        Format::Human | Format::Concise => {}
    }
    if totals.files == 0 && status == Status::Fine {
        tell("note", "found no .pip files to check");
    }
    let failed = totals.errors > 0 || arguments.deny_warnings && totals.warnings > 0;
    Ok(status.max(if failed { Status::GameIsWrong } else { Status::Fine }))
}

/// A reader that has seen enough does not change the exit status.
fn print(out: &mut impl Write, text: &str) -> io::Result<()> {
    match writeln!(out, "{text}") {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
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
        format!("Checked {}: {found}.", counted(self.files, "file"))
    }
}

/// `path` itself, or the `.pip` files under it in order, less what `.gitignore` excludes.
fn games_in(path: &Path) -> Vec<Result<PathBuf, String>> {
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let is_game = |file: &Path| {
        file.extension().is_some_and(|it| it.eq_ignore_ascii_case("pip")) && !file.is_dir()
    };
    let walk =
        ignore::WalkBuilder::new(path).require_git(false).sort_by_file_path(Path::cmp).build();
    walk.filter_map(|entry| match entry {
        Ok(entry) => {
            let file = entry.path().strip_prefix(".").unwrap_or(entry.path());
            is_game(file).then(|| Ok(file.to_owned()))
        }
        Err(error) => {
            let cause = match (&error, error.io_error()) {
                (ignore::Error::WithPath { path, .. }, Some(io)) => {
                    format!("{}: {}", path.display(), source::cause(io))
                }
                _ => error.to_string(),
            };
            Some(Err(format!("cannot read {cause}")))
        }
    })
    .collect()
}
