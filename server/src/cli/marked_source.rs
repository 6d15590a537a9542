//! Diagnostics and faults, written for the shell.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use pip_analysis::{ColumnUnit, Diagnostic, Position, TextRange, TextSize, with_line_ends};
use pip_interpreter::Fault;
use serde_json::{Value, json};

use crate::escaping::{for_terminal, one_line};
use crate::source_file::Source;

pub(super) fn severity(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.is_error() { "error" } else { "warning" }
}

/// Line and column from 1, the column in characters.
pub(super) fn place(source: &Source, offset: TextSize) -> (u32, u32) {
    let Position { line, column } = source.lines.position(offset, ColumnUnit::Characters);
    (line + 1, column + 1)
}

pub(super) fn concise(diagnostic: &Diagnostic, source: &Source) -> String {
    let (line, column) = place(source, diagnostic.range.start());
    let (severity, code) = (severity(diagnostic), diagnostic.code.name());
    one_line(&format!(
        "{}:{line}:{column}: {severity}[{code}]: {}",
        source.name,
        diagnostic.summary()
    ))
}

pub(super) fn json(diagnostic: &Diagnostic, source: &Source) -> Value {
    let located = |range: TextRange, mut json: Value| {
        let ((line, column), (end_line, end_column)) =
            (place(source, range.start()), place(source, range.end()));
        for (key, number) in
            [("line", line), ("column", column), ("endLine", end_line), ("endColumn", end_column)]
        {
            json[key] = number.into();
        }
        json
    };
    let mut json = located(diagnostic.range, json!({"file": source.name}));
    json["severity"] = severity(diagnostic).into();
    json["code"] = diagnostic.code.name().into();
    json["message"] = diagnostic.summary().into();
    if let Some(related) = &diagnostic.related {
        json["related"] = json!([located(related.range, json!({"message": related.message}))]);
    }
    json
}

pub(super) fn human(diagnostic: &Diagnostic, source: &Source) -> String {
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let title = level.primary_title(one_line(&diagnostic.message)).id(diagnostic.code.name());
    let mut marks = vec![Mark {
        kind: AnnotationKind::Primary,
        range: diagnostic.range,
        label: diagnostic.label.as_deref(),
    }];
    if let Some(related) = &diagnostic.related {
        marks.push(Mark {
            kind: AnnotationKind::Context,
            range: related.range,
            label: Some(&related.message),
        });
    }
    render(with_source(Group::with_title(title), &marks, source), &diagnostic.help)
}

pub(super) fn fault(fault: &Fault, source: &Source) -> String {
    let title =
        Level::ERROR.with_name("fault").primary_title(one_line(&fault.message)).id(fault.code);
    let mark = Mark { kind: AnnotationKind::Primary, range: fault.range, label: None };
    let calls = fault.stack.iter().map(|call| match call.name.as_str() {
        "" => format!("while giving a variable its first value, at line {}", call.line),
        name => format!("in `{name}`, at line {}", call.line),
    });
    let omitted =
        (fault.calls_omitted > 0).then(|| format!("and in {} more calls", fault.calls_omitted));
    let stack = Level::NOTE.message(calls.chain(omitted).collect::<Vec<_>>().join("\n"));
    render(with_source(Group::with_title(title), &[mark], source).element(stack), &fault.help)
}

fn render(main: Group, help: &str) -> String {
    let help = Group::with_title(Level::HELP.secondary_title(one_line(help)));
    Renderer::styled().render(&[main, help])
}

struct Mark<'a> {
    kind: AnnotationKind,
    range: TextRange,
    label: Option<&'a str>,
}

/// Adds the marked lines: in one piece if they are near each other, and not at all if too long.
fn with_source<'a>(group: Group<'a>, marks: &[Mark<'a>], source: &Source) -> Group<'a> {
    if let Some(together) = snippet(marks, source) {
        return group.element(together);
    }
    marks.chunks(1).fold(group, |group, mark| match snippet(mark, source) {
        Some(alone) => group.element(alone),
        None => {
            let (line, column) = place(source, mark[0].range.start());
            group.element(
                Origin::path(source.printable_name())
                    .line(line as usize)
                    .char_column(column as usize),
            )
        }
    })
}

fn snippet<'a>(marks: &[Mark<'a>], source: &Source) -> Option<Snippet<'a, Annotation<'a>>> {
    const LONGEST: usize = 8 << 10;
    let lines = &source.lines;
    let marked = marks.iter().map(|mark| mark.range).reduce(TextRange::cover)?;
    let (first, last) = (lines.line_number(marked.start()), lines.line_number(marked.end()));
    let shown = lines.line(first - 1)?.cover(lines.line(last - 1)?).cover(marked);
    if usize::from(shown.len()) > LONGEST {
        return None;
    }
    let printable = |end: TextSize| {
        let text = &lines.text()[TextRange::new(shown.start(), end)];
        for_terminal(&with_line_ends(text, "\n"))
    };
    let annotation = |mark: &Mark<'a>| {
        let span = printable(mark.range.start()).len()..printable(mark.range.end()).len();
        mark.kind.span(span).label(mark.label)
    };
    let snippet = Snippet::source(printable(shown.end())).line_start(first as usize);
    Some(snippet.path(source.printable_name()).annotations(marks.iter().map(annotation)))
}
