//! Mends a list that has commas between its items.

use pip_syntax::{Node, SyntaxKind, with_stack};

use crate::{Analysis, Edit, Fix, TextRange};

impl Analysis {
    /// For the list around `mistake`, if that leaves no error in it.
    pub(super) fn semicolons_for_commas(&self, mistake: TextRange) -> Option<Fix> {
        let (_, ancestors) = self.root().descend_to(mistake.start())?;
        let list = *ancestors.iter().rfind(|node| node.kind() == SyntaxKind::List)?;
        let mut edits = Vec::new();
        replace_commas(list, &mut edits);
        if edits.is_empty() {
            return None;
        }
        edits.sort_by_key(|edit| edit.range.start());
        let edited = self.edited(&edits);
        let mut errors = edited.diagnostics.iter().filter(|it| it.is_error());
        let is_mended = errors.all(|it| it.range.intersect(list.range()).is_none());
        is_mended.then(|| Fix::new("Put `;` between the items", edits))
    }
}

/// Those of a call or of an inner list are left alone.
fn replace_commas(node: Node, edits: &mut Vec<Edit>) {
    for chain in node.children().filter(|it| it.kind() == SyntaxKind::Chain) {
        let commas = chain.tokens().filter(|it| it.kind() == SyntaxKind::Comma);
        edits.extend(commas.map(|comma| Edit::replace(comma.range(), ";")));
        with_stack(|| replace_commas(chain, edits));
    }
}
