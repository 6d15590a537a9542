//! Scopes: which declaration a name means.

use pip_syntax::{Related, SyntaxKind, Token, closest, quote};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::program::{Symbol, SymbolId, SymbolKind};
use crate::properties::{self, Access};
use crate::{Code, Deck, Diagnostic, TextRange, Type, builtins};

#[derive(Default)]
pub(super) struct Names<'a> {
    /// All top-level names, those further down included.
    globals: FxHashMap<&'a str, SymbolId>,
    properties: FxHashMap<(Type, &'a str), SymbolId>,
    locals: FxHashMap<&'a str, Local>,
    /// The locals in scope, oldest first, each with the one that it hides.
    declared: Vec<(&'a str, Option<Local>)>,
    depth: usize,
    scope: TextRange,
    /// Names whose declaration leaves their meaning open, so that no use of them is an error.
    ambiguous: FxHashSet<SymbolId>,
    /// The variable or `let` whose value is being checked.
    pub(super) initializing: Option<SymbolId>,
    suggestions_made: usize,
}

#[derive(Clone, Copy)]
struct Local {
    symbol: SymbolId,
    depth: usize,
}

impl<'a> Names<'a> {
    pub(super) fn global(&self, name: &str) -> Option<SymbolId> {
        self.globals.get(name).copied()
    }

    pub(super) fn lookup(&self, name: &str) -> Option<SymbolId> {
        self.locals.get(name).map(|local| local.symbol).or_else(|| self.global(name))
    }

    pub(super) fn property(&self, owner: Type, name: &'a str) -> Option<SymbolId> {
        self.properties.get(&(owner, name)).copied()
    }

    pub(super) fn properties_of(&self, owner: Type) -> impl Iterator<Item = &'a str> {
        self.properties.keys().filter(move |key| key.0 == owner).map(|key| key.1)
    }

    pub(super) fn mark_ambiguous(&mut self, symbol: SymbolId) {
        self.ambiguous.insert(symbol);
    }

    /// A search for a misspelling looks at every name, so only the first few mistakes get one.
    pub(super) fn may_suggest(&mut self) -> bool {
        const MOST: usize = 100;
        self.suggestions_made += 1;
        self.suggestions_made <= MOST
    }
}

impl<'a> Checker<'a> {
    pub(super) fn new_symbol(
        &mut self,
        name: Option<Token>,
        kind: SymbolKind,
        ty: Type,
    ) -> SymbolId {
        let range = name.map(Token::range).unwrap_or_default();
        self.program.symbols.push(Symbol {
            name: name.map_or("", Token::text).into(),
            kind,
            ty,
            range,
            extent: range,
            visible: TextRange::default(),
            parameters: Box::default(),
            in_error: name.is_none(),
        });
        SymbolId::at(self.program.symbols.len() - 1)
    }

    pub(super) fn declare_global(&mut self, name: &'a str, symbol: SymbolId) {
        let first = match self.program[symbol].kind {
            SymbolKind::Property { owner }
                if properties::builtin(owner, name)
                    .is_some_and(|it| it.access != Access::Yielding) =>
            {
                let message = format!("{} already has {}", owner.with_article(), quote(name));
                self.mark_in_error(symbol);
                let help = "use that property, or choose another name";
                return self.error(Code::DuplicateName, self.program[symbol].range, message, help);
            }
            SymbolKind::Property { owner } => {
                *self.names.properties.entry((owner, name)).or_insert(symbol)
            }
            _ => *self.names.globals.entry(name).or_insert(symbol),
        };
        if first != symbol {
            self.duplicate(Code::DuplicateName, first, symbol);
            let shape = |id: SymbolId| (self.program[id].kind, self.program[id].ty);
            if shape(first) != shape(symbol) {
                self.names.mark_ambiguous(first);
            }
        }
    }

    pub(super) fn declare_local(&mut self, symbol: SymbolId) {
        let name = &self.text[self.program[symbol].range];
        let (depth, scope) = (self.names.depth, self.names.scope);
        let declared = &mut self.program.symbols[symbol.index()];
        declared.visible =
            TextRange::new(declared.range.end().clamp(scope.start(), scope.end()), scope.end());
        let hidden = self.names.locals.insert(name, Local { symbol, depth });
        self.names.declared.push((name, hidden));
        if let Some(first) = hidden.filter(|hidden| hidden.depth == depth && !name.is_empty()) {
            self.duplicate(Code::DuplicateName, first.symbol, symbol);
            if self.program[symbol].kind == SymbolKind::Parameter {
                self.names.mark_ambiguous(symbol);
            }
        }
    }

