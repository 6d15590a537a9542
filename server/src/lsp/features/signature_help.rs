use pip_analysis::TextSize;
use tower_lsp::lsp_types::{
    Documentation, ParameterInformation, ParameterLabel, SignatureHelp, SignatureInformation,
};

use crate::lsp::document::Document;

pub(crate) fn help(document: &Document, offset: TextSize) -> Option<SignatureHelp> {
    let signature = document.analysis().signature_help(offset)?;
    let by_offsets = document.abilities.has(
        "/textDocument/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport",
    );
    let parameter = |(range, help): (std::ops::Range<usize>, &str)| ParameterInformation {
        label: match by_offsets && signature.label.is_ascii() {
            true => ParameterLabel::LabelOffsets([range.start as u32, range.end as u32]),
            false => ParameterLabel::Simple(signature.label[range].into()),
        },
        documentation: (!help.is_empty()).then(|| Documentation::String(help.into())),
    };
    let information = SignatureInformation {
        parameters: Some(signature.parts.into_iter().map(parameter).collect()),
        label: signature.label,
        documentation: signature.documentation.map(Documentation::String),
        active_parameter: None,
    };
    Some(SignatureHelp {
        signatures: vec![information],
        active_signature: Some(0),
        active_parameter: Some(signature.active as u32),
    })
}
