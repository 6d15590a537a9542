//! Where Neovim's buffers differ from the protocol's documents.

use pip_analysis::{Edit, Lines, TextRange, TextSize};
use tower_lsp::lsp_types::Url;

use super::uris;

/// What a carriage return without a line feed is to the client.
pub(super) enum LoneReturns {
    /// As the protocol says.
    LineEnds,
    /// With the client's lines.
    Characters(Lines),
    /// Neovim sends the same text for a `mac` buffer as for a `unix` one that is a single line.
    /// With that line.
    Ambiguous(Lines),
}

impl LoneReturns {
    pub(super) fn in_neovim(lines: &Lines) -> Self {
        let text = lines.text();
        if !text.contains('\r') {
            Self::LineEnds
        } else if text.contains('\n') {
            Self::Characters(Lines::at_line_feeds(text.clone()))
        } else {
            Self::Ambiguous(Lines::at_line_feeds(text.clone()))
        }
    }

    /// `edits` of `text`, in a form that Neovim carries out as they are meant.
    pub(super) fn fit(&self, text: &str, mut edits: Vec<Edit>) -> Vec<Edit> {
        let end = TextSize::of(text);
        if matches!(self, Self::Ambiguous(_)) && !edits.is_empty() {
            // Only the whole text is the same range in both readings.
            let mut whole = Edit::replace(TextRange::up_to(end), Edit::apply(text, &edits));
            drop_last_line_end(&mut whole.text);
            return vec![whole];
        }
        // A buffer's last line end is an option and not text, so one of ours would add a line.
        if let Some(last) = edits.iter_mut().max_by_key(|it| (it.range.end(), it.range.start()))
            && last.range.end() == end
            && (last.range.is_empty() || !text.ends_with('\n'))
        {
            drop_last_line_end(&mut last.text);
        }
        edits.retain(|edit| !(edit.range.is_empty() && edit.text.is_empty()));
        edits
    }
}

fn drop_last_line_end(text: &mut String) {
    let kept = ["\r\n", "\n", "\r"].into_iter().find_map(|end| text.strip_suffix(end));
    text.truncate(kept.map_or(text.len(), str::len));
}

/// All buffers without a name have this URI, and Neovim takes it back as the name of another.
pub(super) fn is_nameless(uri: &Url) -> bool {
    uris::as_written(uri.as_str()) == "file://"
}

pub(super) const NEEDS_A_NAME: &str = "This buffer has no name, so the edit could land in another. \
    Save it and open it again, or use the Pip plugin.";