    pub(super) fn duplicate(&mut self, code: Code, first: SymbolId, second: SymbolId) {
        self.mark_in_error(first);
        self.mark_in_error(second);
        let (first, second) = (&self.program[first], &self.program[second]);
        let name = quote(&second.name);
        let message = format!("there is already {} called {name}", first.kind.with_article());
        let (message, help) = match second.kind {
            SymbolKind::Let => (
                format!("this block already has a `let` called {name}"),
                format!(
                    "choose another name, or change the value with {}",
                    quote(&format!("{} = ...", second.name))
                ),
            ),
            _ => (message, "give one of them another name".to_owned()),
        };
        let diagnostic = Diagnostic::new(code, second.range, message, help);
        self.report(diagnostic.with_related(first.range, format!("the first {name} is here")));
    }

    pub(super) fn set_extent(&mut self, symbol: SymbolId, extent: TextRange) {
        self.program.symbols[symbol.index()].extent = extent;
    }

    /// A name of this kind is missing, so none of them can be called unused.
    pub(super) fn excuse_all(&mut self, kind: SymbolKind) {
        if !self.excused_kinds.contains(&kind) {
            self.excused_kinds.push(kind);
        }
    }

    pub(super) fn mark_in_error(&mut self, symbol: SymbolId) {
        self.program.symbols[symbol.index()].in_error = true;
    }

    pub(super) fn scope<T>(
        &mut self,
        range: Option<TextRange>,
        inside: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer_range = std::mem::replace(&mut self.names.scope, range.unwrap_or_default());
        let outer = self.names.declared.len();
        self.names.depth += 1;
        let result = inside(self);
        self.names.depth -= 1;
        self.names.scope = outer_range;
        for (name, hidden) in self.names.declared.drain(outer..).rev() {
            match hidden {
                Some(hidden) => self.names.locals.insert(name, hidden),
                None => self.names.locals.remove(name),
            };
        }
        result
    }

    /// The symbol that `name` means here. `None` if its use cannot be checked any further.
    pub(super) fn resolve(&mut self, name: Token, wanted: Option<SymbolKind>) -> Option<SymbolId> {
        match self.names.lookup(name.text()) {
            Some(symbol) => self.refer(name.range(), symbol),
            None => {
                self.unknown_name(name, wanted);
                None
            }
        }
    }

    /// Records a use of `symbol`, and checks that it may be used at that place.
    pub(super) fn refer(&mut self, range: TextRange, symbol: SymbolId) -> Option<SymbolId> {
        self.program.references.push((range, symbol));
        let declared = &self.program[symbol];
        let too_early = range.start() < declared.range.start()
            && !declared.kind.is_local()
            && !(self.extensions && declared.kind.is_routine());
        let name = || quote(&declared.name);
        let diagnostic = if too_early {
            let message = format!("{} is used here, above its declaration", name());
            let help = format!("move the declaration of {} further up", name());
            Diagnostic::new(Code::UsedBeforeDeclaration, range, message, help)
                .with_related(declared.range, "it is declared here")
        } else if self.names.initializing == Some(symbol) {
            let message = format!("{} is read while it is still getting its first value", name());
            let help =
                "work the value out from other names, or choose another name for the new one";
            Diagnostic::new(Code::SelfReference, range, message, help)
                .with_related(declared.range, "it is being declared here")
        } else {
            return Some(symbol).filter(|symbol| !self.names.ambiguous.contains(symbol));
        };
        self.report(diagnostic);
        self.mark_in_error(symbol);
        None
    }

    fn unknown_name(&mut self, name: Token, wanted: Option<SymbolKind>) {
        let (text, range) = (name.text(), name.range());
        // Without its `(`, a routine's name runs into its first parameter.
        let runs_on = wanted.is_some()
            && self.names.may_suggest()
            && self.unread_words.iter().any(|word| word.starts_with(text));
        if runs_on || self.unread_words.contains(text) || self.diagnostics.has_overflowed() {
            return;
        }
        if let Some(function) = builtins::function(text).filter(|_| self.extensions) {
            let message =
                format!("`{text}` is one of Pip's Functions, which only works out a value");
            let help =
                format!("call it where a value is needed, as {}", quote(&function.call_form()));
            return self.error(Code::WrongKind, range, message, help);
        }
        if builtins::function(text).is_some() && wanted == Some(SymbolKind::Function)
            || builtins::value(text).is_some() && wanted.is_none()
        {
            let needs_them = Diagnostic::needs_extensions(range, &format!("`{text}`"));
            return self.report(Diagnostic { code: Code::UnknownName, ..needs_them });
        }
        let mut diagnostic = if SyntaxKind::reserved(text, self.extensions).is_some() {
            let message = format!("`{text}` is one of Pip's own words, not a name");
            Diagnostic::new(Code::SyntaxError, range, message, "use a name that the game declares")
        } else {
            let message = match wanted {
                Some(kind) => format!("there is no {kind:?} called {}", quote(text)),
                None => format!("nothing called {} is known here", quote(text)),
            };
            Diagnostic::new(Code::UnknownName, range, message, how_to_declare(text, wanted))
        };
        if self.names.may_suggest() {
            self.suggest(&mut diagnostic, text, wanted);
        }
        self.report(diagnostic);
    }

