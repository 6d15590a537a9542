//! What a debugger asks of a game that has no errors.

use crate::program::{Body, Program, StmtKind, SymbolId, SymbolKind};
use crate::{Analysis, Code, Diagnostic, Lines, Options, Property, TextRange, Type, properties};

impl Analysis {
    /// The game with one more routine at its end, which takes `locals` and gives `expression`. All
    /// else keeps its place. An error says what is wrong with the expression.
    pub fn with_expression(&self, expression: &str, locals: &[SymbolId]) -> Result<Self, String> {
        const NOT_AN_EXPRESSION: &str = "this is not one value; write one, such as `players->size`";
        let mut name = String::from("shown");
        while self.text().contains(&name) || expression.contains(&name) {
            name = name.repeat(2);
        }
        let parameters: Vec<String> = (locals.iter().map(|&local| &self.program[local]))
            .map(|local| format!("{} {}", local.ty, local.name))
            .collect();
        let list =
            if locals.is_empty() { String::new() } else { format!("({})", parameters.join(", ")) };
        let before = format!("{}\nAction {name}{list} {{ ", self.text());
        let text = format!("{before}let {name} be ({expression}\n). }}");
        let mut joined = Self::new(Lines::new(text.into()), Options::default());
        let mut errors = std::mem::take(&mut joined.diagnostics);
        // Parameters need the extensions, and an Area is no value, but a debugger may have both.
        errors.retain(|it| {
            let is_parameter = usize::from(it.range.start()) < before.len();
            it.stops_play() && !(is_parameter && it.code == Code::NeedsExtensions)
        });
        let program = &joined.program;
        let value = match program.routines.get(self.program.routines.len()..) {
            Some([routine]) if let Body::Block(block) = &routine.body => match **block {
                [only] if let StmtKind::Let { value, .. } = program[only].kind => Some(value),
                _ => None,
            },
            _ => None,
        };
        if let Some(area) = value.map(|value| &program[value]).filter(|it| it.ty == Type::Area) {
            errors.retain(|it| it.code != Code::TypeMismatch || it.range != area.range);
        }
        // Such an error may speak of the text around the expression, which its user has not typed.
        let names_the_wrapping = |error: &Diagnostic| match error.code {
            Code::SyntaxError => error
                .fix
                .as_ref()
                .is_none_or(|fix| fix.edits.iter().any(|edit| edit.range.is_empty())),
            code => code == Code::MissingPeriod || code == Code::MisplacedDeclaration,
        };
        match (errors.first(), value, joined.program.routines.last_mut()) {
            (Some(error), ..) if !names_the_wrapping(error) => return Err(error.summary()),
            (None, Some(value), Some(routine)) => routine.body = Body::Expr(value),
            _ => return Err(NOT_AN_EXPRESSION.into()),
        }
        Ok(joined)
    }
}

impl Program {
    /// The whole of a declaration.
    pub fn extent(&self, symbol: SymbolId) -> TextRange {
        self[symbol].extent
    }

    /// The built-in properties of a type, and then those that the game adds.
    pub fn properties_of(&self, owner: Type) -> impl Iterator<Item = (&str, Property, Type)> {
        let added = self.symbols().filter(move |(_, it)| it.kind == SymbolKind::Property { owner });
        let is_hidden = move |name| {
            self.symbols()
                .any(|(_, it)| it.kind == SymbolKind::Property { owner } && it.name == name)
        };
        properties::builtins(owner)
            .filter(move |builtin| !is_hidden(builtin.name))
            .map(|builtin| (builtin.name, builtin.property, builtin.ty))
            .chain(added.map(|(id, it)| (it.name.as_str(), Property::Added(id), it.ty)))
    }
}
