//! A whole program: its heading and declarations.

use pip_analysis::Type;

use super::writer::{CARDS, Kind, Position, Property, Routine, Variable, Writer};

/// A well-typed game whose first line is its heading.
pub(crate) fn program(seed: u64, has_extensions: bool) -> String {
    let mut writer = Writer::new(seed, has_extensions);
    let heading = writer.heading();
    let data = [writer.areas(), writer.properties(), writer.variables()].concat();
    let routines = writer.routines();
    let counters = writer.counters.iter().map(|name| format!("Number {name}.")).collect();
    [vec![heading], counters, data, routines].concat().join("\n") + "\n"
}

impl Writer {
    fn heading(&mut self) -> String {
        let table = self.pick(if self.has_teams {
            &["2 teams of 2", "3 or 4 teams of 1 to 2", "2 to 3 teams of 3", "1 teams of 2"]
        } else {
            &["1 players", "2 players", "3 to 5 players", "4 or 6 players"]
        });
        let dialect = if self.has_extensions { "\nUsing extensions." } else { "" };
        format!("Game \"Generated\" requires {table}.{dialect}")
    }

    fn declare_global(&mut self, name: &str, ty: Type, may_be_undefined: bool) {
        self.scope.push(Variable { name: name.into(), ty, is_local: false, may_be_undefined });
    }

    fn areas(&mut self) -> Vec<String> {
        let looks = ["", " is faceup", " is facedown, spreadout", " is squaredup and faceup"];
        let area = |name| {
            self.declare_global(name, Type::Area, false);
            format!("Area {name} labeled \"The {{{name}}}\"{}.", self.pick(&looks))
        };
        ["stock", "discard"].map(area).into()
    }

    fn properties(&mut self) -> Vec<String> {
        use Type::{Area, Card, Number, Player, Rank, String, Suit, Team};
        let mut built_in = vec![
            (Card, "rank", Rank),
            (Card, "suit", Suit),
            (Card, "last_played_by", Player),
            (Player, "name", String),
            (Player, "hand", CARDS),
            (Player, "stash", CARDS),
            (Player, "score", Number),
            (Area, "name", String),
            (Area, "cards", CARDS),
        ];
        if self.has_teams {
            built_in.extend([(Player, "team", Team), (Team, "stash", CARDS)]);
            built_in.extend(self.list_of(Player).map(|players| (Team, "players", players)));
            built_in.push((Team, "score", Number));
        }
        if self.has_extensions {
            built_in.extend([(Rank, "value", Number), (String, "size", Number)]);
        }
        self.properties.extend(built_in.into_iter().map(|(owner, name, ty)| Property {
            owner,
            name: name.into(),
            ty,
            is_assignable: !["team", "players", "value", "size"].contains(&name),
            may_be_undefined: name == "last_played_by",
        }));
        (0..if self.has_extensions { 5 } else { 0 }).map(|_| self.added_property()).collect()
    }

    fn added_property(&mut self) -> String {
        let party = if self.has_teams { Type::Team } else { Type::Player };
        let owner = self.pick(&[Type::Card, Type::Area, Type::Player, party]);
        let (name, ty) = (self.fresh_name("extra"), self.any_type());
        let declaration = format!("{owner} has {ty} called {name}.");
        let may_be_undefined = ty.is_reference() && !ty.is_list();
        self.properties.push(Property { owner, name, ty, is_assignable: true, may_be_undefined });
        declaration
    }

    /// Starts with a variable of each type that nothing hides, so that a reference always exists.
    fn variables(&mut self) -> Vec<String> {
        let mut lines = Vec::new();
        for ty in [self.single_types(), self.list_types()].concat() {
            let name = self.fresh_name("global");
            lines.push(format!("{ty} {name} = {}.", self.wanted(ty, 0)));
            self.declare_global(&name, ty, false);
        }
        for _ in 0..5 {
            let (name, ty, has_value) = (self.fresh_name("name"), self.any_type(), self.rng.bool());
            let value =
                if has_value { format!(" = {}", self.wanted(ty, 2)) } else { String::new() };
            let spelling = if ty == CARDS { "Deck".into() } else { ty.to_string() };
            lines.push(format!("{spelling} {name}{value}."));
            self.declare_global(&name, ty, !has_value && ty.is_reference());
        }
        lines
    }

