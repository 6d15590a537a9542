use pip_analysis::TextSize;
use pip_analysis::ide::{Completion, CompletionKind, matches_loosely};
use pip_analysis::program::SymbolKind;
use tower_lsp::lsp_types::{
    CompletionItem, CompletionItemKind, CompletionList, CompletionResponse, Documentation,
    InsertReplaceEdit, InsertTextFormat, MarkupKind, TextEdit,
};

use super::hover::Page;
use crate::lsp::document::Document;

const ITEM: &str = "/textDocument/completion/completionItem";

pub(crate) fn complete(
    document: &Document,
    offset: TextSize,
    by_character: bool,
) -> Option<CompletionResponse> {
    let completions = document.analysis().completions(offset);
    // After the `{` of a block or the `>` of a comparison, a list would swallow the next Enter.
    if by_character && !completions.is_invited {
        return None;
    }
    let takes_snippets = document.abilities.has(&format!("{ITEM}/snippetSupport"));
    let markup = document.abilities.markup(&format!("{ITEM}/documentationFormat"));
    let takes_two_ranges = document.abilities.has(&format!("{ITEM}/insertReplaceSupport"));
    let (insert, replace) = (document.range(completions.range), document.range(completions.word));
    let next_word = &document.analysis().lines().text()[completions.word];
    let item = |(place, item): (usize, Completion)| {
        let page = Page {
            signature: None,
            comment: item.comment.as_deref(),
            notes: item.help.unwrap_or_default(),
            example: item.example,
        };
        let documentation = Some(page.render(markup.clone()))
            .filter(|page| !page.value.is_empty())
            .map(|page| match page.kind {
                MarkupKind::Markdown => Documentation::MarkupContent(page),
                MarkupKind::PlainText => Documentation::String(page.value),
            });
        let is_whole_statement = item.kind == CompletionKind::Snippet && item.snippet.is_some();
        let snippet = item.snippet.filter(|_| takes_snippets);
        let insert_text_format = snippet.is_some().then_some(InsertTextFormat::SNIPPET);
        let new_text = snippet.unwrap_or(item.text);
        // A word that is not the item's own is meant to stay, after a statement or if nothing is typed.
        let goes_before = !matches_loosely(&item.label, next_word)
            && (completions.range.is_empty() || is_whole_statement);
        let edit = match takes_two_ranges {
            true => InsertReplaceEdit { new_text, insert, replace }.into(),
            false => TextEdit::new(if goes_before { insert } else { replace }, new_text).into(),
        };
        CompletionItem {
            label: item.label,
            kind: Some(kind(item.kind, takes_snippets)),
            detail: Some(item.detail).filter(|detail| !detail.is_empty()),
            documentation,
            sort_text: Some(format!("{place:05}")),
            insert_text_format,
            text_edit: Some(edit),
            ..CompletionItem::default()
        }
    };
    let items = completions.items.into_iter().enumerate().map(item).collect();
    Some(CompletionList { is_incomplete: completions.has_more, items }.into())
}

fn kind(kind: CompletionKind, takes_snippets: bool) -> CompletionItemKind {
    match kind {
        CompletionKind::Name(
            SymbolKind::Action | SymbolKind::Function | SymbolKind::Rule | SymbolKind::Ordering,
        ) => CompletionItemKind::FUNCTION,
        CompletionKind::Name(SymbolKind::Label) => CompletionItemKind::REFERENCE,
        CompletionKind::Name(SymbolKind::Property { .. }) | CompletionKind::Property => {
            CompletionItemKind::PROPERTY
        }
        CompletionKind::Name(_) => CompletionItemKind::VARIABLE,
        CompletionKind::Constant => CompletionItemKind::VALUE,
        CompletionKind::Snippet if takes_snippets => CompletionItemKind::SNIPPET,
        CompletionKind::Snippet | CompletionKind::Keyword => CompletionItemKind::KEYWORD,
    }
}
