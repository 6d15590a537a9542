//! Diagnostics in the protocol's types.

use pip_analysis::{Analysis, Diagnostic};
use tower_lsp::lsp_types::{self as lsp, DiagnosticSeverity, NumberOrString, Url};

use super::document::Document;

pub(super) fn all(uri: &Url, document: &Document, analysis: &Analysis) -> Vec<lsp::Diagnostic> {
    analysis.diagnostics().iter().map(|diagnostic| convert(uri, document, diagnostic)).collect()
}

fn convert(uri: &Url, document: &Document, diagnostic: &Diagnostic) -> lsp::Diagnostic {
    let related = diagnostic.related.as_ref().map(|related| lsp::DiagnosticRelatedInformation {
        location: lsp::Location::new(uri.clone(), document.range(related.range)),
        message: related.message.clone(),
    });
    lsp::Diagnostic {
        range: document.range(diagnostic.range),
        severity: Some(if diagnostic.is_error() {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        code: Some(NumberOrString::String(diagnostic.code.name().into())),
        source: Some("pip".into()),
        message: format!("{}\nhelp: {}", diagnostic.message, diagnostic.help),
        related_information: related.map(|related| vec![related]),
        ..lsp::Diagnostic::default()
    }
}
