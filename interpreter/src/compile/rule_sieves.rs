//! Runs a Rule over all the cards at once, as operations on sets, instead of calling it for each.
//!
//! A *sieve* works out each part that is not about the card at most once. It may so read what the
//! Rule would not have read for this hand, and therefore never faults: if anything in it fails, the
//! machine goes to the plain search, card by card, which faults just where it should.

use pip_analysis::program::{Body, ExprId, ExprKind, SymbolId};
use pip_analysis::{Property, Type};

use super::Compiler;
use super::emitter::Emitter;
use crate::bytecode::{MAX_SIEVE_PARTS, Op, Register, When};
use crate::card_set::Aspect;

enum Sieve {
    /// A condition that is the same for every card.
    Invariant(ExprId),
    Compare {
        aspect: Aspect,
        when: When,
        with: ExprId,
    },
    In {
        aspect: Aspect,
        list: ExprId,
    },
    Not(Box<Sieve>),
    /// `or` if `decisive`, the value of one side that settles the whole, is true; else `and`.
    Both {
        decisive: bool,
        sides: Box<[Sieve; 2]>,
    },
}

/// Reads a Rule as a sieve. `None` is for one that is too large, takes steps, or asks about the
/// card in some other way.
struct Reader<'a> {
    compiler: &'a Compiler<'a>,
    card: SymbolId,
    parts_left: &'a mut usize,
}

impl Reader<'_> {
    fn rule(compiler: &Compiler, rule: SymbolId, parts_left: &mut usize) -> Option<Sieve> {
        let program = compiler.program;
        let routine = &program.routines[compiler.layout.place(rule) as usize - 1];
        let Body::Expr(body) = routine.body else { return None };
        Reader { compiler, card: program[rule].parameters[1], parts_left }.sieve(body)
    }

    fn sieve(&mut self, expr: ExprId) -> Option<Sieve> {
        *self.parts_left = self.parts_left.checked_sub(1)?;
        let program = self.compiler.program;
        pip_analysis::with_stack(|| match program[expr].kind {
            ExprKind::Not(operand) => Some(match self.sieve(operand)? {
                Sieve::Invariant(_) => Sieve::Invariant(expr),
                operand => Sieve::Not(operand.into()),
            }),
            ExprKind::And(left, right) | ExprKind::Or(left, right) => {
                let decisive = matches!(program[expr].kind, ExprKind::Or(..));
                Some(match [self.sieve(left)?, self.sieve(right)?] {
                    [Sieve::Invariant(_), Sieve::Invariant(_)] => Sieve::Invariant(expr),
                    sides => Sieve::Both { decisive, sides: sides.into() },
                })
            }
            ExprKind::Compare(comparison, left, with) if let Some(aspect) = self.aspect(left) => {
                self.invariant(with).map(|()| Sieve::Compare {
                    aspect,
                    when: comparison.into(),
                    with,
                })
            }
            ExprKind::Compare(comparison, with, right) if let Some(aspect) = self.aspect(right) => {
                let when = When::from(comparison).mirrored();
                self.invariant(with).map(|()| Sieve::Compare { aspect, when, with })
            }
            ExprKind::In { item, list } if let Some(aspect) = self.aspect(item) => {
                self.invariant(list).map(|()| Sieve::In { aspect, list })
            }
            _ => self.invariant(expr).map(|()| Sieve::Invariant(expr)),
        })
    }

    fn aspect(&self, expr: ExprId) -> Option<Aspect> {
        let program = self.compiler.program;
        let (card, aspect) = match program[expr].kind {
            ExprKind::Property(card, Property::Rank) => (card, Aspect::Rank),
            ExprKind::Property(card, Property::Suit) => (card, Aspect::Suit),
            _ => (expr, Aspect::Itself),
        };
        matches!(program[card].kind, ExprKind::Name(name) if name == self.card).then_some(aspect)
    }

    /// `Some` if `expr` takes no steps and does not read the card.
    fn invariant(&mut self, expr: ExprId) -> Option<()> {
        use ExprKind::*;
        *self.parts_left = self.parts_left.checked_sub(1)?;
        let program = self.compiler.program;
        let parts: &[ExprId] = match program[expr].kind {
            Name(name) if name == self.card => return None,
            Filter { .. } | Comprehension(_) | Call { .. } | StartingValue | Error => return None,
            Name(_) | Number(_) | BigNumber(_) | Boolean(_) | Rank(_) | Suit(_) | Characters(_)
            | Players | Teams | Every | BuiltinList => &[],
            Property(one, _) | Not(one) | Negate(one) | Defined(one) => &[one],
            Index(a, b)
            | And(a, b)
            | Or(a, b)
            | Arithmetic(_, a, b)
            | Compare(_, a, b)
            | Range(a, b)
            | Without(a, b)
            | In { item: a, list: b }
            | Cards { ranks: a, suits: b } => &[a, b],
            Text(ref parts) | List(ref parts) | Builtin(_, ref parts) => parts,
            Canplay(play) => {
                Reader::rule(self.compiler, play.rule, self.parts_left)?;
                &[play.player, play.destination]
            }
        };
        parts.iter().try_for_each(|&part| pip_analysis::with_stack(|| self.invariant(part)))
    }
}

