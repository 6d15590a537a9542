//! `card-in-two-piles`: a card is added to one pile, and nothing takes it out of the one that it is in.

use pip_syntax::quote;
use rustc_hash::{FxHashMap, FxHashSet};

use super::linter::Linter;
use crate::program::{
    Among, Amount, ExprId, ExprKind, Loop, Program, Sequence, StmtId, StmtKind, SymbolId,
    SymbolKind,
};
use crate::{Code, Diagnostic, Fix, Property, TextSize, Type, with_stack};

/// What a pile goes by. The hands of all the players are one, as are the members of a group.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Pile {
    Hand,
    Stash,
    Named(SymbolId),
    /// A local name or a variable for an Area, which may be any.
    Unknown,
}

/// What the whole game does with its lists of cards.
#[derive(Default)]
struct Game {
    /// The lists that are treated as piles. Any other may be only a note of some cards.
    dealt: FxHashSet<Pile>,
    /// Those from which `-` takes cards.
    shrunk: FxHashSet<Pile>,
}

/// What one Action does.
#[derive(Default)]
struct Action {
    /// For a name that holds cards of a pile: that pile, and where the name got them.
    origins: FxHashMap<SymbolId, (ExprId, TextSize)>,
    /// Where each pile last loses cards by an assignment, or by a `deal` of named cards.
    last_loss: FxHashMap<Pile, TextSize>,
    last_loss_of_any: TextSize,
    last_invocation: TextSize,
    /// So far, where each pile was last dealt from.
    dealt_from: FxHashMap<Pile, TextSize>,
}

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    if !program.stmts().any(|(id, _)| filling(program, id).is_some()) {
        return;
    }
    let game = Game::of(program);
    for (_, body) in program.bodies() {
        let mut action = Action::default();
        program.walk(body, &mut |id| action.note_loss(program, id));
        program.walk(body, &mut |id| {
            check_statement(linter, &game, &action, id);
            action.note_origin(program, id);
        });
    }
}

fn check_statement(linter: &mut Linter, game: &Game, action: &Action, id: StmtId) {
    let (program, text) = (linter.program, linter.text);
    let Some((target, parts)) = filling(program, id).filter(|it| game.is_pile(program, it.0))
    else {
        return;
    };
    let name = |pile: ExprId| match program[pile].kind {
        ExprKind::Property(area, Property::Cards) => &text[program[area].range],
        _ => &text[program[pile].range],
    };
    let left_behind = |&cards: &ExprId| {
        let (source, since) = action.origin(program, cards)?;
        let is_other = game.is_pile(program, source) && name(source) != name(target);
        (is_other && !action.may_remove(game, pile(program, source)?, since))
            .then_some((cards, source))
    };
    let Some((cards, source)) = parts.iter().find_map(left_behind) else { return };
    let (from, to) = (name(source), name(target));
    let (noun, amount) = match program[cards].kind {
        _ if cards == source => ("these cards", "all"),
        ExprKind::Property(list, Property::Last) if list == source => ("this card", "1"),
        _ if program[cards].ty.is_list() => ("these cards", &text[program[cards].range]),
        _ => ("this card", &text[program[cards].range]),
    };
    let message = format!("{noun} will be in both {} and {}", quote(from), quote(to));
    let deal = format!("deal {amount} from {from} to top of {to}.");
    let help =
        format!("move cards with `deal`, which takes them out of the first pile: {}", quote(&deal));
    // Several cards would arrive in the opposite order.
    let is_same = parts == [target, cards] && !program[cards].ty.is_list();
    let fix = is_same.then(|| Fix::change_to(program[id].range, &deal));
    let diagnostic = Diagnostic::new(Code::CardInTwoPiles, program[cards].range, message, help);
    linter.report(Diagnostic { fix, ..diagnostic });
}

/// The target and the parts of an assignment that joins cards into a list.
fn filling(program: &Program, id: StmtId) -> Option<(ExprId, &[ExprId])> {
    match program[id].kind {
        StmtKind::Assign { target, value, .. }
            if let (ExprKind::List(parts), Type::CARDS) =
                (&program[value].kind, program[value].ty) =>
        {
            Some((target, parts))
        }
        _ => None,
    }
}

fn pile(program: &Program, mut expr: ExprId) -> Option<Pile> {
    if let ExprKind::Property(area, Property::Cards) = program[expr].kind {
        expr = area;
    }
    if let (&ExprKind::Index(group, _), Type::Area) = (&program[expr].kind, program[expr].ty) {
        expr = group;
    }
    let is_area = program[expr].ty.element() == Type::Area;
    match program[expr].kind {
        ExprKind::Property(_, Property::Hand) => Some(Pile::Hand),
        ExprKind::Property(_, Property::Stash) => Some(Pile::Stash),
        ExprKind::Name(name) | ExprKind::Property(_, Property::Added(name))
            if program.area(name).is_some() || program[expr].ty == Type::CARDS =>
        {
            Some(if program[name].kind.is_local() { Pile::Unknown } else { Pile::Named(name) })
        }
        _ => is_area.then_some(Pile::Unknown),
    }
}

