use pip_analysis::{Fix, TextRange};
use serde_json::json;
use tower_lsp::lsp_types::{
    CodeAction, CodeActionContext, CodeActionKind, CodeActionOrCommand, CodeActionResponse,
    CodeActionTriggerKind, Command, Range,
};

use super::{code_lenses, diagnostics};
use crate::lsp::command_names::APPLY_EDIT;
use crate::lsp::document::{Document, Finding};
use crate::lsp::neovim_quirks;

const QUICK_FIX: &str = "quickfix";
const EXTRACT: &str = "refactor.extract";
const FIX_ALL: &str = "source.fixAll";
/// The same action, for a user who wants ours and no other server's.
const OUR_FIX_ALL: &str = "source.fixAll.pip";
pub(crate) const KINDS: [&str; 4] = [QUICK_FIX, EXTRACT, FIX_ALL, OUR_FIX_ALL];

/// A selection may hold any number of problems, and a menu cannot.
const MOST_PROBLEMS: usize = 50;

pub(crate) fn actions(
    document: &Document,
    range: Range,
    context: &CodeActionContext,
) -> CodeActionResponse {
    let (analysis, selection) = (document.analysis(), document.span(range));
    let is_wanted = |kind: &str| {
        let covers = |asked: &CodeActionKind| {
            let rest = kind.strip_prefix(asked.as_str());
            *asked == CodeActionKind::EMPTY
                || rest.is_some_and(|it| it.is_empty() || it.starts_with('.'))
        };
        context.only.as_ref().is_none_or(|only| only.iter().any(covers))
    };
    let action = |kind: &'static str, fix: Fix| CodeAction {
        title: fix.title,
        kind: Some(kind.into()),
        edit: Some(document.workspace_edit(fix.edits)),
        ..CodeAction::default()
    };
    let mut actions = Vec::new();
    // Some editors name the problems of the cursor's whole line.
    let is_meant = |range: TextRange| {
        let is_named = context.diagnostics.iter().any(|named| document.span(named.range) == range);
        is_wanted(QUICK_FIX) && (is_named || range.intersect(selection).is_some())
    };
    for Finding { diagnostic, replay } in document.findings().marks.iter().cloned() {
        if let Some(replay) = replay.filter(|_| is_meant(document.span(diagnostic.range))) {
            let (title, kind) = (replay.title.clone(), Some(QUICK_FIX.into()));
            actions.push(CodeAction {
                title,
                kind,
                diagnostics: Some(vec![diagnostic]),
                command: Some(replay),
                ..CodeAction::default()
            });
        }
    }
    for found in
        analysis.diagnostics().iter().filter(|found| is_meant(found.range)).take(MOST_PROBLEMS)
    {
        for (place, fix) in analysis.fixes(found).into_iter().enumerate() {
            let is_preferred = Some(place == 0 && found.is_error());
            let diagnostics = Some(vec![diagnostics::convert(document, found)]);
            actions.push(CodeAction { diagnostics, is_preferred, ..action(QUICK_FIX, fix) });
        }
    }
    if is_wanted(EXTRACT) && !selection.is_empty() {
        let extractions =
            analysis.extract_action(selection).into_iter().chain(analysis.extract_let(selection));
        actions.extend(extractions.map(|fix| action(EXTRACT, fix)));
    }
    // An editor asks unbidden at every move of the cursor, and then shows no action of this kind.
    let is_unbidden = context.trigger_kind == Some(CodeActionTriggerKind::AUTOMATIC);
    if let Some(kind) = [FIX_ALL, OUR_FIX_ALL].into_iter().find(|kind| is_wanted(kind))
        && !(is_unbidden && context.only.is_none())
        && let (edits, 1..) = analysis.fix_all()
    {
        actions.push(action(kind, Fix::new("Fix all problems that have one right answer", edits)));
    }
    // These have no kind, so that no editor takes one for something to do at each save.
    if context.only.is_none() && !is_unbidden {
        actions.extend(for_lenses(document, range));
    }
    actions.retain(|action| action.edit.is_none() || !neovim_quirks::is_nameless(&document.uri));
    actions.into_iter().filter_map(|action| for_client(document, action)).collect()
}

/// What the code lenses of the cursor's line do, for an editor that shows none.
fn for_lenses(document: &Document, range: Range) -> impl Iterator<Item = CodeAction> {
    let mut lenses = code_lenses::lenses(document);
    lenses.retain(|it| (it.range.start.line..=it.range.end.line).contains(&range.start.line));
    lenses.into_iter().filter_map(|lens| lens.command).map(|command| {
        let title = command.title.trim_start_matches("▶ ").to_owned();
        let command = Command { title: title.clone(), ..command };
        CodeAction { title, command: Some(command), ..CodeAction::default() }
    })
}

/// `None` if the client has no way to carry it out.
fn for_client(document: &Document, action: CodeAction) -> Option<CodeActionOrCommand> {
    if document.abilities.takes_action_literals() {
        return Some(action.into());
    }
    let CodeAction { title, edit, command, .. } = action;
    let applying = edit.filter(|_| document.abilities.applies_edits()).map(|edit| {
        let argument =
            json!({"uri": document.uri, "version": document.version, "title": title, "edit": edit});
        Command::new(title, APPLY_EDIT.into(), Some(vec![argument]))
    });
    command.or(applying).map(Into::into)
}
