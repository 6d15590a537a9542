//! What the program written so far allows next: names in scope, routines, and open skips.

use fastrand::Rng;
use pip_analysis::{Item, Type};

pub(super) const CARDS: Type = Type::List(Item::Card);

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) name: String,
    pub(super) ty: Type,
    pub(super) is_local: bool,
    pub(super) may_be_undefined: bool,
}

#[derive(Clone)]
pub(super) struct Property {
    pub(super) owner: Type,
    pub(super) name: String,
    pub(super) ty: Type,
    pub(super) is_assignable: bool,
    pub(super) may_be_undefined: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Action,
    Function(Type),
    Rule,
    Ordering,
}

#[derive(Clone)]
pub(super) struct Routine {
    pub(super) name: String,
    pub(super) kind: Kind,
    pub(super) parameters: Vec<Type>,
}

/// Where in a routine the next statement stands.
#[derive(Default)]
pub(super) struct Position {
    pub(super) routine: Option<Routine>,
    pub(super) loop_depth: usize,
    /// The index in `scope` of the innermost block's first name.
    pub(super) block_start: usize,
    /// The serial number of the latest `let` or counted loop in force, which no earlier skip passes.
    pub(super) barrier: usize,
    /// The serial numbers of the skips that still need their label.
    pub(super) open_skips: Vec<usize>,
}

pub(super) struct Writer {
    pub(super) rng: Rng,
    pub(super) has_extensions: bool,
    pub(super) has_teams: bool,
    pub(super) scope: Vec<Variable>,
    pub(super) properties: Vec<Property>,
    /// A routine uses only earlier ones freely, so that most games end.
    pub(super) routines: Vec<Routine>,
    /// Numbers that bound loops and recursion, and that nothing else may touch.
    pub(super) counters: Vec<String>,
    pub(super) position: Position,
    /// One chance in this many of leaving out a guard against a fault.
    caution: u32,
    serial: usize,
}

impl Writer {
    pub(super) fn new(seed: u64, has_extensions: bool) -> Self {
        let mut rng = Rng::with_seed(seed);
        Self {
            has_extensions,
            has_teams: rng.bool(),
            caution: [12, 50, 1000][rng.usize(..3)],
            rng,
            scope: Vec::new(),
            properties: Vec::new(),
            routines: Vec::new(),
            counters: Vec::new(),
            position: Position::default(),
            serial: 0,
        }
    }

    pub(super) fn one_in(&mut self, chances: u32) -> bool {
        self.rng.u32(..chances) == 0
    }

    pub(super) fn takes_risk(&mut self) -> bool {
        self.one_in(self.caution)
    }

    pub(super) fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// Tries a random production until one suits this place.
    pub(super) fn retry<T>(&mut self, mut production: impl FnMut(&mut Self) -> Option<T>) -> T {
        (0..10_000).find_map(|_| production(self)).expect("no production suits this place")
    }

    pub(super) fn next_serial(&mut self) -> usize {
        self.serial += 1;
        self.serial
    }

    pub(super) fn fresh_name(&mut self, stem: &str) -> String {
        format!("{stem}{}", self.next_serial())
    }

    /// Sometimes hides a variable of an outer block.
    pub(super) fn local_name(&mut self) -> String {
        let outer = self.variable(|it| it.name.starts_with("name"));
        let in_this_block = &self.scope[self.position.block_start..];
        match outer.filter(|outer| in_this_block.iter().all(|it| it.name != outer.name)) {
            Some(outer) if self.one_in(4) => outer.name,
            _ => self.fresh_name("name"),
        }
    }

    pub(super) fn declare_local(&mut self, name: &str, ty: Type) {
        self.scope.push(Variable {
            name: name.into(),
            ty,
            is_local: true,
            may_be_undefined: false,
        });
    }

    /// Forgets the names and barriers that `inside` adds.
    pub(super) fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let (names, Position { block_start, barrier, .. }) = (self.scope.len(), &self.position);
        let outer = (*block_start, *barrier);
        self.position.block_start = names;
        let result = inside(self);
        self.scope.truncate(names);
        (self.position.block_start, self.position.barrier) = outer;
        result
    }

    pub(super) fn variable(&mut self, suits: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let scope = &self.scope;
        let is_hidden = |at: usize| scope[at + 1..].iter().any(|it| it.name == scope[at].name);
        let usable = |&at: &usize| scope[at].ty != Type::Unknown && suits(&scope[at]);
        let found: Vec<_> = (0..scope.len()).filter(usable).filter(|&at| !is_hidden(at)).collect();
        self.rng.choice(found).map(|at| scope[at].clone())
    }

    pub(super) fn property(&mut self, suits: impl Fn(&Property) -> bool) -> Option<Property> {
        let found: Vec<_> = self.properties.iter().filter(|it| suits(it)).collect();
        self.rng.choice(found).cloned()
    }

    pub(super) fn routine(&mut self, kind: Kind) -> Option<Routine> {
        let found: Vec<_> = self.routines.iter().filter(|it| it.kind == kind).collect();
        self.rng.choice(found).cloned()
    }

    pub(super) fn list_types(&self) -> Vec<Type> {
        let mut items = vec![Item::Card, Item::Rank, Item::Suit, Item::Player];
        items.extend(self.has_teams.then_some(Item::Team));
        items.extend([Item::Number, Item::String].iter().filter(|_| self.has_extensions));
        items.into_iter().map(Type::List).collect()
    }

    /// The types that interpolate.
    pub(super) fn single_types(&self) -> Vec<Type> {
        use Type::{Boolean, Card, Number, Player, Rank, String, Suit, Team};
        let types = [Number, Boolean, String, Rank, Suit, Card, Player];
        types.into_iter().chain(self.has_teams.then_some(Team)).collect()
    }

    pub(super) fn any_type(&mut self) -> Type {
        self.pick(&[self.single_types(), self.list_types()].concat())
    }

    pub(super) fn list_type(&mut self) -> Type {
        self.pick(&self.list_types())
    }

    pub(super) fn list_of(&self, item: Type) -> Option<Type> {
        self.list_types().into_iter().find(|list| list.element() == item)
    }
}
