//! The quick fix for `same-cards-again`.

use crate::lints::deals_from_standard;
use crate::program::StmtKind;
use crate::{Analysis, Edit, Fix, TextRange};

impl Analysis {
    /// Declares a deck, shuffles it before the outermost loop around `standard`, and deals from it.
    pub(super) fn deal_from_own_deck(&self, standard: TextRange) -> Option<Fix> {
        let program = &self.program;
        let loops = program.stmts().filter_map(|(_, statement)| match &statement.kind {
            StmtKind::Loop { body, .. } => Some((statement.range, body)),
            _ => None,
        });
        let (range, body) =
            loops.filter(|it| it.0.contains_range(standard)).max_by_key(|it| it.0.len())?;
        let name = self.fresh_name("stock");
        let mut edits = vec![
            self.declaration_above(range.start(), &format!("Deck {name} = standard."))?,
            self.insertion_before(range.start(), &format!("shuffle {name}.")),
        ];
        program.walk(body, &mut |id| {
            let source = deals_from_standard(program, id);
            edits.extend(source.map(|source| Edit::replace(source, &name)));
        });
        Some(Fix::new("Deal from one shuffled deck", edits))
    }
}