    fn routines(&mut self) -> Vec<String> {
        let mut kinds = vec![Kind::Rule, Kind::Rule, Kind::Ordering, Kind::Action, Kind::Action];
        if self.has_extensions {
            kinds.extend([self.any_type(), self.any_type(), Type::Number].map(Kind::Function));
        }
        self.rng.shuffle(&mut kinds);
        let mut routines: Vec<_> = kinds.into_iter().map(|kind| self.declare(kind)).collect();
        routines.push(self.main());
        if self.has_extensions {
            self.rng.shuffle(&mut routines);
        }
        routines
    }

    fn declare(&mut self, kind: Kind) -> String {
        let parameters = match kind {
            Kind::Rule => vec![Type::Player, Type::Card, Type::Area],
            Kind::Ordering => vec![CARDS],
            _ if !self.has_extensions => Vec::new(),
            _ => {
                let mut types = vec![self.any_type(), self.any_type(), Type::Area];
                self.rng.shuffle(&mut types);
                types.split_off(self.rng.usize(..=3))
            }
        };
        let routine = Routine { name: self.fresh_name("routine"), kind, parameters };
        self.position = Position { routine: Some(routine.clone()), ..Position::default() };
        let text = self.scoped(|writer| writer.definition(&routine));
        self.routines.push(routine);
        text
    }

    fn definition(&mut self, Routine { name, kind, parameters }: &Routine) -> String {
        let parameter = |&ty: &Type| {
            let name = self.local_name();
            self.declare_local(&name, ty);
            if matches!(kind, Kind::Rule | Kind::Ordering) { name } else { format!("{ty} {name}") }
        };
        let mut parameters: Vec<_> = parameters.iter().map(parameter).collect();
        if let Kind::Function(_) = kind {
            parameters.insert(0, "Number fuel".into());
        }
        let list = parameters.join(", ");
        match *kind {
            Kind::Rule => format!("Rule {name}({list}) = {}.", self.rule_body(name, &parameters)),
            Kind::Ordering => format!("Ordering {name}({list}) = {}.", self.value(CARDS, 2)),
            Kind::Action if list.is_empty() => format!("Action {name} {{\n{}}}", self.body(4)),
            Kind::Action => format!("Action {name}({list}) {{\n{}}}", self.body(4)),
            Kind::Function(ty) => {
                let (body, result) = (self.body(3), self.wanted(ty, 2));
                format!("Function {name}({list}) returns {ty} {{\n{body}return {result}.\n}}")
            }
        }
    }

    fn rule_body(&mut self, name: &str, parameters: &[String]) -> String {
        let (player, area) = (&parameters[0], &parameters[2]);
        let condition = self.value(Type::Boolean, 2);
        let again = format!("canplay {name} from players->first to {area}");
        match self.rng.u32(..4) {
            0 => format!("{condition} or {player} != players->first and {again}"),
            1 => format!("{condition} or {area}->name == \"\" or {area}->cards->size > 3"),
            _ => condition,
        }
    }

    fn main(&mut self) -> String {
        let main = Routine { name: "main".into(), kind: Kind::Action, parameters: Vec::new() };
        self.position = Position { routine: Some(main), ..Position::default() };
        let deal = "deal 24 from standard to stock. shuffle stock.\n\
                    for p in players { deal 3 from stock to p->hand. }";
        let body = self.scoped(|writer| writer.body(12));
        let mut summary: Vec<_> = self.scope.iter().map(shown).collect();
        summary.push(
            "for p in players { message \"{p} {p->score} {p->stash->size}\". \
             for c in p->hand { message \"{c}\". } }"
                .into(),
        );
        format!("Action main {{\n{deal}\n{{\n{body}}}\n{}\n}}", summary.join("\n"))
    }
}

/// A statement that puts a variable's value into the transcript.
pub(super) fn shown(Variable { name, ty, may_be_undefined, .. }: &Variable) -> String {
    let show = match ty {
        Type::Area => format!("for item in {name}->cards {{ message \"{{item}}\". }}"),
        Type::List(_) => format!("for item in {name} {{ message \"{{item}}\". }}"),
        _ => format!("message \"{{{name}}}\"."),
    };
    if *may_be_undefined { format!("if defined {name} {{ {show} }}") } else { show }
}
