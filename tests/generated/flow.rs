//! Blocks, branches, loops, skips and calls.

use pip_analysis::Type;

use super::writer::{Kind, Writer};

impl Writer {
    /// A routine's statements, with every skip given its label.
    pub(super) fn body(&mut self, length: u32) -> String {
        self.position.block_start = self.scope.len();
        let statements: String = (0..length).map(|_| self.line(2)).collect();
        statements + &self.labels()
    }

    fn block(&mut self, depth: u32) -> String {
        self.block_after("", depth)
    }

    fn block_after(&mut self, opening: &str, depth: u32) -> String {
        self.scoped(|writer| {
            let lines: String = (0..writer.rng.u8(..4)).map(|_| writer.line(depth)).collect();
            format!("{{{opening}\n{lines}}}")
        })
    }

    fn line(&mut self, depth: u32) -> String {
        let labels = if self.one_in(3) { self.labels() } else { String::new() };
        let statement = self.retry(|writer| match writer.rng.u32(..10) {
            0 => Some(writer.binding()),
            1..4 => writer.control(depth.checked_sub(1)?),
            4 if depth < 2 => writer.jump(),
            _ => writer.statement(),
        });
        format!("{labels}{statement}\n")
    }

    /// The labels of the open skips that may land here.
    fn labels(&mut self) -> String {
        let barrier = self.position.barrier;
        let landing = self.position.open_skips.extract_if(.., |skip| *skip > barrier);
        landing.map(|skip| format!("label place{skip}.\n")).collect()
    }

    fn binding(&mut self) -> String {
        let (labels, name, ty) = (self.labels(), self.local_name(), self.any_type());
        // The name hides an outer one in its own initializer, where it must not be read.
        self.declare_local(&name, Type::Unknown);
        let value = self.value(ty, 3);
        self.declare_local(&name, ty);
        self.position.barrier = self.next_serial();
        format!("{labels}let {name} be {value}.")
    }

    fn jump(&mut self) -> Option<String> {
        let in_loop = self.has_extensions && self.position.loop_depth > 0;
        let routine = self.position.routine.clone()?;
        Some(match (self.rng.u32(..8), routine.kind) {
            (0..3, _) => {
                let skip = self.next_serial();
                self.position.open_skips.push(skip);
                format!("skip to place{skip}.")
            }
            (3..6, _) if in_loop => self.pick(&["break.", "continue."]).into(),
            (6 | 7, Kind::Function(ty)) => format!("return {}.", self.wanted(ty, 2)),
            (6, _) if self.has_extensions && routine.name != "main" => "return.".into(),
            (7, _) if self.one_in(6) => format!("winner {}.", self.party()),
            _ => return None,
        })
    }

    fn control(&mut self, depth: u32) -> Option<String> {
        Some(match self.rng.u32(..12) {
            0 => self.block(depth),
            1..4 => self.branches(depth),
            4 if !self.in_function() => self.ask(depth),
            5 | 6 => self.list_loop(depth),
            7 if self.has_extensions => self.counted_loop(depth),
            8 | 9 => self.open_loop(depth),
            10 => self.recursion()?,
            _ => {
                let (reference, ty) = self.doubtful();
                self.scoped(|writer| {
                    let name = writer.fresh_name("name");
                    writer.declare_local(&name, ty);
                    writer.position.barrier = writer.next_serial();
                    let block = writer.block(depth);
                    format!("if defined {reference} {{ let {name} be {reference}. {block} }}")
                })
            }
        })
    }

    fn branches(&mut self, depth: u32) -> String {
        let branch = |_| format!("{} {}", self.value(Type::Boolean, 3), self.block(depth));
        let branches: Vec<_> = (0..=depth).map(branch).collect();
        let otherwise = self.rng.bool().then(|| format!(" else {}", self.block(depth)));
        format!("if {}{}", branches.join(" elseif "), otherwise.unwrap_or_default())
    }

