//! A declaration in one line, and the comment that documents it.

use crate::program::{Area, Group, Program, SymbolId, SymbolKind};
use crate::{Analysis, TextRange};

impl Program {
    pub(crate) fn signature(&self, id: SymbolId) -> String {
        let (name, ty) = (&self[id].name, self[id].ty);
        match self[id].kind {
            _ if let Some(area) = self.area(id) => area_signature(name, area),
            SymbolKind::Variable => format!("{ty} {name}{}", self.label_text(id)),
            SymbolKind::Area | SymbolKind::Rank(_) | SymbolKind::Suit(_) => format!("{ty} {name}"),
            SymbolKind::Action if self[id].parameters.is_empty() => format!("Action {name}"),
            SymbolKind::Function => format!("Function {} returns {ty}", self.call_form(id)),
            kind @ (SymbolKind::Action | SymbolKind::Rule | SymbolKind::Ordering) => {
                format!("{kind:?} {}", self.call_form(id))
            }
            SymbolKind::Property { owner } => {
                format!("{owner} has {ty} called {name}{}", self.label_text(id))
            }
            SymbolKind::Let => format!("let {name}: {ty}"),
            SymbolKind::Parameter | SymbolKind::LoopItem => format!("{name}: {ty}"),
            SymbolKind::Label => format!("label {name}"),
        }
    }

    /// Empty for a value that is not on the table.
    fn label_text(&self, id: SymbolId) -> String {
        let Some(label) = self.labels.iter().find(|it| it.symbol == id) else {
            return String::new();
        };
        let face = match (label.face_down, label.face_up) {
            (true, _) => " is facedown",
            (_, true) => " is faceup",
            _ => "",
        };
        format!(" labeled {:?}{face}", label.text)
    }

    /// `give(Player p, Number n)`, or `legal(p, c, a)` where no types are written.
    pub(crate) fn call_form(&self, routine: SymbolId) -> String {
        let typed = matches!(self[routine].kind, SymbolKind::Action | SymbolKind::Function);
        let parameter = |&id: &SymbolId| match typed {
            true => format!("{} {}", self[id].ty, self[id].name),
            false => self[id].name.to_string(),
        };
        let parameters: Vec<String> = self[routine].parameters.iter().map(parameter).collect();
        format!("{}({})", self[routine].name, parameters.join(", "))
    }
}

fn area_signature(name: &str, area: &Area) -> String {
    let opening = area.owner.map_or("Area".into(), |owner| format!("{owner} has Area called"));
    let size = match area.group {
        None => String::new(),
        Some(Group { columns, is_up_to: true, .. }) => format!("[up to {columns}]"),
        Some(Group { columns, rows: 1, .. }) => format!("[{columns}]"),
        Some(Group { columns, rows, .. }) => format!("[{columns} by {rows}]"),
    };
    let face = if area.face_up { "faceup" } else { "facedown" };
    let shape = if area.spread_out { "spreadout" } else { "squaredup" };
    format!("{opening} {name}{size} labeled {:?} is {face}, {shape}", area.label)
}

impl Analysis {
    /// The comment lines straight above a declaration, without their `#`.
    pub(super) fn documentation(&self, id: SymbolId) -> Option<String> {
        let symbol = &self.program[id];
        // The comment above a Rule or a loop is about that, not about the names on its line.
        if matches!(symbol.kind, SymbolKind::Parameter | SymbolKind::LoopItem) {
            return None;
        }
        let words = |&comment: &TextRange| {
            let text = self.text()[comment].strip_prefix('#')?.trim_end();
            Some(text.strip_prefix(' ').unwrap_or(text)).filter(|text| !text.starts_with("pip:"))
        };
        let lines: Vec<&str> =
            self.comments_above(symbol.extent.start()).iter().filter_map(words).collect();
        (!lines.is_empty()).then(|| lines.join("\n"))
    }
}