impl Game {
    fn of(program: &Program) -> Self {
        let mut game = Self::default();
        let is_deck = |value: ExprId| matches!(program[value].kind, ExprKind::Every);
        let decks = program.variables.iter().filter(|it| it.value.is_some_and(is_deck));
        game.dealt.extend(decks.map(|it| Pile::Named(it.symbol)));
        for (_, statement) in program.stmts() {
            match statement.kind {
                StmtKind::Deal { source, destination, .. } => {
                    game.dealt
                        .extend([source, destination].iter().filter_map(|&it| pile(program, it)));
                }
                StmtKind::Play { play, .. } => game.dealt.extend(pile(program, play.destination)),
                StmtKind::Assign { target, value, .. }
                    if matches!(program[value].kind, ExprKind::Without(..)) =>
                {
                    game.shrunk.extend(pile(program, target));
                }
                _ => {}
            }
        }
        game
    }

    fn is_pile(&self, program: &Program, expr: ExprId) -> bool {
        match pile(program, expr) {
            Some(Pile::Named(name)) => {
                program.area(name).is_some() || self.dealt.contains(&Pile::Named(name))
            }
            Some(Pile::Unknown) => {
                !matches!(program[expr].kind, ExprKind::Name(_) if program[expr].ty.is_list())
            }
            found => found.is_some(),
        }
    }
}

impl Action {
    fn note_loss(&mut self, program: &Program, id: StmtId) {
        let at = program[id].range.start();
        let loser = match program[id].kind {
            StmtKind::Invoke { .. } => return self.last_invocation = at,
            StmtKind::Deal { amount: Amount::Cards(_) | Amount::All, source, .. } => source,
            StmtKind::Assign { target, .. } => {
                let only_grows = filling(program, id).is_some_and(|it| it.1.contains(&target));
                if only_grows {
                    return;
                }
                target
            }
            _ => return,
        };
        if let Some(loser) = pile(program, loser) {
            self.last_loss.insert(loser, at);
            self.last_loss_of_any = at;
        }
    }

    fn note_origin(&mut self, program: &Program, id: StmtId) {
        let (name, cards) = match program[id].kind {
            StmtKind::Let { symbol, value } => (symbol, value),
            StmtKind::Loop {
                kind: Loop::For { item, over: Sequence::List { list, .. } }, ..
            } => (item, list),
            StmtKind::Choose(ref it)
                if let (Some(name), Among::Items(list) | Among::Sets { list, .. }) =
                    (it.declares, it.among) =>
            {
                (name, list)
            }
            StmtKind::Deal { source, .. } => {
                return self
                    .dealt_from
                    .extend(pile(program, source).map(|it| (it, program[id].range.start())));
            }
            ref other => {
                if let Some(&ExprKind::Name(name)) = other.target().map(|it| &program[it].kind) {
                    self.origins.remove(&name);
                }
                return;
            }
        };
        if program[name].ty.element() == Type::Card {
            self.origins.extend(self.origin(program, cards).map(|origin| (name, origin)));
        }
    }

    /// The list that `cards` are read from, and where that is.
    fn origin(&self, program: &Program, cards: ExprId) -> Option<(ExprId, TextSize)> {
        match program[cards].kind {
            ExprKind::Name(name) if program[name].kind != SymbolKind::Variable => {
                self.origins.get(&name).copied()
            }
            ExprKind::Property(list, Property::First | Property::Last)
            | ExprKind::Index(list, _)
            | ExprKind::Filter { list, .. } => with_stack(|| self.origin(program, list)),
            ExprKind::List(ref parts) if let [only] = **parts => {
                with_stack(|| self.origin(program, only))
            }
            _ => pile(program, cards).map(|_| (cards, program[cards].range.start())),
        }
    }

    /// Whether anything after `since` might take cards out of `source`.
    fn may_remove(&self, game: &Game, source: Pile, since: TextSize) -> bool {
        let is_later = |places: &FxHashMap<Pile, TextSize>| {
            [source, Pile::Unknown].iter().any(|it| places.get(it).is_some_and(|&at| at > since))
        };
        let is_unknown = source == Pile::Unknown;
        let is_shrunk =
            game.shrunk.iter().any(|it| is_unknown || [source, Pile::Unknown].contains(it));
        is_later(&self.last_loss)
            || is_later(&self.dealt_from)
            || is_unknown && self.last_loss_of_any > since
            || is_shrunk && self.last_invocation > since
    }
}
