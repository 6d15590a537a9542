//! Diagnostics as the workflow commands of GitHub Actions.

use pip_analysis::Diagnostic;

use crate::cli::marked_source::{place, severity};
use crate::escaping::one_line;
use crate::source_file::Source;

pub(super) fn annotation(diagnostic: &Diagnostic, source: &Source) -> String {
    let (line, column) = place(source, diagnostic.range.start());
    let (end_line, end_column) = place(source, diagnostic.range.end());
    // GitHub rejects columns on an annotation of several lines.
    let columns = match line == end_line {
        true => format!(",col={column},endColumn={end_column}"),
        false => String::new(),
    };
    // The log shows nothing but the message, so that names the place again.
    let message = format!("{}:{line}:{column}: {}", source.name, diagnostic.summary());
    format!(
        "::{} file={},line={line},endLine={end_line}{columns},title={}::{}",
        severity(diagnostic),
        escape(&source.portable_name()).replace(':', "%3A").replace(',', "%2C"),
        diagnostic.code.name(),
        escape(&message),
    )
}

fn escape(text: &str) -> String {
    one_line(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A"))
}
