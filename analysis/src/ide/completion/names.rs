//! The game's own names, and the built-in properties.

use pip_syntax::SyntaxKind;
use rustc_hash::FxHashSet;

use super::place::Place;
use super::{Completion, CompletionKind, Fit};
use crate::ide::{keyword_help, matches_loosely};
use crate::program::{Symbol, SymbolId, SymbolKind};
use crate::properties::Access;
use crate::{Analysis, Item, TextRange, TextSize, Type, builtins, properties};

const BUILTIN_LISTS: [(SyntaxKind, Type); 3] = [
    (SyntaxKind::PlayersKw, Type::List(Item::Player)),
    (SyntaxKind::TeamsKw, Type::List(Item::Team)),
    (SyntaxKind::StandardKw, Type::CARDS),
];

/// Where the cursor is, as far as that decides which names it can see.
#[derive(Clone, Copy, Default)]
pub(super) struct Scope {
    /// The end of the token before it. An unclosed block ends there, short of the cursor.
    pub(super) anchor: TextSize,
    /// The block, filter, statement or declaration that this token has just ended, if any.
    pub(super) ended: Option<TextRange>,
}

impl Analysis {
    /// The names to offer for `word` at `place`, and whether there are more than are worth sending.
    pub(super) fn candidates(
        &self,
        scope: Scope,
        word: &str,
        place: &Place,
    ) -> (Vec<SymbolId>, bool) {
        const MOST: usize = 200;
        let mut names = self.visible(scope);
        names.retain(|&id| match (place, self.program[id].kind) {
            (&Place::Named(wanted), kind) => kind == wanted,
            (&Place::Property { owner, .. }, kind) => kind == SymbolKind::Property { owner },
            // What it gives may have a property to assign.
            (Place::Statement(_), SymbolKind::Function) => {
                Type::OWNERS.contains(&self.program[id].ty)
            }
            (Place::Statement(_), kind) => holds_value(kind) || kind == SymbolKind::Action,
            (&Place::Value { only_references, .. }, kind) if is_face(kind) => !only_references,
            (Place::Value { .. } | Place::Interpolation, kind) => {
                holds_value(kind) || is_face(kind) || kind == SymbolKind::Function
            }
            (&Place::DeckSide(ty), kind) => is_face(kind) && self.program[id].ty == ty,
            (&Place::SortKey { item }, _) => self.is_sort_key(id, item),
            _ => false,
        });
        let has_more = names.len() > MOST;
        if has_more {
            names.retain(|&id| matches_loosely(&self.program[id].name, word));
            names.truncate(MOST);
        }
        (names, has_more)
    }

    /// Innermost and nearest first, without those that others hide.
    fn visible(&self, scope: Scope) -> Vec<SymbolId> {
        let (program, extensions) = (&self.program, self.parse.uses_extensions());
        let is_visible = |symbol: &Symbol| {
            let is_in = |range: TextRange| {
                // The period of a `let` ends the statement, but starts the name's scope.
                let ended =
                    scope.ended.filter(|&ended| range == symbol.extent || ended != symbol.extent);
                let has_ended = ended.is_some_and(|ended| ended.contains_range(range));
                !range.is_empty() && range.contains_inclusive(scope.anchor) && !has_ended
            };
            match symbol.kind {
                SymbolKind::Let | SymbolKind::Variable if is_in(symbol.extent) => false,
                kind if kind.is_local() || kind == SymbolKind::Label => is_in(symbol.visible),
                kind => symbol.range.end() <= scope.anchor || extensions && kind.is_routine(),
            }
        };
        let mut found: Vec<SymbolId> = program
            .symbols()
            .filter(|(_, it)| !it.name.is_empty() && is_visible(it))
            .map(|(id, _)| id)
            .collect();
        found.sort_by_key(|&id| {
            (
                !program[id].kind.is_local(),
                program[id].range.start().max(scope.anchor)
                    - program[id].range.start().min(scope.anchor),
            )
        });
        let mut taken = FxHashSet::default();
        found.retain(|&id| {
            matches!(program[id].kind, SymbolKind::Label | SymbolKind::Property { .. })
                || taken.insert(&program[id].name)
        });
        found
    }

    /// The names that hide a built-in one: the locals in scope, and all at the top level.
    pub(super) fn names_taken(&self, scope: Scope) -> FxHashSet<&str> {
        let is_local = |&id: &SymbolId| self.program[id].kind.is_local();
        let is_global = |kind: SymbolKind| {
            !kind.is_local() && !matches!(kind, SymbolKind::Label | SymbolKind::Property { .. })
        };
        let globals = self.program.symbols().filter(|(_, it)| is_global(it.kind)).map(|it| it.0);
        let all = self.visible(scope).into_iter().filter(is_local).chain(globals);
        let names = all.map(|id| self.program[id].name.as_str());
        names
            .filter(|name| builtins::value(name).is_some() || builtins::function(name).is_some())
            .collect()
    }

