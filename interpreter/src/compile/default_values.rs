//! The values that variables, Areas and properties start with.

use pip_analysis::program::SymbolKind;
use pip_analysis::{Rank, Type};

use super::Compiler;
use super::layout::is_wide;
use crate::bytecode::{Area, Op, Register};

impl Compiler<'_> {
    /// Slots start undefined, so objects and list variables need nothing.
    pub(super) fn default_values(&mut self) {
        let program = self.program;
        let from = self.code.register();
        self.code.emit(Op::Reserve { slots: self.layout.slots });
        let (column, rows) = (self.layout.area_cards, self.layout.area_rows);
        self.code.emit(Op::FillWithLists { column, rows, wide: false });
        let labels =
            std::iter::once("").chain(program.areas.iter().map(|area| area.label.as_str()));
        for (slot, label) in (self.layout.area_names..).zip(labels) {
            self.text(label, from);
            self.code.emit(Op::Store { slot, from });
        }
        for (row, area) in (1..).zip(&program.areas) {
            let (label, cards) = (self.layout.area_names + row, self.layout.area_cards + row);
            self.code.out.areas.push(Area {
                label,
                cards,
                face_up: area.face_up,
                spread_out: area.spread_out,
            });
        }
        for (id, symbol) in program.symbols() {
            let Some(rows) = self.layout.rows(symbol.kind) else { continue };
            let column = self.layout.place(id);
            if symbol.ty.is_list() && symbol.kind != SymbolKind::Variable {
                self.code.emit(Op::FillWithLists { column, rows, wide: is_wide(symbol.ty) });
            } else if !symbol.ty.is_reference() {
                self.default_value(symbol.ty, from);
                self.code.emit(Op::Fill { column, rows, from });
            }
        }
    }

    fn default_value(&mut self, ty: Type, to: Register) {
        match ty {
            Type::String => self.text("", to),
            Type::Rank => self.code.emit(Op::Small { to, value: Rank::ACE.0.into() }),
            _ => self.code.emit(Op::Small { to, value: 0 }),
        }
    }
}
