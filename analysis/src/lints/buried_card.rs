//! `buried-card`: a card put at the bottom of an Area whose top the game goes by.

use pip_syntax::quote;
use rustc_hash::{FxHashMap, FxHashSet};

use super::linter::Linter;
use crate::program::{
    ExprId, ExprKind, Loop, Play, Program, Sequence, StmtKind, SymbolId, SymbolKind,
};
use crate::{Code, Diagnostic, Edit, Fix, Property, TextRange, Type};

/// What the game does with each name for a pile.
#[derive(Default)]
struct Uses {
    top_read: FxHashMap<SymbolId, TextRange>,
    played_to: FxHashSet<SymbolId>,
    rearranged: FxHashSet<SymbolId>,
    /// A pile, and another name that is given to it by `let`, `=` or a parameter.
    aliases: Vec<(SymbolId, SymbolId)>,
}

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    let uses = Uses::of(program);
    for (_, statement) in program.stmts() {
        if let StmtKind::Deal { destination, onto_top: false, .. }
        | StmtKind::Play { play: Play { destination, .. }, onto_top: false } = statement.kind
            && let Some(area) = pile_name(program, destination)
            && program.area(area).is_some()
            && !program[area].in_error
            && uses.played_to.contains(&area)
            && !uses.rearranged.contains(&area)
            && let Some(&read) = uses.top_read.get(&area)
        {
            let name = linter.text[program[destination].range].trim_end_matches("->cards");
            let message = format!(
                "this puts the card at the bottom of {}, but the game looks at its top",
                quote(name)
            );
            let range = program[destination].range;
            let (help, fix) = if linter.parse.uses_extensions() {
                let fix =
                    Fix::new("Put the card on top", vec![Edit::insert(range.start(), "top of ")]);
                (format!("write {}", quote(&format!("to top of {name}"))), Some(fix))
            } else {
                let rotate = format!("rotate {name}.");
                let help =
                    format!("bring the card to the top straight afterwards: {}", quote(&rotate));
                (help, None)
            };
            let diagnostic =
                Diagnostic { fix, ..Diagnostic::new(Code::BuriedCard, range, message, help) };
            linter.report(diagnostic.with_related(read, "the top is read here"));
        }
    }
}

impl Uses {
    fn of(program: &Program) -> Self {
        let mut uses = Self::default();
        for (_, expr) in program.exprs() {
            match expr.kind {
                ExprKind::Property(list, Property::Last)
                    if let Some(name) = pile_name(program, list) =>
                {
                    uses.top_read.entry(name).or_insert(expr.range);
                }
                ExprKind::Canplay(play) => uses.note_rule(program, play),
                _ => {}
            }
        }
        for variable in &program.variables {
            variable.value.inspect(|&value| uses.note_alias(program, value, variable.symbol));
        }
        for (_, statement) in program.stmts() {
            uses.note_statement(program, &statement.kind);
        }
        for (pile, alias) in std::mem::take(&mut uses.aliases) {
            if uses.rearranged.contains(&alias) {
                uses.rearranged.insert(pile);
            }
            // Any other alias may be of several piles, one at a time.
            if let (SymbolKind::Parameter, Some(&read)) =
                (program[alias].kind, uses.top_read.get(&alias))
            {
                uses.top_read.entry(pile).or_insert(read);
            }
        }
        uses
    }

    fn note_statement(&mut self, program: &Program, statement: &StmtKind) {
        self.rearranged.extend(statement.rearranged().and_then(|pile| pile_name(program, pile)));
        match *statement {
            StmtKind::Play { play, .. } => {
                self.played_to.extend(pile_name(program, play.destination));
                self.note_rule(program, play);
            }
            StmtKind::Loop {
                kind: Loop::For { item, over: Sequence::List { list, .. } }, ..
            } => self.note_alias(program, list, item),
            StmtKind::Let { symbol, value } => self.note_alias(program, value, symbol),
            StmtKind::Assign { target, value, .. }
                if let Some(alias) = pile_name(program, target) =>
            {
                self.note_alias(program, value, alias);
            }
            StmtKind::Invoke { action, ref arguments } => {
                for (&argument, &parameter) in arguments.iter().zip(&program[action].parameters) {
                    self.note_alias(program, argument, parameter);
                }
            }
            _ => {}
        }
    }

    /// A Rule knows the destination by its third parameter.
    fn note_rule(&mut self, program: &Program, play: Play) {
        if let Some(&area) = program[play.rule].parameters.get(2) {
            self.note_alias(program, play.destination, area);
        }
    }

    fn note_alias(&mut self, program: &Program, pile: ExprId, alias: SymbolId) {
        let is_pile = |&name: &SymbolId| program[name].ty.element() == Type::Area;
        self.aliases.extend(pile_name(program, pile).filter(is_pile).map(|pile| (pile, alias)));
    }
}

/// The `x` of `x`, `x->cards` or `p->x`. The members of a group all go by its name.
fn pile_name(program: &Program, pile: ExprId) -> Option<SymbolId> {
    match program[pile].kind {
        ExprKind::Name(symbol) => Some(symbol),
        ExprKind::Property(_, Property::Added(owned)) if program.area(owned).is_some() => {
            Some(owned)
        }
        ExprKind::Property(area, Property::Cards) => pile_name(program, area),
        ExprKind::Index(group, _) if program[group].ty == Type::AREAS => pile_name(program, group),
        _ => None,
    }
}