    fn ask(&mut self, depth: u32) -> String {
        let mut text = format!("ask {} {{\n", self.reference(Type::Player, 1));
        for _ in 0..self.rng.u8(1..3) {
            let (label, condition) = (self.text(), self.value(Type::Boolean, 2));
            text += &format!("{label} if {condition} {}\n", self.block(depth));
        }
        if !self.takes_risk() {
            text += &format!("{} {}\n", self.text(), self.block(depth));
        }
        text + "}"
    }

    fn loop_block(&mut self, opening: &str, depth: u32) -> String {
        self.position.loop_depth += 1;
        let block = self.block_after(opening, depth);
        self.position.loop_depth -= 1;
        block
    }

    /// The block of a loop that no skip may enter.
    fn closed_block(&mut self, name: &str, ty: Type, depth: u32) -> String {
        self.scoped(|writer| {
            writer.declare_local(name, ty);
            writer.position.barrier = writer.next_serial();
            writer.loop_block("", depth)
        })
    }

    fn list_loop(&mut self, depth: u32) -> String {
        let (name, ty) = (self.local_name(), self.list_type());
        let mut items = self.value(ty, 1);
        if self.takes_risk() {
            items += &format!(" starting at {}", self.wanted(ty.element(), 1));
        } else if self.one_in(3) {
            let start = self.wanted(ty.element(), 0);
            items = format!("[{items}; {start}; {}] starting at {start}", self.value(ty, 0));
        }
        format!("for {name} in {items} {}", self.closed_block(&name, ty.element(), depth))
    }

    fn counted_loop(&mut self, depth: u32) -> String {
        if self.rng.bool() {
            let count = self.pick(&["0", "-1", "3", "players->size"]);
            return format!("repeat {count} {}", self.closed_block("", Type::Unknown, depth));
        }
        let (name, low, more) = (self.local_name(), self.value(Type::Number, 1), self.rng.u8(..5));
        let block = self.closed_block(&name, Type::Number, depth);
        format!("for {name} from {low} to {low} + {more} - 1 {block}")
    }

    /// A loop that a skip may enter, and that ends within three turns.
    fn open_loop(&mut self, depth: u32) -> String {
        let turns = self.fresh_name("turns");
        if !self.in_function() {
            self.counters.push(turns.clone());
            return self.loop_counting(&turns, depth);
        }
        self.scoped(|writer| {
            writer.position.barrier = writer.next_serial();
            format!("{{ let {turns} be 0. {} }}", writer.loop_counting(&turns, depth))
        })
    }

    fn loop_counting(&mut self, turns: &str, depth: u32) -> String {
        let count = format!(" {turns} += 1.");
        let text = match self.rng.u32(..if self.has_extensions { 3 } else { 1 }) {
            0 => {
                let exit = format!("{count} if {turns} > 3 {{ skip to after_{turns}. }}");
                format!("forever {} label after_{turns}.", self.loop_block(&exit, depth))
            }
            1 => format!("while {turns} < 3 {}", self.loop_block(&count, depth)),
            _ => {
                let (block, done) = (self.loop_block(&count, depth), self.value(Type::Boolean, 1));
                format!("repeat {block} until {turns} > 2 or {done}.")
            }
        };
        format!("{text} {turns} = 0.")
    }

    fn recursion(&mut self) -> Option<String> {
        let routine = self.position.routine.clone()?;
        let call = self.call(&routine, "fuel - 1", 1);
        if let Kind::Function(ty) = routine.kind {
            return Some(format!("if fuel > 0 {{ {} = {call}. }}", self.target(ty)?));
        }
        let calls = self.fresh_name("calls");
        self.counters.push(calls.clone());
        let most = if self.takes_risk() { 1_000_000 } else { 1 };
        Some(format!("if {calls} < {most} {{ {calls} += 1. {call}. }}"))
    }
}