    pub(super) fn type_of_name(&self, scope: Scope, name: &str) -> Option<Type> {
        let declared = || {
            self.visible(scope)
                .into_iter()
                .map(|id| &self.program[id])
                .find(|it| it.name == name && (holds_value(it.kind) || is_face(it.kind)))
        };
        BUILTIN_LISTS
            .iter()
            .find(|list| list.0.spelling() == name)
            .map(|list| list.1)
            .or_else(|| Some(declared()?.ty))
            .or_else(|| Some(builtins::value(name).filter(|_| self.uses_extensions())?.ty))
    }

    pub(super) fn names(&self, names: &[SymbolId], wanted: Option<Type>) -> Vec<Completion> {
        names.iter().map(|&id| self.name(id, fit(self.program[id].ty, wanted))).collect()
    }

    /// `names`, and the lists that every game has.
    pub(super) fn values(&self, names: &[SymbolId], wanted: Option<Type>) -> Vec<Completion> {
        let has_teams = self.program.heading.tables.first().is_none_or(|table| table.teams > 0);
        let builtin = BUILTIN_LISTS
            .into_iter()
            .filter(|list| has_teams || list.0 != SyntaxKind::TeamsKw)
            .map(|(word, ty)| Completion {
                detail: ty.to_string(),
                help: keyword_help::help(word, SyntaxKind::NameRef).map(|help| help.meaning),
                fit: fit(ty, wanted),
                ..Completion::new(word.spelling(), CompletionKind::Keyword)
            });
        self.names(names, wanted).into_iter().chain(builtin).collect()
    }

    /// Actions to invoke, and things to assign to.
    pub(super) fn statement_names(
        &self,
        mut names: Vec<SymbolId>,
        in_function: bool,
    ) -> Vec<Completion> {
        names.retain(|&id| {
            self.program[id].kind.is_local() || !in_function && self.program.main != Some(id)
        });
        let players = (!in_function).then(|| Completion::new("players", CompletionKind::Keyword));
        self.names(&names, None).into_iter().chain(players).collect()
    }

    pub(super) fn properties(
        &self,
        added: &[SymbolId],
        owner: Type,
        wanted: Option<Type>,
    ) -> Vec<Completion> {
        let usable = properties::builtins(owner)
            .filter(|it| self.parse.uses_extensions() || !it.access.needs_extensions());
        let is_hidden = |name| added.iter().any(|&id| self.program[id].name == name);
        let builtin = usable.filter(|it| !is_hidden(it.name)).map(|builtin| Completion {
            detail: builtin.ty.to_string(),
            help: Some(builtin.help),
            fit: fit(builtin.ty, wanted),
            ..Completion::new(builtin.name, CompletionKind::Property)
        });
        builtin.chain(self.names(added, wanted)).collect()
    }

    fn name(&self, id: SymbolId, fit: Fit) -> Completion {
        let symbol = &self.program[id];
        let kind = match is_face(symbol.kind) {
            true => CompletionKind::Constant,
            false => CompletionKind::Name(symbol.kind),
        };
        let mut item = Completion::new(&symbol.name, kind);
        if matches!(symbol.kind, SymbolKind::Action | SymbolKind::Function) {
            let period = if symbol.kind == SymbolKind::Action { "." } else { "" };
            let place = |(number, id): (usize, &SymbolId)| {
                format!("${{{number}:{}}}", self.program[*id].name)
            };
            let places: Vec<String> = (1..).zip(&symbol.parameters).map(place).collect();
            match places.is_empty() {
                true => item.text = format!("{}(){period}", symbol.name),
                false => {
                    item.snippet = Some(format!("{}({}){period}", symbol.name, places.join(", ")))
                }
            }
        }
        let detail = if holds_value(symbol.kind) || is_face(symbol.kind) {
            symbol.ty.to_string()
        } else {
            self.program.signature(id)
        };
        Completion { detail, comment: self.documentation(id), fit, ..item }
    }
}

fn holds_value(kind: SymbolKind) -> bool {
    kind.is_local() || matches!(kind, SymbolKind::Variable | SymbolKind::Area)
}

fn is_face(kind: SymbolKind) -> bool {
    matches!(kind, SymbolKind::Rank(_) | SymbolKind::Suit(_))
}

pub(super) fn fit(ty: Type, wanted: Option<Type>) -> Fit {
    // With `is_bot` and the like, nearly everything would be a step from a test.
    let usual = || properties::builtins(ty).filter(|it| it.access != Access::Yielding);
    match wanted {
        Some(wanted) if ty == wanted || (ty, wanted) == (Type::Area, Type::CARDS) => Fit::Exact,
        Some(wanted) if usual().any(|property| property.ty == wanted) => Fit::OneStepAway,
        _ => Fit::Possible,
    }
}
