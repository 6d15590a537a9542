//! How the machine's own types travel in a tally, between workers that share no memory.

use pip_interpreter::OptionCount;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(remote = "OptionCount")]
pub(super) struct OptionCounts {
    offered: u64,
    taken: u64,
    field: u64,
    forced: u64,
}

/// Each goes whole, unlike in a report.
pub(super) mod faults {
    use std::collections::BTreeMap;

    use pip_analysis::TextRange;
    use pip_interpreter::{Call, Fault};
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use crate::playtest::FaultCount;

    type Faults = BTreeMap<(u32, &'static str), FaultCount>;

    #[derive(Serialize, Deserialize)]
    struct Sent {
        code: String,
        /// Where the game stopped, and where that is reported.
        lines: (u32, u32),
        range: (u32, u32),
        count: u64,
        seed: u64,
        texts: [String; 3],
        endless: bool,
        endless_loop: Option<u32>,
        stack: Vec<(String, u32)>,
        calls_omitted: usize,
    }

    pub(crate) fn serialize<S: Serializer>(
        faults: &Faults,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(faults.values().cloned().map(|found| {
            let FaultCount { code, line, count, seed, message, endless, endless_loop, fault } =
                found;
            Sent {
                code: code.into(),
                lines: (line, fault.line),
                range: (fault.range.start().into(), fault.range.end().into()),
                count,
                seed,
                texts: [message, fault.message, fault.help],
                endless,
                endless_loop,
                stack: fault.stack.into_iter().map(|it| (it.name, it.line)).collect(),
                calls_omitted: fault.calls_omitted,
            }
        }))
    }

    pub(crate) fn deserialize<'de, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<Faults, D::Error> {
        let received = |sent: Sent| {
            let Sent { lines, range, count, seed, endless, endless_loop, calls_omitted, .. } = sent;
            let code = Fault::CODES.into_iter().find(|&it| it == sent.code);
            let code = code.ok_or_else(|| D::Error::custom("there is no such fault"))?;
            let [summary, message, help] = sent.texts;
            let fault = Fault {
                code,
                message,
                help,
                range: TextRange::empty(range.0.into()).cover_offset(range.1.into()),
                line: lines.1,
                stack: sent.stack.into_iter().map(|(name, line)| Call { name, line }).collect(),
                calls_omitted,
                is_endless: endless,
            };
            let found = FaultCount {
                code,
                line: lines.0,
                count,
                seed,
                message: summary,
                endless,
                endless_loop,
                fault,
            };
            Ok((found.place(), found))
        };
        Vec::<Sent>::deserialize(deserializer)?.into_iter().map(received).collect()
    }
}
