//! The outline of a file.

use pip_syntax::SyntaxKind;

use crate::program::{SymbolId, SymbolKind};
use crate::{Analysis, Heading, TextRange};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Declared {
    pub name: String,
    pub kind: SymbolKind,
    pub signature: String,
    /// Of the name.
    pub range: TextRange,
    /// Of the whole declaration.
    pub extent: TextRange,
    /// An Action's labels.
    pub children: Vec<Declared>,
}

impl Analysis {
    /// In file order.
    pub fn outline(&self) -> Vec<Declared> {
        let listed =
            self.program.symbols().filter(|(_, it)| !it.kind.is_local() && !it.name.is_empty());
        let mut all: Vec<Declared> = listed.map(|(id, _)| self.declared(id)).collect();
        all.sort_by_key(|declared| declared.extent.start());
        let mut outline: Vec<Declared> = Vec::new();
        for declared in all {
            match outline.last_mut().filter(|last| last.extent.contains_range(declared.extent)) {
                Some(parent) => parent.children.push(declared),
                None => outline.push(declared),
            }
        }
        outline
    }

    pub(super) fn declared(&self, id: SymbolId) -> Declared {
        let symbol = &self.program[id];
        Declared {
            name: symbol.name.to_string(),
            kind: symbol.kind,
            signature: self.program.signature(id),
            range: symbol.range,
            extent: symbol.extent,
            children: Vec::new(),
        }
    }

    /// The heading, unless it is missing or names no table to play at.
    pub fn heading(&self) -> Option<(TextRange, &Heading)> {
        let node = self.root().children().find(|item| item.kind() == SyntaxKind::Heading)?;
        (!self.program.heading.tables.is_empty()).then(|| (node.range(), &self.program.heading))
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::at_cursor;

    #[test]
    fn declarations_are_listed_with_their_labels_even_after_a_mistake() {
        let (analysis, _) = at_cursor(
            "Number n\nAction a {\n  let x be\n  label end.\nRule r(p, c, t) = True.\nNumber .",
        );
        let line = |it: &super::Declared| {
            (it.signature.clone(), it.children.iter().map(|it| it.name.clone()).collect())
        };
        let outline: Vec<(String, String)> = analysis.outline().iter().map(line).collect();
        let expected = [("Number n", ""), ("Action a", "end"), ("Rule r(p, c, t)", "")];
        assert_eq!(outline, expected.map(|(signature, labels)| (signature.into(), labels.into())));
    }
}
