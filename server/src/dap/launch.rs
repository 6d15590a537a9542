//! `launch`: from a file and a table to a game that is ready to start.

use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use pip_analysis::{Analysis, Options};
use pip_interpreter::debug::{DebugBuild, Debugger};
use pip_play::{OutOfStep, Settings, Shadow, Skills, TableRequest, Unplayable, WhatIf};
use serde::Deserialize;
use serde_json::Value;

use super::client::{self, Outcome, parse};
use crate::seeds;
use crate::source_file::Source;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Arguments {
    program: String,
    cwd: Option<String>,
    stop_on_entry: Option<bool>,
    no_debug: Option<bool>,
    seed: Option<u64>,
    max_steps: Option<u64>,
    #[serde(default)]
    set: WhatIf,
}

pub(super) struct Launch {
    pub(super) debugger: Debugger,
    /// Where the bots think, if any do.
    shadow: Option<Shadow>,
    pub(super) path: PathBuf,
    /// Where relative paths start. If it is empty, that is where we were started.
    pub(super) folder: PathBuf,
    pub(super) stops_on_entry: bool,
    /// If not, only people's prompts stop the game.
    pub(super) is_debugged: bool,
}

impl Launch {
    pub(super) fn new(arguments: &Value) -> Outcome<Self> {
        let Arguments { program, cwd, stop_on_entry, no_debug, seed, max_steps, set } =
            parse(arguments)?;
        if program.is_empty() {
            return Err("`program` is empty; it must name the game's file".into());
        }
        let folder = client::file(&cwd.unwrap_or_default());
        let path = absolute(&folder.join(client::file(&program)));
        let (build, settings) = load_with(&path, &set)?;
        let seed = seed.unwrap_or_else(seeds::fresh);
        let mut setup = parse::<TableRequest>(arguments)?.smallest(build.heading(), seed)?;
        setup.max_steps = max_steps.unwrap_or(setup.max_steps);
        let is_debugged = no_debug != Some(true);
        let stops_on_entry = is_debugged && stop_on_entry == Some(true);
        let shadow = match Skills::of_bots(&setup).think() {
            true => {
                let code = pip_play::compile_with(build.analysis(), &settings);
                let code = code.map_err(|it| it.with_first_error(Some(&program)))?;
                Some(Shadow::new(Arc::new(code), setup.clone()))
            }
            false => None,
        };
        Ok(Self {
            debugger: Debugger::new(build, setup),
            shadow,
            path,
            folder,
            stops_on_entry,
            is_debugged,
        })
    }

    /// Thinks for a moment about the bot's answer that the debugger needs, and gives it if it is ready.
    pub(super) fn think(&mut self, earlier: usize) -> Result<(), OutOfStep> {
        let shadow = self.shadow.as_mut().ok_or(OutOfStep)?;
        match shadow.think(&self.debugger.peoples_answers(), earlier)? {
            Some(option) => self.debugger.answer_for_bot(option).map_err(|_| OutOfStep),
            None => Ok(()),
        }
    }
}

pub(super) fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.into())
}

pub(super) fn load(path: &Path) -> Outcome<DebugBuild> {
    load_with(path, &WhatIf::default()).map(|(build, _)| build)
}

fn load_with(path: &Path, set: &WhatIf) -> Outcome<(DebugBuild, Settings)> {
    // Reading a pipe could take for ever, or take the client's own messages.
    if path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir()) {
        return Err(format!("cannot read {}: it is not a file", path.display()));
    }
    let Source { name, lines, .. } = Source::read(path)?;
    let analysis = Analysis::new(lines, Options::default());
    Unplayable::check(&analysis).map_err(|it| it.with_first_error(Some(&name)))?;
    let settings = set.one(&analysis)?;
    let build = DebugBuild::new(analysis, settings.as_slice(), clock).map_err(|it| it.summary())?;
    Ok((build, settings))
}

fn clock() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}
