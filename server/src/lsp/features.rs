//! The answers of `pip_analysis::ide`, put in the protocol's types.

pub(super) mod call_hierarchy;
pub(super) mod code_actions;
pub(super) mod code_lenses;
pub(super) mod completion;
pub(super) mod diagnostics;
pub(super) mod hover;
pub(super) mod inlay_hints;
pub(super) mod navigation;
pub(super) mod playtest_findings;
pub(super) mod semantic_tokens;
pub(super) mod signature_help;
pub(super) mod symbols;
