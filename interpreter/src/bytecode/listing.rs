//! A game's bytecode as text, for those who work on the compiler.

use std::fmt;

use super::{Bytecode, Constant, far};

/// Each routine's instructions under their source lines. A `*` marks those that count a step.
impl fmt::Display for Bytecode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut last_line = None;
        for (address, (instruction, site)) in self.instructions.iter().zip(&self.sites).enumerate()
        {
            let routine = self.routine_at(address);
            if routine.entry as usize == address {
                let name = if routine.name.is_empty() { "(set-up)" } else { &routine.name };
                writeln!(
                    f,
                    "{name}: {}",
                    pip_analysis::counted(routine.registers as usize, "register")
                )?;
            }
            let line = self.source.line_number(site.statement.start());
            if !site.statement.is_empty() && last_line.replace(line) != Some(line) {
                let source = &self.source.text()[self.source.line(line - 1).unwrap_or_default()];
                writeln!(f, "  line {line}: {}", pip_analysis::quote(source))?;
            }
            let step = if instruction.is_step { '*' } else { ' ' };
            writeln!(
                f,
                "  {address:>6}{step} {}",
                with_far_operands(&format!("{:?}", instruction.op))
            )?;
        }
        for (index, constant) in self.constants.iter().enumerate() {
            match constant {
                Constant::Text(text) => writeln!(f, "constant {index}: {text:?}")?,
                Constant::Number(number) => writeln!(f, "constant {index}: {number}")?,
            }
        }
        for (index, items) in self.constant_lists.iter().enumerate() {
            writeln!(f, "constant list {index}: {items:?}")?;
        }
        for (index, pieces) in self.templates.iter().enumerate() {
            writeln!(f, "template {index}: {pieces:?}")?;
        }
        Ok(())
    }
}

/// Spells out the registers that stand for a slot or for a small integer.
fn with_far_operands(op: &str) -> String {
    let field = |field: &str| {
        let Some((name, rest)) = field.rsplit_once([' ', '(']).filter(|it| !it.0.ends_with("set:"))
        else {
            return field.to_owned();
        };
        let digits = rest.trim_end_matches(')');
        let operand = match digits.parse::<u32>() {
            Ok(register @ far::SMALL..) => format!("small({})", register - far::SMALL),
            Ok(register @ far::SLOT..) => format!("slot({})", register - far::SLOT),
            _ => return field.to_owned(),
        };
        [&field[..=name.len()], &operand, &rest[digits.len()..]].concat()
    };
    let (fields, close) = op.strip_suffix(" }").map_or((op, ""), |fields| (fields, " }"));
    fields.split(',').map(field).collect::<Vec<_>>().join(",") + close
}