impl Compiler<'_> {
    /// If `rule` can be a sieve, puts the cards that it allows in `set`, and lets `finish` use them.
    /// The plain search must come next.
    pub(super) fn try_sieve(
        &mut self,
        rule: SymbolId,
        [player, area]: [Register; 2],
        set: Register,
        finish: impl FnOnce(&mut Emitter),
    ) {
        // A debugger shows the Rule at work on each card.
        if !self.cards_keep_their_faces
            || !self.code.out.card_sets.has_sets()
            || self.marks.is_some()
        {
            return;
        }
        let Some(sieve) = Reader::rule(self, rule, &mut { MAX_SIEVE_PARTS }) else { return };
        let parameters = &self.program[rule].parameters;
        self.locals.extend([(parameters[0], player), (parameters[2], area)]);
        let (outer, search) = (self.code.fallback, self.code.label());
        self.code.fallback = outer.or(Some(search));
        self.cards_where(&sieve, true, set);
        finish(&mut self.code);
        self.code.fallback = outer;
        self.code.bind(search);
    }

    /// The cards for which `sieve` comes out as `outcome`.
    fn cards_where(&mut self, sieve: &Sieve, outcome: bool, to: Register) {
        self.temporarily(|c| match *sieve {
            _ if let Some(set) = c.constant_set(sieve) => c.set_of(set, outcome, to),
            Sieve::Invariant(condition) => {
                c.set_of(c.all_cards(), outcome, to);
                c.unless(condition, true, |c| c.set_of(c.all_cards(), !outcome, to));
            }
            Sieve::Compare { aspect, when, with } => {
                let value = c.operand(with);
                c.code.emit(Op::CardsComparing { aspect, when: when.is(outcome), to, value });
            }
            Sieve::In { aspect, list } => {
                let (by_face, list) = (c.program[list].ty == Type::CARDS, c.operand(list));
                c.code.emit(Op::CardsIn { aspect, by_face, inverted: !outcome, to, list });
            }
            Sieve::Not(ref operand) => c.cards_where(operand, !outcome, to),
            Sieve::Both { decisive, ref sides } => c.both(sides, decisive, outcome, to),
        });
    }

    fn both(&mut self, sides: &[Sieve; 2], decisive: bool, outcome: bool, to: Register) {
        let is_union = decisive == outcome;
        match sides {
            [Sieve::Invariant(left), right] => {
                self.set_of(self.all_cards(), is_union, to);
                self.unless(*left, decisive, |c| c.cards_where(right, outcome, to));
            }
            [left, Sieve::Invariant(right)] => {
                self.cards_where(left, outcome, to);
                self.unless(*right, !decisive, |c| c.set_of(c.all_cards(), is_union, to));
            }
            [left, right] => {
                let other = self.code.register();
                self.cards_where(left, outcome, to);
                self.cards_where(right, outcome, other);
                self.code.emit(Op::CombineSets { is_union, set: to, other });
            }
        }
    }

    fn unless(&mut self, condition: ExprId, outcome: bool, inside: impl FnOnce(&mut Self)) {
        let after = self.code.label();
        self.jump_when(condition, outcome, after);
        inside(self);
        self.code.bind(after);
    }

    fn all_cards(&self) -> u64 {
        self.code.out.card_sets.all
    }

    /// `set` if `keep`, else all the other cards.
    fn set_of(&mut self, set: u64, keep: bool, to: Register) {
        let set = if keep { set } else { self.all_cards() ^ set };
        self.code.emit(Op::CardSet { to, set });
    }

    fn constant_set(&self, sieve: &Sieve) -> Option<u64> {
        Some(match *sieve {
            Sieve::Invariant(condition) => self.all_cards() * self.immediate(condition)? as u64,
            Sieve::Compare { aspect, when, with } => {
                self.code.out.card_sets.compared(aspect, when, self.immediate(with)? as u16)
            }
            Sieve::In { aspect, list } => self.code.out.card_sets.among(
                aspect,
                &self.program.constant(list)?,
                self.program[list].ty == Type::CARDS,
            ),
            Sieve::Not(ref operand) => self.all_cards() ^ self.constant_set(operand)?,
            Sieve::Both { decisive, ref sides } => {
                let (left, right) = (self.constant_set(&sides[0])?, self.constant_set(&sides[1])?);
                if decisive { left | right } else { left & right }
            }
        })
    }
}