    fn suggest(&mut self, diagnostic: &mut Diagnostic, text: &str, wanted: Option<SymbolKind>) {
        let fits = |name: &&str| {
            let kind = self.names.lookup(name).map(|symbol| self.program[symbol].kind);
            kind.is_some_and(|kind| wanted.map_or(!kind.is_routine(), |wanted| kind == wanted))
        };
        let declared =
            self.names.locals.keys().chain(self.names.globals.keys()).copied().filter(fits);
        let values = builtins::VALUES.iter().map(|it| it.name).filter(|_| self.extensions);
        let functions = builtins::FUNCTIONS.iter().map(|it| it.name);
        let builtin: Vec<&str> = match wanted {
            None => values.chain(["players", "teams", "standard", "True", "False"]).collect(),
            Some(SymbolKind::Function) if self.extensions => functions.collect(),
            Some(_) => Vec::new(),
        };
        let here = self.routine.symbol.map(|routine| self.program[routine].range.start());
        let in_this_routine =
            |symbol: &Symbol| here.is_some_and(|start| symbol.range.start() > start);
        let ended = |symbol: &Symbol| {
            symbol.kind.is_local()
                && symbol.name == text
                && symbol.range.start() < diagnostic.range.start()
        };

        if let Some(index) =
            self.program.symbols.iter().rposition(|s| ended(s) && in_this_routine(s))
        {
            diagnostic.help =
                "such a name lasts only to the end of its block; declare it further out".into();
            self.point_at(diagnostic, SymbolId::at(index), "this one has ended by then");
        } else if let Some(meant) = closest(text, declared.chain(builtin)) {
            diagnostic.suggest(meant);
            if let Some(symbol) = self.names.lookup(meant) {
                self.point_at(diagnostic, symbol, "this name is similar");
            }
        } else if let Some(meant) = card_word(&self.program.deck, text).filter(|_| wanted.is_none())
        {
            diagnostic.suggest(&meant);
        }
    }

    /// The use in error was probably meant for `symbol`, which is therefore not called unused.
    pub(super) fn point_at(
        &mut self,
        diagnostic: &mut Diagnostic,
        symbol: SymbolId,
        message: &str,
    ) {
        self.mark_in_error(symbol);
        let range = self.program[symbol].range;
        diagnostic.related = Some(Related { range, message: message.into() });
    }
}

/// How Pip writes `Hearts`, `queen` or `QS`.
fn card_word(deck: &Deck, word: &str) -> Option<String> {
    let is = |name: &str| {
        name.eq_ignore_ascii_case(word)
            || name.strip_suffix('s').is_some_and(|one| one.eq_ignore_ascii_case(word))
    };
    let suit = deck.suits().iter().find(|suit| is(&suit.name)).map(|suit| &suit.word);
    let rank = deck.ranks().iter().find(|rank| is(&rank.name)).map(|rank| &rank.word);
    let card = deck.faces().iter().find(|face| face.code == word);
    let card = card.map(|it| format!("{}~{}", deck.rank(it.rank).word, deck.suit(it.suit).word));
    suit.or(rank).cloned().or(card)
}

/// Pip's way to say what another language has this name for.
fn first_guess(name: &str, wanted: Option<SymbolKind>) -> Option<&'static str> {
    Some(match (wanted, name) {
        (Some(SymbolKind::Action), "print" | "say") => "show a text with `message \"Hello\".`",
        (Some(SymbolKind::Action), "sort") => "sort with `order p->hand by ...`",
        (Some(SymbolKind::Function), "len" | "length" | "size" | "count") => {
            "count a list's items with `->size`, as in `p->hand->size`"
        }
        (Some(SymbolKind::Function), "random" | "rand") => {
            "get a random Number with `roll n from 1 to 6.`"
        }
        (None, "empty") => "the empty list is `[]`; test for one with `->size == 0`",
        (None, "null" | "nil" | "nothing") => {
            "test whether there is a value with `defined`, as in `defined stock->top`"
        }
        _ => return None,
    })
}

fn how_to_declare(name: &str, wanted: Option<SymbolKind>) -> String {
    if let Some(way) = first_guess(name, wanted) {
        return way.into();
    }
    let example = match wanted {
        Some(SymbolKind::Action) => format!("Action {name} {{ ... }}"),
        Some(SymbolKind::Function) => format!("Function {name}(...) returns Number {{ ... }}"),
        Some(SymbolKind::Rule) => format!("Rule {name}(p, c, a) = ..."),
        Some(SymbolKind::Ordering) => format!("Ordering {name}(cards) = ..."),
        _ => {
            return "check the spelling, or declare it further up with `let` or with its type"
                .into();
        }
    };
    format!("check the spelling, or declare it further up: {}", quote(&example))
}
