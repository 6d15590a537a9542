//! Properties, and the Areas that groups and owners have.

use pip_analysis::program::{Arithmetic, ExprId, ExprKind, SymbolId};
use pip_analysis::{Property, Type};

use super::Compiler;
use super::emitter::Label;
use super::layout::query_for;
use crate::bytecode::{Op, Register, Slot, far};

impl Compiler<'_> {
    pub(super) fn property(
        &mut self,
        owner: ExprId,
        property: Property,
        to: Register,
        if_missing: Option<Label>,
    ) -> Op {
        if let Some(slot) = self.fixed_slot(owner, property) {
            return Op::Load { to, slot };
        }
        let (ty, object) = (self.program[owner].ty, self.guarded_operand(owner, if_missing));
        match property {
            Property::Size if ty == Type::String => Op::TextSize { to, text: object },
            Property::Size => Op::Size { to, list: object },
            Property::First => Op::First { to, list: object },
            Property::Last => Op::Last { to, list: object },
            Property::Value if self.program.deck.is_standard() => {
                Op::AddSmall { to, left: object, right: 2 }
            }
            _ if let Some(query) = query_for(property) => Op::Query { query, to, of: object },
            Property::Cards => Op::AreaCards { to, area: object, column: self.layout.area_cards },
            _ => Op::Field { to, object, column: self.layout.column(ty, property) },
        }
    }

    /// The slot of a property of an Area or a card that is named outright.
    pub(super) fn fixed_slot(&self, owner: ExprId, property: Property) -> Option<Slot> {
        let ty = Some(self.program[owner].ty).filter(|&ty| ty == Type::Area || ty == Type::Card)?;
        let row = self.immediate(owner).filter(|_| query_for(property).is_none())?;
        Some(row as Slot + self.layout.column(ty, property))
    }

    /// The declaration and the owner of the group or the owned Area that `expr` names.
    fn declared_areas(&self, expr: ExprId) -> Option<(SymbolId, Option<ExprId>)> {
        let (symbol, owner) = match self.program[expr].kind {
            ExprKind::Name(symbol) => (symbol, None),
            ExprKind::Property(owner, Property::Added(symbol)) => (symbol, Some(owner)),
            _ => return None,
        };
        self.program.area(symbol).map(|_| (symbol, owner))
    }

    /// `None` if `expr` names neither a group nor an owned Area.
    pub(super) fn areas(
        &mut self,
        expr: ExprId,
        to: Register,
        if_missing: Option<Label>,
    ) -> Option<Op> {
        let (symbol, owner) = self.declared_areas(expr)?;
        let first = self.layout.place(symbol);
        let owner = owner.map_or(far::SMALL, |owner| self.guarded_operand(owner, if_missing));
        // An owner that no table has, such as a Team in a game without teams, gives it no rows.
        let before = self.code.out.areas.partition_point(|it| it.first < first);
        let with_rows =
            self.code.out.areas[before..].iter().position(|it| it.rows > 0).unwrap_or(0);
        Some(match self.program[expr].ty {
            Type::Area => Op::AddSmall { to, left: owner, right: first as i32 },
            _ => Op::Group { to, index: (before + with_rows) as u32, owner },
        })
    }

    /// `group[index]`, without making the list. `None` if `group` is any other list.
    pub(super) fn member(
        &mut self,
        group: ExprId,
        index: ExprId,
        to: Register,
        if_missing: Option<Label>,
    ) -> Option<Op> {
        let (symbol, owner) = self.declared_areas(group)?;
        let (count, row) = (self.program.area(symbol)?.members(), self.layout.place(symbol));
        let mut first = far::SMALL | row;
        if let Some(owner) = owner {
            let (left, right) = (self.guarded_operand(owner, if_missing), far::SMALL | count);
            first = self.code.register();
            self.code.emit(Op::Arithmetic {
                operator: Arithmetic::Multiply,
                to: first,
                left,
                right,
            });
            self.code.emit(Op::AddSmall { to: first, left: first, right: row as i32 });
        }
        Some(Op::Member { to, first, index: self.operand(index), count: count as u16 })
    }
}
