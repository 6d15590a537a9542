use pip_analysis::{Code, Diagnostic};
use tower_lsp::lsp_types::{self as lsp, DiagnosticSeverity, DiagnosticTag, NumberOrString};

use crate::lsp::document::Document;

pub(crate) fn all(document: &Document) -> Vec<lsp::Diagnostic> {
    let checked =
        document.analysis().diagnostics().iter().map(|diagnostic| convert(document, diagnostic));
    checked.chain(document.findings().marks.iter().map(|it| it.diagnostic.clone())).collect()
}

pub(crate) fn report(items: Vec<lsp::Diagnostic>) -> lsp::DocumentDiagnosticReportResult {
    let full_document_diagnostic_report =
        lsp::FullDocumentDiagnosticReport { result_id: None, items };
    let report = lsp::RelatedFullDocumentDiagnosticReport {
        related_documents: None,
        full_document_diagnostic_report,
    };
    lsp::DocumentDiagnosticReport::Full(report).into()
}

pub(crate) fn convert(document: &Document, diagnostic: &Diagnostic) -> lsp::Diagnostic {
    // A client may say what it takes under either way of getting diagnostics.
    let ways = ["/textDocument/publishDiagnostics", "/textDocument/diagnostic"]
        .map(|way| document.abilities.get(way));
    // One that says nothing of diagnostics has always been sent both, and may rely on that.
    let is_silent = ways.iter().all(|way| way.is_null());
    let takes_related = is_silent || ways.iter().any(|way| way["relatedInformation"] == true);
    let can_fade = is_silent
        || ways.iter().any(|way| way["tagSupport"].is_object() || way["tagSupport"] == true);
    let related = diagnostic.related.as_ref().filter(|_| takes_related).map(|related| {
        lsp::DiagnosticRelatedInformation {
            location: document.location(related.range),
            message: related.message.clone(),
        }
    });
    let fades = can_fade
        && matches!(diagnostic.code, Code::UnusedName | Code::UnusedLabel | Code::UnreachableCode);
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
        tags: fades.then(|| vec![DiagnosticTag::UNNECESSARY]),
        ..lsp::Diagnostic::default()
    }
}
