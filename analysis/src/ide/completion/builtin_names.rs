//! The Functions and values that the extensions bring.

use pip_syntax::SyntaxKind::{Comprehension, For, InKw};

use super::names::{Scope, fit};
use super::{Completion, CompletionKind, Fit};
use crate::builtins::{self, Function};
use crate::program::{BuiltinFunction, SymbolKind};
use crate::{Analysis, TextRange, Type};

impl Analysis {
    /// Those that can stand at `word`, and that no name of the game's hides.
    pub(super) fn builtin_names(
        &self,
        scope: Scope,
        word: TextRange,
        wanted: Option<Type>,
        only_references: bool,
    ) -> Vec<Completion> {
        if !self.uses_extensions() {
            return Vec::new();
        }
        let values = builtins::VALUES.iter().map(|it| (it, it.ty == Type::PLAYERS));
        // `winner nobody.` is the one use of them where a name is needed.
        let values =
            values.filter(|&(_, can_win)| can_win || !only_references).map(|(it, _)| Completion {
                detail: it.ty.to_string(),
                help: Some(it.help),
                example: Some(it.example),
                fit: fit(it.ty, wanted),
                ..Completion::new(it.name, CompletionKind::Constant)
            });
        let is_sequence = self.token_before(word.start()).is_some_and(|(token, ancestors)| {
            token.kind() == InKw
                && ancestors.last().is_some_and(|it| matches!(it.kind(), For | Comprehension))
        });
        let functions = builtins::FUNCTIONS
            .iter()
            .filter(|it| {
                !only_references && (is_sequence || it.function != BuiltinFunction::Combinations)
            })
            .map(|it| call(it, wanted));
        let taken = self.names_taken(scope);
        values.chain(functions).filter(|it| !taken.contains(it.label.as_str())).collect()
    }
}

fn call(function: &Function, wanted: Option<Type>) -> Completion {
    let place = |(number, name): (usize, &&str)| format!("${{{number}:{name}}}");
    let places: Vec<String> = (1..).zip(function.parameters).map(place).collect();
    let fits = wanted.is_some_and(|wanted| match function.function {
        BuiltinFunction::Min | BuiltinFunction::Max => matches!(wanted, Type::Number | Type::Rank),
        BuiltinFunction::Sum | BuiltinFunction::Position => wanted == Type::Number,
        BuiltinFunction::Unique | BuiltinFunction::Combinations => wanted.is_list(),
    });
    Completion {
        detail: function.call_form(),
        help: Some(function.help),
        example: Some(function.example),
        snippet: Some(format!("{}({})", function.name, places.join(", "))),
        fit: if fits { Fit::OneStepAway } else { Fit::Possible },
        ..Completion::new(function.name, CompletionKind::Name(SymbolKind::Function))
    }
}
